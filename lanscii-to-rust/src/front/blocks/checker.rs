//! Resolves names, checks types and builds the IR, in one walk.

use lanscii_runtime::Canvas;

use super::Dialect;
use super::tree::{self, Instruction};
use crate::diagnostic::{Diagnostic, Edit, Kind, Message, quoted, say};
use crate::front::shared::Unit;
use crate::front::shared::builder::{Builder, Operand};
use crate::front::shared::previews::Previews;
use crate::front::shared::scopes::{Binding, Scopes, warn_unused};
use crate::front::shared::signature::{Checked, wrong_type};
use crate::front::shared::symbols::Role;
use crate::front::shared::tree::Expr;
use crate::ir::{self, Block, Function, Iteration, Op, Program, Stmt, Type, Value};
use crate::routines::{canvas, input};
use crate::source::Span;

pub fn check(unit: &mut Unit<'_>, program: &tree::Program, dialect: Dialect) -> Program {
    #[cfg(feature = "__ide")]
    super::outline::draw(unit, program, dialect);
    unit.advice.has_functions = !dialect.functions.is_empty() && !unit.settings.is_strict;
    let has_declarations =
        matches!(&program.body, Instruction::Block(block) if !block.declarations.is_empty());
    let mut checker = Checker {
        unit,
        dialect,
        scopes: Scopes::default(),
        loops: 0,
        has_declarations,
        builder: Builder::default(),
    };
    checker.builder.previews = checker.unit.symbols.previews.is_some();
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
    pub scopes: Scopes,
    /// How many loops are around.
    loops: usize,
    /// Whether the program's own block has any.
    has_declarations: bool,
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
                let value =
                    self.expecting(Type::Canvas, purpose.clone(), value, |error, (_, found)| {
                        let needs_help = found == Type::Int && error.help.is_none();
                        if needs_help { error.help(say::ONLY_PICTURES) } else { error }
                    });
                self.builder.perform(block, Op::routine(&canvas::WRITE), vec![value], *keyword);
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
        let earlier = self.unit.diagnostics.len();
        let Some(Binding { var, ty, symbol }) = self.target(name) else {
            let is_new = self.note_undeclared(earlier);
            let ty = self.expression(value).ty();
            if is_new {
                self.offer_declaration(earlier, ty);
            }
            return;
        };
        self.unit.symbols.all[symbol].assignments += 1;
        let purpose = say::a_value_for(&quoted(self.unit.text(name)));
        let value = self.expecting(ty, purpose.clone(), value, |error, (unit, _)| {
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

    /// Whether the error at an index is about a name that is simply not declared. Its later uses are then no errors.
    fn note_undeclared(&mut self, index: usize) -> bool {
        let error = self.unit.diagnostics.get(index).filter(|error| {
            error.kind == Kind::Undeclared && error.help.is_none() && error.related.is_empty()
        });
        error.is_some_and(|error| self.scopes.excuse(self.unit.text(error.primary.span)))
    }

    fn offer_declaration(&mut self, index: usize, ty: Type) {
        let Some(brace) = self.dialect.first_brace.filter(|_| ty != Type::Error) else { return };
        let name = self.unit.text(self.unit.diagnostics[index].primary.span);
        let declaration = format!("{}{name}", (self.dialect.type_names)(ty).0);
        let text = format!(" {declaration}{}", if self.has_declarations { "" } else { " |" });
        let error = &mut self.unit.diagnostics[index];
        error.help = Some(say::declare_it(&declaration));
        error.edits.push(Edit { span: brace.after(), text });
    }

    pub fn preview(&mut self, value: &Operand, note: impl FnOnce(&mut Previews, &Canvas)) {
        if let (Some(previews), Some(Value::Canvas(canvas))) =
            (&mut self.unit.symbols.previews, value.expr().as_constant())
        {
            note(previews, canvas);
        }
    }

    fn read(&mut self, keyword: Span, name: Span, block: &mut Block) {
        let earlier = self.unit.diagnostics.len();
        let Some(Binding { var, ty, symbol }) = self.target(name) else {
            if self.note_undeclared(earlier) {
                self.offer_declaration(earlier, Type::Int);
            }
            return;
        };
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
        let value = self.builder.apply(Op::routine(routine), vec![], ty, keyword);
        self.builder.assign(block, var, value);
    }

    pub fn declare(&mut self, name: &str, span: Span, ty: Type, role: Role) -> ir::VarId {
        let var = self.builder.variables.add(name, ty);
        let symbol = self.unit.symbols.add(name, (self.dialect.type_names)(ty).0, role, span);
        self.scopes.declare(self.unit, Binding { var, ty, symbol });
        var
    }

    /// The routine that gives a constant, if a name means one.
    pub fn constant(&self, name: Span) -> Option<&'static ir::Routine> {
        let text = self.unit.text(name);
        let (_, routine) = self.dialect.constants.iter().find(|(each, _)| *each == text)?;
        self.scopes.find(text).is_none().then_some(routine)
    }

    /// A variable that may be given a value.
    fn target(&mut self, name: Span) -> Option<Binding> {
        if self.constant(name).is_some() {
            let message = say::colour_is_read_only(&quoted(self.unit.text(name)));
            self.unit.report(
                Diagnostic::new(Kind::CounterModified, name, message).help(say::DECLARE_TO_HIDE),
            );
            return None;
        }
        let binding = self.scopes.resolve(self.unit, self.unit.text(name), name, &[])?;
        let symbol = &self.unit.symbols.all[binding.symbol];
        if symbol.role == Role::Variable {
            return Some(binding);
        }
        let read_only = if symbol.role == Role::Counter {
            say::counter_is_read_only
        } else {
            say::input_is_read_only
        };
        let message = read_only(&quoted(&symbol.name));
        let error = Diagnostic::new(Kind::CounterModified, name, message)
            .related(symbol.declaration, say::DECLARED_HERE);
        self.unit.report(error.help(say::COPY_IT));
        None
    }

    fn condition(&mut self, condition: &Expr) -> Operand {
        self.expecting(Type::Bool, say::A_CONDITION, condition, |error, _| error)
    }

    /// For a value that stands where a canvas should.
    pub fn offer_digits(&self, error: Diagnostic, found: &Checked) -> Diagnostic {
        if found.ty() != Type::Int || !self.unit.advice.has_functions {
            return error;
        }
        let call = format!("digits({})", self.unit.text(found.span));
        error.help(say::show_digits(&call)).edit(found.span, call)
    }

    pub fn expecting(
        &mut self,
        wanted: Type,
        purpose: Message,
        expr: &Expr,
        explain: impl FnOnce(Diagnostic, (&Unit<'_>, Type)) -> Diagnostic,
    ) -> Operand {
        let found = self.expression(expr);
        if found.ty() == wanted || found.operand.is_error() || wanted == Type::Error {
            return found.operand;
        }
        let mut error = wrong_type(self.dialect.type_names, purpose, wanted, &found);
        if wanted == Type::Canvas {
            error = self.offer_digits(error, &found);
        }
        self.unit.report(explain(error, (self.unit, found.ty())));
        Operand::error()
    }
}
