//! What to say of a join that may not fit: both its edges, and the call that pads them.

use crate::diagnostic::{Diagnostic, Message, quoted, say};
use crate::ir::CanvasOp;
use crate::passes::Sizes;
use crate::source::{Source, Span};

/// Longer operands and formulas explain nothing, and are left out.
const MAX_REPEATED: usize = 30;
const MAX_FORMULA: usize = 60;

/// An operand of a join.
pub struct Part {
    pub written: Span,
    /// The place of its last operation, which is where the shape analysis notes its size.
    pub root: Span,
    pub size: Option<[usize; 2]>,
}

pub struct Join {
    pub op: CanvasOp,
    pub operands: [Part; 2],
}

impl Join {
    pub fn doubt(&self, sizes: &Sizes, source: &Source) -> Message {
        let (extent, measure) =
            if self.op == CanvasOp::Above { (0, "width") } else { (1, "height") };
        let edges = self.operands.each_ref().map(|part| {
            let text = &source[part.written];
            let is_name = || text.chars().all(|c| c.is_alphanumeric() || c == '_');
            (part.size.map(|size| size[extent].to_string()))
                .or_else(|| {
                    sizes.always(part.root)[extent].take().filter(|size| size.len() <= MAX_FORMULA)
                })
                .or_else(|| is_name().then(|| quoted(&format!("{measure}({text})"))))
        });
        let [first, second] = match extent {
            0 => [say::THE_UPPER_PART, say::THE_LOWER_PART],
            _ => [say::THE_LEFT_PART, say::THE_RIGHT_PART],
        };
        match (edges, extent) {
            ([Some(a), Some(b)], 0) => say::widths_may_differ(&a, &b),
            ([Some(a), Some(b)], _) => say::heights_may_differ(&a, &b),
            ([Some(edge), None], 0) => say::may_not_be_as_wide(&first, &edge, &second),
            ([None, Some(edge)], 0) => say::may_not_be_as_wide(&second, &edge, &first),
            ([Some(edge), None], _) => say::may_not_be_as_high(&first, &edge, &second),
            ([None, Some(edge)], _) => say::may_not_be_as_high(&second, &edge, &first),
            ([None, None], 0) => say::WIDTHS_MAY_DIFFER,
            ([None, None], _) => say::HEIGHTS_MAY_DIFFER,
        }
    }
}

/// Turns some joins of one kind into a call, which only pads, so that no cell is lost for any input.
pub fn mend(
    fault: Diagnostic,
    operands: &[Part],
    joins: &[(Span, CanvasOp)],
    source: &Source,
) -> Diagnostic {
    let (call, [second, third]) = match joins[0].1 {
        CanvasOp::Above => ("above", ["center", "right"]),
        _ => ("beside", ["middle", "bottom"]),
    };
    let is_short = |text: &&str| text.chars().count() <= MAX_REPEATED && !text.contains('\n');
    let texts = Vec::from_iter(
        operands.iter().map(|part| Some(&source[part.written]).filter(is_short).unwrap_or("…")),
    );
    let mut fault =
        fault.help(say::pad_with(&format!("{call}({})", texts.join(", ")), &second, &third));
    let whole = operands[0].written.to(operands[joins.len()].written);
    let bracket = opening_bracket(whole, source);
    fault = match bracket {
        Some(bracket) => fault.edit(bracket, call),
        None => fault.edit(whole.before(), format!("{call}(")),
    };
    for (part, &(operator, _)) in operands.iter().zip(joins) {
        let spaced = part.written.after().to(operator);
        let is_adjacent = source[spaced].trim_start_matches(' ') == &source[operator];
        fault = fault.edit(if is_adjacent { spaced } else { operator }, ",");
    }
    if bracket.is_some() { fault } else { fault.edit(whole.after(), ")") }
}

/// The place before the parentheses that only group an expression, which can become its call's.
fn opening_bracket(inside: Span, source: &Source) -> Option<Span> {
    let (before, after) =
        (&source.text[..inside.start as usize], &source.text[inside.end as usize..]);
    let before =
        before.trim_end().strip_suffix('(').filter(|_| after.trim_start().starts_with(')'))?;
    let is_name = |c: char| c.is_alphanumeric() || c == '_';
    let follows_name = before.trim_end().ends_with(is_name) && !before.ends_with("write ");
    (!follows_name).then(|| Span::new(before.len()..before.len()))
}
