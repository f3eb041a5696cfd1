//! Operations that both languages have.

use super::{Checker, Conversion, Rules};
use crate::diagnostic::{Diagnostic, Kind, quoted, say};
use crate::front::shared::builder::Operand;
use crate::front::shared::signature::Checked;
use crate::front::shared::tree::Step;
use crate::ir::{Comparison, IntOp, Op, Routine, Type};
use crate::routines::text;
use crate::source::Span;

impl<R: Rules> Checker<'_, '_, R> {
    /// Applies an operator, or gives the operands back if it does not take their types.
    pub(super) fn operator(
        &mut self,
        step: &Step,
        mut operands: Vec<Checked>,
    ) -> Result<Operand, Vec<Checked>> {
        use Comparison::*;
        let (first, last) = (operands[0].ty(), operands[operands.len() - 1].ty());
        let Some(ty) = R::common_type(step.operator, first, last) else { return Err(operands) };
        let among = |spellings: &[&str]| spellings.iter().position(|&each| each == step.operator);
        let (is_unary, is_number) = (operands.len() == 1, ty == Type::Int || ty == R::FRACTIONS.ty);
        let op = match (step.operator, ty) {
            ("+", Type::Text) if !is_unary => return Ok(self.concatenate(step, operands)),
            ("+", _) if is_unary && is_number => {
                return Ok(self.converted(operands.remove(0), ty, say::AN_OPERAND, None));
            }
            _ if let Some(index) = among(R::COMPARISONS) => {
                let comparison =
                    [Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual][index];
                return Ok(self.compare(comparison, ty, step, operands));
            }
            (_, Type::Bool) if let Some(index) = among(&R::CONNECTIVES) => {
                [Op::And, Op::Or, Op::Not][index]
            }
            _ if let Some(index) = among(&["+", "-", "*", "/"]).filter(|_| is_number) => {
                let index = if is_unary { 4 } else { index };
                match ty {
                    Type::Int => Op::checked(
                        [IntOp::Add, IntOp::Sub, IntOp::Mul, IntOp::Div, IntOp::Neg][index],
                    ),
                    _ => Op::routine(R::FRACTIONS.arithmetic[index]),
                }
            }
            _ if let Some(op) = R::own_operator(step.operator, ty) => op,
            _ => return Err(operands),
        };
        let args = self.all_converted(operands, ty);
        Ok(self.builder.apply(op, args, ty, step.span))
    }

    /// Truths are ordered as 0 and 1.
    fn compare(
        &mut self,
        comparison: Comparison,
        ty: Type,
        step: &Step,
        operands: Vec<Checked>,
    ) -> Operand {
        let args = if ty == Type::Bool && comparison.is_order() {
            operands
                .into_iter()
                .map(|truth| self.select(truth.operand, [1.into(), 0.into()], truth.span))
                .collect()
        } else {
            self.all_converted(operands, ty)
        };
        self.builder.apply(Op::Compare(comparison), args, Type::Bool, step.span)
    }

    fn all_converted(&mut self, operands: Vec<Checked>, ty: Type) -> Vec<Operand> {
        operands
            .into_iter()
            .map(|operand| self.converted(operand, ty, say::AN_OPERAND, None))
            .collect()
    }

    /// Converts to another type, or gives the value back if that is not done implicitly.
    pub(super) fn convert(&mut self, value: Checked, to: Type) -> Result<Operand, Box<Checked>> {
        match R::conversion(value.ty(), to) {
            Some(Conversion::AsPrinted) => Ok(self.text_of(value)),
            Some(Conversion::Through(steps)) => {
                Ok(steps.into_iter().fold(value.operand, |operand, (routine, ty)| {
                    self.routine(routine, vec![operand], ty, value.span)
                }))
            }
            None => Err(value.into()),
        }
    }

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
        self.builder.apply(Op::routine(routine), args, ty, span)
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
            ty if ty == R::FRACTIONS.ty => {
                self.routine(R::FRACTIONS.text, vec![operand], Type::Text, span)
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

    fn concatenate(&mut self, step: &Step, mut operands: Vec<Checked>) -> Operand {
        let args = vec![self.text_of(operands.remove(0)), self.displayable(operands.remove(0))];
        self.routine(&text::FOLLOWED_BY, args, Type::Text, step.span)
    }
}
