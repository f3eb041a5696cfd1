//! Calls and results.

use super::tree::{Function, Statement, never_ends};
use super::{Checker, Rules};
use crate::diagnostic::{Diagnostic, Kind, quoted, say};
use crate::front::shared::builder::Operand;
use crate::ir::{Block, Expr, FunctionId, Op, Stmt, Type, Value};
use crate::routines::text;
use crate::source::Span;

/// What a function gives back.
#[derive(Clone, Copy, PartialEq)]
pub struct Outcome {
    pub ty: Type,
    /// Whether it might end without a value. That is an error only if the caller wants one.
    partial: bool,
}

impl Outcome {
    pub fn of(function: &Function, ty: Type) -> Self {
        let bare =
            |statement: &Statement| matches!(statement, Statement::Return { value: None, .. });
        let total = never_ends(&function.body)
            && !function.body.iter().any(|statement| statement.any(&bare));
        Self { ty, partial: !total }
    }

    pub fn with_type(self, ty: Type) -> Self {
        Self { ty, ..self }
    }

    /// The type in the IR.
    pub fn result(self) -> Type {
        match self.ty {
            Type::Unit | Type::Error => self.ty,
            ty if self.partial => Type::Maybe(ty.interned()),
            ty => ty,
        }
    }

    /// Ends the function without a value.
    pub fn leave(self) -> Stmt {
        let nothing = Expr { ty: self.result(), ..Expr::constant(Value::Unset, Span::default()) };
        Stmt::Return(matches!(self.result(), Type::Maybe(_)).then_some(nothing))
    }

    /// Deals with a body's end.
    pub fn finish(self, body: &mut Block) {
        body.extend(matches!(self.result(), Type::Maybe(_)).then(|| self.leave()));
    }
}

impl<R: Rules> Checker<'_, '_, R> {
    pub fn give_back(&mut self, outcome: Outcome, mut value: Operand, block: &mut Block) {
        if let ty @ Type::Maybe(_) = outcome.result() {
            value = self.routine(&text::SOME, vec![value], ty, Span::default());
        }
        let value = value.emit(block);
        block.push(Stmt::Return(Some(value)));
    }

    /// `name` is at the call, and `definition` is the function's own.
    pub fn call(
        &mut self,
        (id, outcome): (FunctionId, Outcome),
        args: Vec<Operand>,
        [name, definition]: [Span; 2],
        wanted: Option<Type>,
    ) -> Operand {
        match outcome.result() {
            _ if wanted == Some(Type::Unit) => {
                self.builder.apply(Op::Call(id), args, Type::Unit, name)
            }
            Type::Error => Operand::error(),
            Type::Unit => self.fail(self.no_value(name).related(definition, say::DEFINED_HERE)),
            ty @ Type::Maybe(_) => {
                let args = vec![
                    self.builder.apply(Op::Call(id), args, ty, name),
                    Operand::constant(self.name(name).into_owned(), name),
                ];
                self.routine(&text::RETURNED, args, outcome.ty, name)
            }
            ty => self.builder.apply(Op::Call(id), args, ty, name),
        }
    }

    pub fn no_value(&self, name: Span) -> Diagnostic {
        Diagnostic::new(Kind::TypeMismatch, name, say::gives_no_value(&quoted(&self.name(name))))
    }

    /// `takes` is the least and the most.
    pub fn wrong_count(&self, name: Span, takes: (usize, usize), given: usize) -> Diagnostic {
        let function = quoted(&self.name(name));
        let message = match takes {
            (1, 1) => say::takes_one_argument(&function, &given),
            (least, takes) if least == takes => say::takes_arguments(&function, &takes, &given),
            (_, most) => say::takes_at_most(&function, &most, &given),
        };
        Diagnostic::new(Kind::TypeMismatch, name, message)
    }
}
