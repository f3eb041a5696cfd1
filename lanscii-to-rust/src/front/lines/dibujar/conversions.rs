//! The conversions that a program asks for by name.

use super::state::{Checker, Dibujar};
use crate::diagnostic::{Diagnostic, Kind, say};
use crate::front::lines::Rules;
use crate::front::shared::builder::Operand;
use crate::front::shared::signature::Checked;
use crate::ir::Type::{Bool, Char, Decimal, Int, Text};
use crate::ir::{Comparison, Op, Type};
use crate::routines::{decimal, library, text};
use crate::source::Span;

impl Checker<'_, '_, '_> {
    /// A failure is reported at `span`.
    pub fn convert_explicitly(&mut self, value: Checked, to: Type, span: Span) -> Operand {
        let routine = match (value.ty(), to) {
            (Type::Error, _) | (_, Type::Error) => return Operand::error(),
            (from, _) if from == to => return value.operand,
            (Int | Decimal | Char | Bool, Text) => return self.text_of(value),
            (Char, Int) | (Int | Char, Decimal) => {
                return self.converted(value, to, say::AN_OPERAND, None);
            }
            (Bool, Int) => return self.select(value.operand, [1.into(), 0.into()], span),
            (Bool, Decimal) | (Decimal, Char) => {
                let operand = self.convert_explicitly(value, Int, span);
                return self.convert_explicitly(Checked { operand, span }, to, span);
            }
            (from @ (Int | Decimal), Bool) => {
                let zero = self.converted(
                    Checked { operand: Operand::constant(0, span), span },
                    from,
                    say::AN_OPERAND,
                    None,
                );
                return self.builder.apply(
                    Op::Compare(Comparison::NotEqual),
                    vec![value.operand, zero],
                    Bool,
                    span,
                );
            }
            (Decimal, Int) => &decimal::TRUNCATED,
            (Int, Char) => &text::CHAR_OF,
            (Text, Int) => &library::PARSE_INT,
            (Text, Decimal) => &decimal::PARSE,
            (Text, Char) => &library::PARSE_CHAR,
            (Text, Bool) => &library::PARSE_TRUTH,
            (from, _) => {
                let [from, to] = [from, to].map(|ty| Dibujar::TYPE_NAMES(ty).1);
                return self.fail(Diagnostic::new(
                    Kind::TypeMismatch,
                    value.span,
                    say::cannot_convert(&from, &to),
                ));
            }
        };
        self.routine(routine, vec![value.operand], to, span)
    }
}
