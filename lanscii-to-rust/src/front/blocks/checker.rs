//! Resolves names, checks types and builds the IR, in one walk.

use lanscii_runtime::Canvas;

use super::Dialect;
use super::tree::{self, Instruction};
use crate::diagnostic::{Diagnostic, Kind, Message, quoted, say};
use crate::front::shared::Unit;
use crate::front::shared::advice::{Chain, Part};
use crate::front::shared::builder::{Builder, Operand};
use crate::front::shared::expression::{Atom, Expr, Step};
use crate::front::shared::lexer::picture_of;
use crate::front::shared::scopes::{Binding, Scopes, warn_unused};
use crate::front::shared::signature::{Checked, integer, wrong_operands, wrong_type};
use crate::front::shared::symbols::{Previews, Role};
use crate::ir::{
    self, Block, CanvasOp, Function, Iteration, Op, Program, Stmt, Type, Typed, Value,
};
use crate::routines::{canvas, input};
use crate::source::Span;

pub fn check(unit: &mut Unit<'_>, program: &tree::Program, dialect: Dialect) -> Program {
    #[cfg(feature = "cli")]
    super::outline::draw(unit, program, dialect);
    let mut checker =
        Checker { unit, dialect, scopes: Scopes::default(), loops: 0, builder: Builder::default() };
    checker.scopes.open();
    let inputs = checker.inputs(&program.inputs);
    let body = checker.body(std::slice::from_ref(&program.body));
    checker.refuse_idle_inputs(&program.inputs);
    warn_unused(checker.unit, dialect.optional_counters);
    let params = inputs.iter().map(|&(var, _)| var).collect();
    Program {
        variables: checker.builder.variables,
        functions: vec![Function { params, body, ..Function::new("main", Type::Unit) }],
        defaults: inputs.into_iter().filter_map(|(var, value)| Some((var, value?))).collect(),
        ..Program::default()
    }
}

pub(super) struct Checker<'a, 'source> {
    pub unit: &'a mut Unit<'source>,
    pub dialect: Dialect,
    scopes: Scopes,
    /// How many loops are around.
    loops: usize,
    pub builder: Builder,
}

impl Checker<'_, '_> {
    fn body(&mut self, instructions: &[Instruction]) -> Block {
        let mut block = Block::with_capacity(instructions.len());
        instructions.iter().for_each(|instruction| self.instruction(instruction, &mut block));
        block
    }

    fn repeated(&mut self, instructions: &[Instruction]) -> Block {
        self.loops += 1;
        let block = self.body(instructions);
        self.loops -= 1;
        block
    }

    fn instruction(&mut self, instruction: &Instruction, block: &mut Block) {
        match instruction {
            Instruction::Assign { name, value } => self.assign(*name, value, block),
            Instruction::Read { keyword, name } => self.read(*keyword, *name, block),
            Instruction::Write { keyword, value } => {
                let purpose = say::what_is_shown(&self.unit.text(*keyword));
                let value = self.expecting(Type::Canvas, purpose.clone(), value, |error, _| {
                    error.help(say::ONLY_PICTURES)
                });
                self.builder.perform(block, Op::Routine(&canvas::WRITE), vec![value], *keyword);
            }
            Instruction::Block(inner) => self.block(inner, block),
            Instruction::If { arms, otherwise } => {
                let arms = arms
                    .iter()
                    .map(|(condition, then)| (self.condition(condition), self.body(then)))
                    .collect();
                let otherwise = self.body(otherwise);
                self.builder.branch(block, arms, otherwise);
            }
            Instruction::Loop { before, condition, after } => {
                let (before, condition, after) =
                    (self.repeated(before), self.condition(condition), self.repeated(after));
                block.push(self.builder.repeat(before, condition, after));
            }
            Instruction::Count { counter, bounds, body } => {
                let bound =
                    |bound| self.expecting(Type::Int, say::A_BOUND, bound, |error, _| error);
                let bounds = bounds.iter().map(bound).collect();
                self.counted(*counter, (Iteration::Range, bounds), body, block);
            }
            #[cfg(feature = "setlan")]
            Instruction::Each { counter, descending, set, body } => {
                let set = self.expecting(Type::Set, say::WHAT_FOR_GOES_OVER, set, |error, _| error);
                let over = if *descending { Iteration::Descending } else { Iteration::Ascending };
                self.counted(Some(*counter), (over, vec![set]), body, block);
            }
            #[cfg(feature = "setlan")]
            Instruction::Print { keyword, items, newline } => {
                self.print(*keyword, items, *newline, block)
            }
        }
    }

    fn block(&mut self, inner: &tree::Block, block: &mut Block) {
        self.scopes.open();
        for declaration in &inner.declarations {
            for &name in &declaration.names {
                let var = self.declare(self.unit.text(name), name, declaration.ty, Role::Variable);
                block.push(Stmt::declare(var));
                let initial = (self.dialect.initial_value)(declaration.ty);
                block.extend(
                    initial.map(|value| Stmt::Assign(var, ir::Expr::constant(value, name))),
                );
            }
        }
        inner.body.iter().for_each(|instruction| self.instruction(instruction, block));
        self.scopes.close();
    }

