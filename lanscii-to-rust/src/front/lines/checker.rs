//! The walk over statements and expressions. A language's [`Rules`] say the rest.

use std::borrow::Cow;

use super::spanish::normalise;
use super::tree::{Body, Statement};
use crate::diagnostic::{Diagnostic, Kind, Message, quoted, say};
use crate::front::shared::Unit;
use crate::front::shared::builder::{Builder, Operand};
use crate::front::shared::scopes::{Binding, Scopes};
use crate::front::shared::signature::{Checked, TypeNames, integer, wrong_operands, wrong_type};
use crate::front::shared::tree::{Atom, Expr, Step};
use crate::ir::{Block, Function, Iteration, Op, Program, Routine, Stmt, Type};
use crate::source::Span;

/// A language's numbers that need not be whole.
pub struct Fractions {
    pub ty: Type,
    /// `+`, `-`, `*`, `/` and negation.
    pub arithmetic: [&'static Routine; 5],
    pub text: &'static Routine,
}

pub enum Conversion {
    /// Each routine gives the type beside it.
    Through(Vec<(&'static Routine, Type)>),
    AsPrinted,
}

pub trait Rules: Sized {
    const TYPE_NAMES: TypeNames;
    /// How `true` is printed.
    const TRUTH: &str;
    /// Whether a variable ends with the body that it is declared in.
    const BLOCK_SCOPES: bool;
    /// Its spellings of `==`, `!=`, `<`, `<=`, `>` and `>=`.
    const COMPARISONS: &[&str];
    /// Its spellings of "and", "or" and "not".
    const CONNECTIVES: [&str; 3];
    const FRACTIONS: Fractions;

    /// A statement that is not plain control flow.
    fn statement(checker: &mut Checker<'_, '_, Self>, statement: &Statement, block: &mut Block);

    /// An atom that is not a plain literal. `wanted` is where its value goes, if that is known;
    /// `Unit` if nowhere.
    fn atom(
        checker: &mut Checker<'_, '_, Self>,
        atom: &Atom,
        span: Span,
        wanted: Option<Type>,
    ) -> Operand;

    /// The type that an operator's first and last operands are both converted to, if it may take them.
    fn common_type(operator: &str, first: Type, last: Type) -> Option<Type>;

    /// What an operator that only this language has does with operands of a type.
    fn own_operator(operator: &str, ty: Type) -> Option<Op>;

    /// How a value is converted implicitly, if it is.
    fn conversion(from: Type, to: Type) -> Option<Conversion>;

    /// Adds what the language has to say about a type error between these types.
    fn advise(checker: &Checker<'_, '_, Self>, error: Diagnostic, types: &[Type]) -> Diagnostic;

    /// Whether an atom takes its type from where its value goes.
    fn is_untyped(_: &Checker<'_, '_, Self>, _: &Atom) -> bool {
        false
    }

    /// Warns about the conditions of a choice.
    fn review_arms(_: &mut Checker<'_, '_, Self>, _: &[(Expr, Body)]) {}

    /// Warns about the way an expression is written.
    fn review(_: &mut Checker<'_, '_, Self>, _: &Expr) {}
}

pub struct Checker<'a, 'source, R> {
    pub unit: &'a mut Unit<'source>,
    pub rules: R,
    pub builder: Builder,
    pub scopes: Scopes,
    /// The first is `main`.
    pub functions: Vec<Function>,
    /// How many bodies and expressions are being checked, one inside another.
    pub depth: usize,
    loops: usize,
}

impl<'a, 'source, R: Rules> Checker<'a, 'source, R> {
    pub fn new(unit: &'a mut Unit<'source>, rules: R) -> Self {
        if !unit.inputs.is_empty() {
            let message = say::NO_VALUES_FROM_RUST;
            unit.report(Diagnostic::new(Kind::Unsupported, Span::default(), message));
        }
        let (builder, mut scopes) = (Builder::default(), Scopes::default());
        scopes.open();
        Self {
            unit,
            rules,
            builder,
            scopes,
            functions: vec![Function::new("main", Type::Unit)],
            depth: 0,
            loops: 0,
        }
    }

    pub fn finish(mut self, main: Block) -> Program {
        crate::front::shared::scopes::warn_unused(self.unit, false);
        self.functions[0].body = main;
        Program {
            variables: self.builder.variables,
            functions: self.functions,
            ..Program::default()
        }
    }

    pub fn name(&self, span: Span) -> Cow<'source, str> {
        normalise(self.unit.text(span))
    }

    /// Checks statements in the current scope.
    pub fn statements(&mut self, body: &[Statement]) -> Block {
        let mut block = Block::with_capacity(body.len());
        self.depth += 1;
        body.iter().for_each(|statement| self.statement(statement, &mut block));
        self.depth -= 1;
        block
    }

    pub fn body(&mut self, body: &Body) -> Block {
        if !R::BLOCK_SCOPES {
            return self.statements(body);
        }
        self.scopes.open();
        let block = self.statements(body);
        self.scopes.close();
        block
    }

    fn loop_body(&mut self, body: &Body) -> Block {
        self.loops += 1;
        let block = self.body(body);
        self.loops -= 1;
        block
    }

    fn statement(&mut self, statement: &Statement, block: &mut Block) {
        match statement {
            Statement::Eval(expr) => {
                let effect = self.expression(expr, Some(Type::Unit)).operand.emit(block);
                block.push(Stmt::Eval(effect));
            }
            Statement::If { arms, otherwise } => {
                R::review_arms(self, arms);
                let arms = arms
                    .iter()
                    .map(|(condition, then)| (self.condition(condition), self.body(then)))
                    .collect();
                let otherwise = self.body(otherwise);
                self.builder.branch(block, arms, otherwise);
            }
            Statement::Loop { before, condition, after } => {
                let before = self.loop_body(before);
                let condition = condition
                    .as_ref()
                    .map_or(Operand::constant(true, Span::default()), |c| self.condition(c));
                let after = self.loop_body(after);
                block.push(self.builder.repeat(before, condition, after));
            }
            Statement::Repeat { count, body } => {
                let bounds = vec![
                    Operand::constant(1, count.span),
                    self.value(count, Type::Int, say::THE_NUMBER_OF_TURNS),
                ];
                let body = self.loop_body(body);
                self.builder.iterate(block, None, (Iteration::Range, bounds), body);
            }
            &Statement::Break(keyword) if self.loops == 0 => {
                self.out_of_place(keyword, say::A_LOOP)
            }
            Statement::Break(_) => block.push(Stmt::Break),
            Statement::Try(body, handler) => {
                block.push(Stmt::Try(self.body(body), self.body(handler)))
            }
            Statement::Scope(body) => block.extend(self.body(body)),
            _ => R::statement(self, statement, block),
        }
    }

    pub fn out_of_place(&mut self, keyword: Span, place: Message) {
        let message = say::only_inside(&self.unit.text(keyword), &place);
        self.unit.report(Diagnostic::new(Kind::Syntax, keyword, message));
    }

    fn condition(&mut self, condition: &Expr) -> Operand {
        self.value(condition, Type::Bool, say::A_CONDITION)
    }

    /// An expression, converted to a type. `purpose` completes "… must be an integer".
    pub fn value(&mut self, expr: &Expr, ty: Type, purpose: Message) -> Operand {
        let value = self.expression(expr, Some(ty));
        self.converted(value, ty, purpose, None)
    }

    /// A value for the variable or parameter `name`, converted to its type.
    pub fn value_for(
        &mut self,
        name: Span,
        value: Checked,
        ty: Type,
        reason: (Span, Message),
    ) -> Operand {
        if value.ty() == ty {
            return value.operand;
        }
        self.converted(value, ty, say::a_value_for(&quoted(&self.name(name))), Some(reason))
    }

    /// `reason` is the place that gave the type, and what to say there.
    pub fn converted(
        &mut self,
        value: Checked,
        to: Type,
        purpose: Message,
        reason: Option<(Span, Message)>,
    ) -> Operand {
        if value.ty() == to || value.operand.is_error() || to == Type::Error {
            return value.operand;
        }
        self.convert(value, to).unwrap_or_else(|value| {
            let error = wrong_type(R::TYPE_NAMES, purpose, to, &value);
            let error =
                reason.into_iter().fold(error, |error, (span, text)| error.related(span, text));
            self.unit.report(R::advise(self, error, &[value.ty(), to]));
            Operand::error()
        })
    }

    pub fn expression(&mut self, expr: &Expr, wanted: Option<Type>) -> Checked {
        self.depth += 1;
        // An operand without a type of its own takes that of the other, which is then checked first.
        let is_untyped = R::is_untyped(self, &expr.atom);
        let other =
            expr.steps.first().and_then(|step| step.operand.as_ref()).filter(|_| is_untyped);
        let mut other =
            other.filter(|other| !self.takes_type(other)).map(|other| self.expression(other, None));
        let keeps_type = |step: &Step| {
            is_untyped && ["+", "-", "*", "/", "^", "&", "|", "!"].contains(&step.operator)
        };
        let (span, wanted) = (
            expr.atom_span,
            other
                .as_ref()
                .map(Checked::ty)
                .or(wanted.filter(|_| expr.steps.iter().all(keeps_type))),
        );
        let whole = |operand| (Checked { operand, span }, 0);
        let (mut value, used) = match &expr.atom {
            Atom::Integer => integer(self.unit, expr),
            Atom::Bool(truth) => whole(Operand::constant(*truth, span)),
            Atom::Text(text) => whole(Operand::constant(text.clone(), span)),
            Atom::Character(character) => whole(Operand::constant(*character, span)),
            Atom::Group(inner) => whole(self.expression(inner, wanted).operand),
            atom => whole(R::atom(self, atom, span, wanted)),
        };
        R::review(self, expr);
        for step in &expr.steps[used..] {
            let check = |right| self.expression(right, self.takes_type(right).then(|| value.ty()));
            let right = other.take().or_else(|| step.operand.as_ref().map(check));
            value = self.operate(step, [value].into_iter().chain(right).collect());
        }
        self.depth -= 1;
        value
    }

    fn takes_type(&self, expr: &Expr) -> bool {
        R::is_untyped(self, &expr.atom) && expr.steps.iter().all(|step| step.operand.is_none())
    }

    pub fn operate(&mut self, step: &Step, operands: Vec<Checked>) -> Checked {
        let span = operands.iter().fold(step.span, |span, operand| span.to(operand.span));
        let types: Vec<_> = operands.iter().map(Checked::ty).collect();
        if types.contains(&Type::Error) {
            return Checked { operand: Operand::error(), span };
        }
        let operand = self.operator(step, operands).unwrap_or_else(|operands| {
            self.unit.report(R::advise(
                self,
                wrong_operands(self.unit, R::TYPE_NAMES, step, &operands),
                &types,
            ));
            Operand::error()
        });
        Checked { operand, span }
    }

    pub fn read(&mut self, Binding { var, ty, symbol }: Binding, span: Span) -> Operand {
        self.unit.symbols.all[symbol].is_read = true;
        if ty == Type::Error { Operand::error() } else { self.builder.read(var, span) }
    }

    /// Reports an error, and gives the value that hides any others which would follow from it.
    pub fn fail(&mut self, error: Diagnostic) -> Operand {
        self.unit.report(error);
        Operand::error()
    }
}
