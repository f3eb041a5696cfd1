//! Checking what only a language with sets has.

use super::checker::Checker;
use super::tree::Item;
use crate::diagnostic::say;
use crate::front::shared::builder::Operand;
use crate::front::shared::tree::Expr;
use crate::ir::{Block, Op, Type};
use crate::routines::{print, set};
use crate::source::Span;

/// The most elements in one expression. A longer literal is a union of several.
const MAX_ELEMENTS: usize = 32;

impl Checker<'_, '_> {
    pub(super) fn set_literal(&mut self, elements: &[Expr], span: Span) -> Operand {
        let mut whole = None;
        for part in elements.chunks(MAX_ELEMENTS) {
            let part = part
                .iter()
                .map(|element| {
                    self.expecting(Type::Int, say::AN_ELEMENT, element, |error, _| error)
                })
                .collect();
            let part = self.builder.apply(Op::routine(&set::OF), part, Type::Set, span);
            whole = Some(match whole {
                Some(whole) => {
                    self.builder.apply(Op::routine(&set::UNION), vec![whole, part], Type::Set, span)
                }
                None => part,
            });
        }
        whole.unwrap_or_else(|| Operand::constant(lanscii_runtime::support::Set::new(), span))
    }

    pub(super) fn print(
        &mut self,
        keyword: Span,
        items: &[Item],
        newline: bool,
        block: &mut Block,
    ) {
        for (index, item) in items.iter().enumerate() {
            let value = match item {
                Item::Text(text) => Operand::constant(text.clone(), keyword),
                Item::Value(expr) => self.expression(expr).operand,
            };
            let routine = if newline && index + 1 == items.len() {
                &print::PRINT_LINE
            } else {
                &print::PRINT
            };
            self.builder.perform(block, Op::routine(routine), vec![value], keyword);
        }
    }
}