    fn counted(
        &mut self,
        counter: Option<Span>,
        over: (Iteration, Vec<Operand>),
        body: &[Instruction],
        block: &mut Block,
    ) {
        self.scopes.open();
        let counter =
            counter.map(|name| self.declare(self.unit.text(name), name, Type::Int, Role::Counter));
        let body = self.repeated(body);
        self.scopes.close();
        self.builder.iterate(block, counter, over, body);
    }

    fn assign(&mut self, name: Span, value: &Expr, block: &mut Block) {
        let Some(Binding { var, ty, symbol }) = self.target(name) else {
            self.expression(value);
            return;
        };
        self.unit.symbols.all[symbol].assignments += 1;
        let purpose = say::a_value_for(&quoted(self.unit.text(name)));
        let value = self.expecting(ty, purpose.clone(), value, |error, unit| {
            error.related(unit.symbols.all[symbol].declaration, say::DECLARED_HERE)
        });
        let declaration = self.unit.symbols.all[symbol].declaration;
        self.preview(&value, |previews, canvas| previews.note_assignment(declaration, canvas));
        self.unit
            .symbols
            .previews
            .iter_mut()
            .for_each(|previews| previews.note_value(name, value.expr().span));
        if self.loops > 0 && matches!(ty, Type::Canvas | Type::Int) {
            let (assign, empty) = self.dialect.start;
            let start = format!(
                "{} {assign} {}",
                self.unit.text(name),
                if ty == Type::Int { "0" } else { empty }
            );
            value.expr().walk(&mut |node| {
                if node.as_variable() == Some(var) {
                    self.unit.advice.starts.insert(node.span, start.clone());
                }
            });
        }
        self.builder.assign(block, var, value);
    }

    fn preview(&mut self, value: &Operand, note: impl FnOnce(&mut Previews, &Canvas)) {
        if let (Some(previews), Some(Value::Canvas(canvas))) =
            (&mut self.unit.symbols.previews, value.expr().as_constant())
        {
            note(previews, canvas);
        }
    }

    fn read(&mut self, keyword: Span, name: Span, block: &mut Block) {
        let Some(Binding { var, ty, symbol }) = self.target(name) else { return };
        self.unit.symbols.all[symbol].assignments += 1;
        let routine = match ty {
            Type::Int => &input::READ_INT,
            Type::Bool => &input::READ_BOOL,
            Type::Error => return,
            _ => {
                let [found, int, bool] =
                    [ty, Type::Int, Type::Bool].map(|ty| (self.dialect.type_names)(ty).1);
                let message = say::cannot_read_into(&self.unit.text(keyword), &int, &bool, &found);
                let declaration = self.unit.symbols.all[symbol].declaration;
                return self.unit.report(
                    Diagnostic::new(Kind::TypeMismatch, name, message)
                        .related(declaration, say::DECLARED_HERE),
                );
            }
        };
        let value = self.builder.apply(Op::Routine(routine), vec![], ty, keyword);
        self.builder.assign(block, var, value);
    }

    pub fn declare(&mut self, name: &str, span: Span, ty: Type, role: Role) -> ir::VarId {
        let var = self.builder.variables.add(name, ty);
        let symbol = self.unit.symbols.add(name, (self.dialect.type_names)(ty).0, role, span);
        self.scopes.declare(self.unit, Binding { var, ty, symbol });
        var
    }

    /// A variable that may be given a value.
    fn target(&mut self, name: Span) -> Option<Binding> {
        let binding = self.scopes.resolve(self.unit, self.unit.text(name), name, &[])?;
        let symbol = &self.unit.symbols.all[binding.symbol];
        if symbol.role == Role::Variable {
            return Some(binding);
        }
        let message = say::read_only(&quoted(&symbol.name), &symbol.role.name());
        let error = Diagnostic::new(Kind::CounterModified, name, message)
            .related(symbol.declaration, say::DECLARED_HERE);
        self.unit.report(error.help(say::COPY_IT));
        None
    }

    fn condition(&mut self, condition: &Expr) -> Operand {
        self.expecting(Type::Bool, say::A_CONDITION, condition, |error, _| error)
    }

