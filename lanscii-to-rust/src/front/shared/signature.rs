//! What operators accept, and the errors about types and numbers that every checker gives.

use super::tree::{Expr, Step};
use crate::diagnostic::{Diagnostic, Kind, Message, quoted, say};
use crate::front::shared::Unit;
use crate::front::shared::builder::Operand;
use crate::ir::Type;
use crate::source::Span;

/// How a language speaks of a type: its spelling, and a phrase such as "an integer".
pub type TypeNames = fn(Type) -> (&'static str, Message);

/// A checked expression, and the text that it came from.
pub struct Checked {
    pub operand: Operand,
    pub span: Span,
}

impl Checked {
    pub fn ty(&self) -> Type {
        self.operand.ty()
    }
}

/// The value of an expression's integer atom, and how many of its steps that has used: a minus
/// belongs to the literal where the literal alone would be too large.
pub fn integer(unit: &mut Unit<'_>, expr: &Expr) -> (Checked, usize) {
    let (span, digits) = (expr.atom_span, unit.text(expr.atom_span));
    let minus = expr.steps.first().filter(|step| step.operator == "-" && step.operand.is_none());
    let (operand, span, steps) = match (digits.parse::<i32>(), minus) {
        (Ok(value), _) => (Operand::constant(value, span), span, 0),
        (_, Some(minus)) if digits.parse() == Ok(i32::MIN.unsigned_abs()) => {
            (Operand::constant(i32::MIN, span), span.to(minus.span), 1)
        }
        _ => {
            let error = Diagnostic::new(
                Kind::IntegerTooLarge,
                span,
                say::integer_too_large(&quoted(digits)),
            );
            unit.report(error.note(say::INTEGER_RANGE));
            (Operand::error(), span, 0)
        }
    };
    (Checked { operand, span }, steps)
}

/// `purpose` completes "… must be an integer", as in "a condition".
pub fn wrong_type(names: TypeNames, purpose: Message, wanted: Type, found: &Checked) -> Diagnostic {
    let (wanted, actual) = (names(wanted).1, names(found.ty()).1);
    Diagnostic::new(Kind::TypeMismatch, found.span, say::wrong_type(&purpose, &wanted, &actual))
        .label(say::this_is(&actual))
}

pub fn wrong_operands(
    unit: &Unit<'_>,
    names: TypeNames,
    step: &Step,
    operands: &[Checked],
) -> Diagnostic {
    let phrases: Vec<_> = operands.iter().map(|operand| names(operand.ty()).1).collect();
    let message = say::wrong_operands(
        &quoted(unit.text(step.span)),
        &Message::joined(phrases.clone(), &say::AND),
    );
    let error = Diagnostic::new(Kind::TypeMismatch, step.span, message);
    operands
        .iter()
        .zip(phrases)
        .fold(error, |error, (operand, phrase)| error.related(operand.span, phrase))
}
