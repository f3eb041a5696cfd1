//! What to say of a join that may not fit: both its edges, and the call that makes them agree.

use crate::diagnostic::{Diagnostic, Message, ToMessage, quoted, say};
use crate::ir::CanvasOp;
use crate::passes::Sizes;
use crate::source::{Source, Span};

/// A longer operand is not written twice in order to measure it.
const MAX_REPEATED: usize = 40;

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
    /// Which extent must agree, the function that measures it, and those that set it.
    fn terms(&self) -> (usize, &'static str, [&'static str; 3]) {
        match self.op {
            CanvasOp::Above => (0, "width", ["left", "center", "right"]),
            _ => (1, "height", ["top", "middle", "bottom"]),
        }
    }

    fn edges(&self, sizes: &Sizes) -> [Option<String>; 2] {
        let extent = self.terms().0;
        self.operands.each_ref().map(|part| match part.size {
            Some(size) => Some(size[extent].to_string()),
            None => sizes.always(part.root)[extent].take(),
        })
    }

    pub fn doubt(&self, sizes: &Sizes, source: &Source) -> Message {
        let ((extent, measure, _), edges) = (self.terms(), self.edges(sizes));
        let texts = self.operands.each_ref().map(|part| {
            source[part.written].split_whitespace().take(MAX_REPEATED).collect::<Vec<_>>().join(" ")
        });
        let [a, b] = [0, 1].map(|side| {
            edges[side].clone().unwrap_or_else(|| quoted(&format!("{measure}({})", texts[side])))
        });
        if extent == 0 { say::widths_may_differ(&a, &b) } else { say::heights_may_differ(&a, &b) }
    }

    /// Its edits only pad, so that no cell is lost.
    pub fn mend(&self, fault: Diagnostic, sizes: &Sizes, source: &Source) -> Diagnostic {
        let (_, measure, [call, second, third]) = self.terms();
        let known = self.edges(sizes).map(|edge| edge?.parse::<usize>().ok());
        let texts = self.operands.each_ref().map(|part| &source[part.written]);
        let is_short =
            |side: usize| texts[side].len() <= MAX_REPEATED && !texts[side].contains('\n');
        let edge = |side: usize| match known[side] {
            Some(edge) => Some(edge.to_string()),
            None => is_short(side).then(|| format!("{measure}({})", texts[side])),
        };
        let written = |side: usize, length: &str| {
            format!("`{call}({}, {length})`", if is_short(side) { texts[side] } else { "…" })
                .to_message()
        };
        let (padded, length) = match (known, edge(0), edge(1)) {
            ([Some(a), Some(b)], ..) => (&[usize::from(b < a)][..], a.max(b).to_string()),
            (_, Some(a), Some(b)) => (&[0, 1][..], format!("max({a}, {b})")),
            // The names in a formula may be out of scope here, so this comes without an edit.
            _ => {
                let length = self.edges(sizes)[0].take().unwrap_or(format!("{measure}(…)"));
                return fault.help(say::fit_with(
                    &written(1, length.trim_matches('`')),
                    &second,
                    &third,
                ));
            }
        };
        let calls = Message::joined(padded.iter().map(|&side| written(side, &length)), &say::AND);
        let fault = fault.help(say::pad_with(&calls, &second, &third));
        padded.iter().map(|&side| self.operands[side].written).fold(fault, |fault, operand| {
            fault
                .edit(operand.before(), format!("{call}("))
                .edit(operand.after(), format!(", {length})"))
        })
    }
}