    pub fn expecting(
        &mut self,
        wanted: Type,
        purpose: Message,
        expr: &Expr,
        explain: impl FnOnce(Diagnostic, &Unit<'_>) -> Diagnostic,
    ) -> Operand {
        let found = self.expression(expr);
        if found.ty() == wanted || found.operand.is_error() || wanted == Type::Error {
            return found.operand;
        }
        self.unit.report(explain(
            wrong_type(self.dialect.type_names, purpose, wanted, &found),
            self.unit,
        ));
        Operand::error()
    }

    pub fn expression(&mut self, expr: &Expr) -> Checked {
        self.operand(expr, None)
    }

    /// `comparison` is the start of the comparison that this is the right side of, if it is.
    fn operand(&mut self, expr: &Expr, comparison: Option<Span>) -> Checked {
        let (mut value, used) = match expr.atom {
            Atom::Integer => integer(self.unit, expr),
            _ => (
                Checked { operand: self.atom(&expr.atom, expr.atom_span), span: expr.atom_span },
                0,
            ),
        };
        let mut chain = Chain::default();
        for step in &expr.steps[used..] {
            value = self.step(value, step, comparison, &mut chain);
        }
        // A picture that is whole by now cannot fail.
        if chain.joins.len() > 1 && value.operand.expr().as_constant().is_none() {
            self.unit.advice.chains.push(chain);
        }
        self.preview(&value.operand, |previews, canvas| {
            previews.note_expression(expr.span, canvas)
        });
        value
    }

    fn atom(&mut self, atom: &Atom, span: Span) -> Operand {
        match atom {
            Atom::Bool(truth) => Operand::constant(*truth, span),
            Atom::Cell(cell) => Operand::constant(Canvas::from(*cell), span),
            Atom::Picture => {
                self.unit.extension(Span { end: span.start + 2, ..span }, say::A_PICTURE_LITERAL);
                Operand::constant(picture_of(self.unit.text(span)), span)
            }
            Atom::EmptyCanvas => Operand::constant(Canvas::new(), span),
            #[cfg(feature = "setlan")]
            Atom::Set(elements) => self.set_literal(elements, span),
            Atom::Group(inner) => self.expression(inner).operand,
            Atom::Name => {
                match self.scopes.resolve(self.unit, self.unit.text(span), span, &["true", "false"])
                {
                    Some(Binding { var, ty, symbol }) if ty != Type::Error => {
                        let symbols = &mut self.unit.symbols;
                        symbols.all[symbol].is_read = true;
                        let known = symbols.previews.as_ref().and_then(|previews| {
                            previews.of_variable(symbols.all[symbol].declaration)
                        });
                        known.map_or_else(
                            || self.builder.read(var, span),
                            |canvas| Operand::constant(canvas.clone(), span),
                        )
                    }
                    _ => Operand::error(),
                }
            }
            _ => unreachable!("`operand` takes integers, and these grammars have no other atoms"),
        }
    }

    fn step(
        &mut self,
        left: Checked,
        step: &Step,
        comparison: Option<Span>,
        chain: &mut Chain,
    ) -> Checked {
        let compares = matches!(step.operator, "=" | "/=" | "<" | "<=" | ">" | ">=");
        let right =
            step.operand.as_ref().map(|right| self.operand(right, compares.then_some(left.span)));
        let operands: Vec<_> = [left].into_iter().chain(right).collect();
        let span = operands.iter().fold(step.span, |span, operand| span.to(operand.span));
        let types: Vec<_> = operands.iter().map(Checked::ty).collect();
        let operand = match self.dialect.resolve(step.operator, &types) {
            _ if types.contains(&Type::Error) => Operand::error(),
            Some((ops, ty)) => {
                #[cfg(feature = "setlan")]
                if types == [Type::Set, Type::Int] {
                    self.unit.extension(step.span, say::A_SET_ON_THE_LEFT);
                }
                if let ([Op::Canvas(join, _)], [_, _]) = (&ops[..], &operands[..]) {
                    let new = &operands[usize::from(!chain.joins.is_empty())..];
                    chain.operands.extend(new.iter().map(part));
                    chain.joins.push((step.span, *join));
                }
                let args = operands.into_iter().map(|checked| checked.operand).collect();
                ops.into_iter()
                    .fold(args, |args, op| vec![self.builder.apply(op, args, ty, step.span)])
                    .remove(0)
            }
            None => {
                self.unit.report(self.misapplied(step, &operands, comparison));
                Operand::error()
            }
        };
        Checked { operand, span }
    }

    fn misapplied(
        &self,
        step: &Step,
        operands: &[Checked],
        comparison: Option<Span>,
    ) -> Diagnostic {
        let error = wrong_operands(self.unit, self.dialect.type_names, step, operands);
        let written = self.unit.text(step.span);
        let beside = self.dialect.spelling_of(Op::canvas(CanvasOp::Beside));
        match comparison {
            _ if let Some(beside) = beside
                && step.operator == "+"
                && operands.iter().all(|each| each.ty() == Type::Canvas) =>
            {
                error.help(say::puts_side_by_side(&beside)).edit(step.span, beside)
            }
            Some(start) if step.operator == "^" => error
                .help(say::binds_tighter(&written))
                .edit(start.before(), "(")
                .edit(step.span.before(), ")"),
            _ => error.note(say::operator_takes(
                &written,
                &self.dialect.accepted(step.operator, operands.len()),
            )),
        }
    }
}

fn part(Checked { operand, span }: &Checked) -> Part {
    let canvas = operand.expr().as_constant().and_then(Canvas::peek);
    Part {
        written: *span,
        root: operand.expr().span,
        size: canvas.map(|canvas| [canvas.width(), canvas.height()]),
    }
}
