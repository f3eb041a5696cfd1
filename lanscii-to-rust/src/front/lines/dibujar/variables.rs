//! Variables and arrays.

use lanscii_runtime::support::{Color, Decimal, Texture};

use super::state::{Checker, Dibujar, Place};
use crate::diagnostic::{Diagnostic, Kind, quoted, say};
use crate::front::lines::Rules;
use crate::front::lines::habits::meant_truth;
use crate::front::lines::tree::{Body, Start, Statement, TypeName};
use crate::front::shared::builder::Operand;
use crate::front::shared::scopes::Binding;
use crate::front::shared::signature::Checked;
use crate::front::shared::symbols::Role;
use crate::front::shared::tree::{Expr, Step};
use crate::ir::{Block, Op, Stmt, Type, Value, VarId};
use crate::routines::array;
use crate::source::Span;

impl Checker<'_, '_, '_> {
    pub fn usable_type(&mut self, TypeName { ty, span }: TypeName, is_result: bool) -> Type {
        if ty == Type::Texture {
            self.needs_drawing(span);
        }
        if ty == Type::Unit && !is_result {
            self.unit.report(Diagnostic::new(Kind::TypeMismatch, span, say::NADA_VARIABLE));
            return Type::Error;
        }
        ty
    }

    pub fn needs_drawing(&mut self, span: Span) {
        if !self.rules.draws {
            let message = say::needs_drawing(&self.unit.text(span));
            self.unit.report(Diagnostic::new(Kind::Misplaced, span, message));
        }
    }

    /// `dimensions` is 0 unless it is an array, whose cells have the type.
    pub fn declare(&mut self, span: Span, ty: Type, dimensions: usize, role: Role) -> VarId {
        let (name, mut spelling) = (self.name(span), Dibujar::TYPE_NAMES(ty).0.to_owned());
        spelling.extend((dimensions > 0).then(|| format!("[{}]", ",".repeat(dimensions - 1))));
        let ty = if dimensions > 0 && ty != Type::Error { Type::Array(ty.interned()) } else { ty };
        let (symbol, var) = (
            self.unit.symbols.add(&name, &spelling, role, span),
            self.builder.variables.add(name, ty),
        );
        self.rules.dimensions.insert(var, dimensions);
        self.scopes.declare(self.unit, Binding { var, ty, symbol });
        var
    }

    pub fn declaration(&mut self, ty: TypeName, names: &[(Span, Start)], block: &mut Block) {
        let (written, ty) = (ty.span, self.usable_type(ty, false));
        for &(name, ref start) in names {
            let (value, dimensions) = match start {
                Start::Zero => (zero(ty, name), 0),
                Start::Value(value) => (self.assigned(name, ty, value, written), 0),
                Start::Array(sizes) => {
                    let args = sizes
                        .iter()
                        .map(|size| self.value(size, Type::Int, say::A_SIZE))
                        .chain([zero(ty, name)])
                        .collect();
                    (
                        self.routine(&array::FILLED, args, Type::Array(ty.interned()), name),
                        sizes.len(),
                    )
                }
            };
            let var = self.declare(name, ty, dimensions, Role::Variable);
            block.push(Stmt::declare(var));
            self.builder.assign(block, var, value);
        }
    }

    /// The `dibujar` block sees only those variables of the main block that start without a value.
    pub fn hide_initialised(&mut self, main: &Body) {
        for statement in main {
            let Statement::Declare { names, .. } = statement else { continue };
            self.rules.hidden.extend(
                names
                    .iter()
                    .filter(|(_, start)| matches!(start, Start::Value(_)))
                    .map(|&(name, _)| name),
            );
        }
    }

    fn resolve(&mut self, span: Span) -> Option<Binding> {
        let name = self.name(span);
        if let Some(error) = self.likely_slip(&name, span) {
            self.unit.report(error);
            return None;
        }
        let binding = self.scopes.resolve(self.unit, &name, span, &["verdad", "falso"])?;
        let symbol = &mut self.unit.symbols.all[binding.symbol];
        if matches!(self.rules.place, Place::Drawing)
            // One error for each is enough, and then it counts as shared.
            && self.rules.hidden.remove(&symbol.declaration)
        {
            let error =
                Diagnostic::new(Kind::Undeclared, span, say::hidden_while_drawing(&quoted(&name)))
                    .related(symbol.declaration, say::DECLARED_WITH_A_VALUE)
                    .help(say::TO_SHARE_IT);
            self.unit.report(error);
            return None;
        }
        Some(binding)
    }

    fn likely_slip(&self, name: &str, span: Span) -> Option<Diagnostic> {
        if self.scopes.find(name).is_some() {
            return None;
        }
        let error = Diagnostic::new(Kind::Undeclared, span, say::undeclared(&quoted(name)));
        match (self.rules.main_variables.get(name), self.rules.place) {
            (Some(&outside), Place::Function(..)) => {
                Some(error.related(outside, say::BELONGS_TO_MAIN).help(say::PASS_IT))
            }
            _ => meant_truth(name)
                .map(|truth| error.suggest(span, if truth { Dibujar::TRUTH } else { "falso" })),
        }
    }

    pub fn variable(&mut self, name: Span) -> Operand {
        self.resolve(name).map_or_else(Operand::error, |binding| self.read(binding, name))
    }

    pub fn assign(&mut self, name: Span, value: &Expr, block: &mut Block) {
        let binding = self.resolve(name);
        let (mut ty, declaration) = binding
            .map_or((Type::Error, name), |b| (b.ty, self.unit.symbols.all[b.symbol].declaration));
        if let Type::Array(_) = ty {
            let error = Diagnostic::new(Kind::TypeMismatch, name, say::WHOLE_ARRAY);
            self.unit.report(error.help(say::assign_cells(&self.name(name))));
            ty = Type::Error;
        }
        let value = self.assigned(name, ty, value, declaration);
        binding
            .into_iter()
            .zip([value])
            .for_each(|(binding, value)| self.builder.assign(block, binding.var, value));
    }

    pub fn assigned(&mut self, name: Span, ty: Type, value: &Expr, declaration: Span) -> Operand {
        let value = self.expression(value, Some(ty));
        self.value_for(name, value, ty, (declaration, say::DECLARED_HERE))
    }

    pub fn change(&mut self, name: Span, step: &Step, block: &mut Block) {
        let Some(binding) = self.resolve(name) else { return };
        let current = Checked { operand: self.read(binding, name), span: name };
        if !matches!(binding.ty, Type::Int | Type::Decimal | Type::Error) {
            let error = crate::front::shared::signature::wrong_operands(
                self.unit,
                Dibujar::TYPE_NAMES,
                step,
                &[current],
            );
            return self.unit.report(error);
        }
        let changed = self.operate(
            step,
            vec![current, Checked { operand: Operand::constant(1, step.span), span: step.span }],
        );
        self.builder.assign(block, binding.var, changed.operand);
    }

    pub fn cell(&mut self, name: Span, indices: &[Expr]) -> Operand {
        let (args, ty) = self.indexed(name, indices);
        self.routine(&array::CELL, args, ty, name)
    }

    pub fn set_cell(&mut self, name: Span, indices: &[Expr], value: &Expr, block: &mut Block) {
        let (mut args, ty) = self.indexed(name, indices);
        args.push(self.value(value, ty, say::a_cell_of(&quoted(&self.name(name)))));
        self.builder.perform(block, Op::routine(&array::SET), args, name);
    }

    /// The array and its indices, and the type of its cells.
    fn indexed(&mut self, name: Span, indices: &[Expr]) -> (Vec<Operand>, Type) {
        let mut array = self.variable(name);
        let dimensions =
            array.expr().as_variable().map_or(indices.len(), |var| self.rules.dimensions[&var]);
        if dimensions != indices.len() {
            let (variable, given) = (quoted(&self.name(name)), indices.len());
            let problem = match dimensions {
                0 => say::not_an_array(&variable),
                1 => say::takes_one_index(&variable, &given),
                _ => say::takes_indices(&variable, &dimensions, &given),
            };
            array = self.fail(Diagnostic::new(Kind::TypeMismatch, name, problem));
        }
        let ty = if let Type::Array(&cell) = array.ty() { cell } else { Type::Error };
        (
            [array]
                .into_iter()
                .chain(indices.iter().map(|index| self.value(index, Type::Int, say::AN_INDEX)))
                .collect(),
            ty,
        )
    }
}

fn zero(ty: Type, span: Span) -> Operand {
    let value: Value = match ty {
        Type::Int => 0.into(),
        Type::Bool => false.into(),
        Type::Char => '\0'.into(),
        Type::Text => String::new().into(),
        Type::Decimal => Decimal::ZERO.into(),
        Type::Color => Color::default().into(),
        Type::Texture => Texture::default().into(),
        _ => return Operand::error(),
    };
    Operand::constant(value, span)
}
