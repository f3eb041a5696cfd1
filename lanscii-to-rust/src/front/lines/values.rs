//! Operations that both languages have.

use super::{Checker, Rules};
use crate::diagnostic::{Diagnostic, Kind, quoted, say};
use crate::front::shared::builder::Operand;
use crate::front::shared::signature::Checked;
use crate::front::shared::tree::Step;
use crate::ir::{Comparison, IntOp, Op, Routine, Type};
use crate::routines::{self, text};
use crate::source::Span;

/// The comparison that an operator stands for, given the language's spellings of `==`, `!=`, `<`,
/// `<=`, `>` and `>=`.
pub fn comparison(operator: &str, spellings: &[&str]) -> Option<Comparison> {
    use Comparison::*;
    let index = spellings.iter().position(|&spelling| spelling == operator)?;
    Some([Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual][index])
}

/// The arithmetic that an operator stands for: on integers if `ty` is that, and otherwise one of
/// the routines for `+`, `-`, `*`, `/` and negation.
pub fn arithmetic(
    step: &Step,
    arity: usize,
    ty: Type,
    routines: [&'static Routine; 5],
) -> Option<Op> {
    let index = ["+", "-", "*", "/"].iter().position(|&spelling| spelling == step.operator)?;
    let index = if arity == 1 { 4 } else { index };
    let on_integers = [IntOp::Add, IntOp::Sub, IntOp::Mul, IntOp::Div, IntOp::Neg];
    Some(if ty == Type::Int {
        Op::checked(on_integers[index])
    } else {
        Op::Routine(routines[index])
    })
}

impl<R: Rules> Checker<'_, '_, R> {
    pub fn decimal_too_large(&mut self, literal: Span) -> Operand {
        let message = say::decimal_too_large(&quoted(self.unit.text(literal)));
        self.fail(Diagnostic::new(Kind::IntegerTooLarge, literal, message))
    }

    pub fn routine(
        &mut self,
        routine: &'static Routine,
        args: Vec<Operand>,
        ty: Type,
        span: Span,
    ) -> Operand {
        self.builder.apply(Op::Routine(routine), args, ty, span)
    }

    /// Applies an operation to operands that are first converted to one type.
    pub fn apply_as(
        &mut self,
        ty: Type,
        op: Op,
        result: Type,
        step: &Step,
        operands: Vec<Checked>,
    ) -> Operand {
        let args = operands
            .into_iter()
            .map(|operand| self.converted(operand, ty, say::AN_OPERAND, None))
            .collect();
        self.builder.apply(op, args, result, step.span)
    }

    /// One of two constants, by a condition.
    pub fn select(
        &mut self,
        condition: Operand,
        [yes, no]: [crate::ir::Value; 2],
        span: Span,
    ) -> Operand {
        let ty = yes.ty();
        self.builder.apply(
            Op::Select,
            vec![condition, Operand::constant(yes, span), Operand::constant(no, span)],
            ty,
            span,
        )
    }

    /// A value that Rust displays as the language does.
    pub fn displayable(&mut self, Checked { operand, span }: Checked) -> Operand {
        match operand.ty() {
            Type::Bool => {
                self.select(operand, [R::TRUTH, "falso"].map(|word| word.to_owned().into()), span)
            }
            #[cfg(feature = "luma")]
            Type::Real => self.routine(&routines::real::TEXT, vec![operand], Type::Text, span),
            #[cfg(feature = "dibujar")]
            Type::Decimal => {
                self.routine(&routines::decimal::TEXT, vec![operand], Type::Text, span)
            }
            _ => operand,
        }
    }

    pub fn text_of(&mut self, value: Checked) -> Operand {
        let span = value.span;
        match self.displayable(value) {
            text if text.ty() == Type::Text => text,
            other => self.routine(&text::TO_TEXT, vec![other], Type::Text, span),
        }
    }

    pub fn concatenate(&mut self, step: &Step, mut operands: Vec<Checked>) -> Operand {
        let args = vec![self.text_of(operands.remove(0)), self.displayable(operands.remove(0))];
        self.routine(&text::FOLLOWED_BY, args, Type::Text, step.span)
    }
}
