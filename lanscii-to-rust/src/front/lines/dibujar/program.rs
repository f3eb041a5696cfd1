//! Functions, the main block and the `dibujar` block.

use super::grammar::Tree;
use super::state::{Checker, Defined, Dibujar, Place};
use crate::diagnostic::{Diagnostic, Kind, say};
use crate::front::lines::tree::{self, Body};
use crate::front::lines::{Outcome, Rules};
use crate::front::shared::Unit;
use crate::front::shared::builder::Operand;
use crate::front::shared::scopes::redeclared;
use crate::front::shared::symbols::Role;
use crate::front::shared::tree::Expr;
use crate::ir::{Block, Function, FunctionId, Program, Stmt, Type};
use crate::routines::library;
use crate::source::Span;

pub fn check(unit: &mut Unit<'_>, tree: &Tree) -> Program {
    #[cfg(feature = "__ide")]
    crate::front::lines::outline::draw(
        unit,
        &tree.functions,
        &tree.main,
        tree.drawing.as_ref().map(|(_, body)| body),
    );
    let mut checker = Checker::new(unit, Dibujar::new(tree.drawing.is_some()));
    checker.builder.reads_are_inert = true;
    for statement in &tree.main {
        if let tree::Statement::Declare { names, .. } = statement {
            let names: Vec<_> =
                names.iter().map(|&(name, _)| (checker.name(name).into_owned(), name)).collect();
            checker.rules.main_variables.extend(names);
        }
    }
    // Any function may call any other.
    let defined: Vec<_> =
        tree.functions.iter().map(|function| checker.announce(function)).collect();
    defined.into_iter().for_each(|defined| checker.define(defined));

    checker.rules.place = Place::Main;
    let mut main = checker.statements(&tree.main);
    main.extend(
        tree.drawing.as_ref().map(|(keyword, body)| checker.frames(*keyword, &tree.main, body)),
    );
    checker.finish(main)
}

impl<'tree> Checker<'_, '_, 'tree> {
    fn announce(&mut self, function: &'tree tree::Function) -> Defined<'tree> {
        let name = self.name(function.name);
        let result = function.result.map_or(Type::Unit, |result| self.usable_type(result, true));
        let spell = |ty| Dibujar::TYPE_NAMES(ty).0;
        let params: Vec<_> =
            function.params.iter().filter_map(|(ty, _)| ty.map(|name| spell(name.ty))).collect();
        let signature = format!("({}) {}", params.join(", "), spell(result));
        let symbol = self.unit.symbols.add_function(&name, &signature, function.name, function.end);
        let (id, outcome) =
            (FunctionId(self.functions.len() as u32), Outcome::of(function, result));
        self.functions
            .push(Function { span: function.name, ..Function::new(&name, outcome.result()) });

        let defined = Defined { function, id, outcome, symbol };
        if let Some(first) = self.rules.functions.get(&*name) {
            self.unit.report(redeclared(&name, function.name, first.function.name));
        } else if super::builtins::NAMES.contains(&&*name) {
            self.unit.report(Diagnostic::new(
                Kind::Redeclared,
                function.name,
                say::is_built_in(&name),
            ));
        }
        self.rules.functions.entry(name.into_owned()).or_insert(defined);
        defined
    }

    fn define(&mut self, Defined { function, id, outcome, .. }: Defined<'tree>) {
        self.rules.place = Place::Function(outcome, function.name);
        let returns =
            |statement: &tree::Statement| matches!(statement, tree::Statement::Return { .. });
        let gives = tree::never_ends(&function.body)
            || function.body.iter().any(|statement| statement.any(&returns));
        if !gives && !matches!(outcome.ty, Type::Unit | Type::Error) {
            let message = say::never_gives(&self.name(function.name));
            self.unit.report(
                Diagnostic::new(Kind::NeverGives, function.name, message)
                    .help(say::END_WITH_RETORNAR),
            );
        }
        self.scopes.open_function(self.unit);
        let param = |&(ty, name): &(Option<tree::TypeName>, Span)| {
            let ty = ty.map_or(Type::Error, |ty| self.usable_type(ty, false));
            self.declare(name, ty, 0, Role::Parameter)
        };
        let params = function.params.iter().map(param).collect();
        let mut body = self.statements(&function.body);
        self.scopes.close();
        outcome.finish(&mut body);
        let checked = &mut self.functions[id.0 as usize];
        (checked.params, checked.body) = (params, body);
    }

    fn frames(&mut self, keyword: Span, main: &Body, body: &Body) -> Stmt {
        self.rules.place = Place::Drawing;
        self.hide_initialised(main);
        let more = self.routine(&library::NEXT_FRAME, vec![], Type::Bool, keyword);
        let body = self.body(body);
        self.builder.repeat(Block::new(), more, body)
    }

    pub fn retornar(&mut self, keyword: Span, value: Option<&Expr>, block: &mut Block) {
        let Place::Function(outcome, name) = self.rules.place else {
            value.into_iter().for_each(|value| _ = self.expression(value, Some(Type::Error)));
            return self.out_of_place(keyword, say::A_FUNCTION);
        };
        let reason = (name, say::FUNCTION_TYPE_HERE);
        match (value, outcome.ty) {
            (Some(value), ty) => {
                let value = self.expression(value, Some(ty).filter(|&ty| ty != Type::Unit));
                let value = self.converted(value, ty, say::THE_RESULT, Some(reason));
                self.give_back(outcome, value, block);
            }
            (None, Type::Unit | Type::Error) => block.push(outcome.leave()),
            (None, ty) => {
                let message = say::must_give(&Dibujar::TYPE_NAMES(ty).1);
                self.unit.report(
                    Diagnostic::new(Kind::TypeMismatch, keyword, message)
                        .related(reason.0, reason.1),
                );
            }
        }
    }

    pub fn call_named(&mut self, span: Span, args: &[Expr], wanted: Option<Type>) -> Operand {
        let name = self.name(span);
        let error = match self.rules.functions.get(&*name).copied() {
            Some(Defined { function, id, outcome, symbol })
                if function.params.len() == args.len() =>
            {
                self.unit.symbols.all[symbol].mentions.push(span);
                let argument = |(arg, &(ty, param)): (&Expr, &(Option<tree::TypeName>, Span))| {
                    self.assigned(param, ty.map_or(Type::Error, |name| name.ty), arg, param)
                };
                let args = args.iter().zip(&function.params).map(argument).collect();
                return self.call((id, outcome), args, [span, function.name], wanted);
            }
            Some(Defined { function, .. }) => self
                .wrong_count(span, (function.params.len(), function.params.len()), args.len())
                .related(function.name, say::DEFINED_HERE),
            None => match self.builtin(&name, span, args, wanted) {
                Ok(result) => return result,
                Err(error) => *error,
            },
        };
        args.iter().for_each(|arg| _ = self.expression(arg, Some(Type::Error)));
        self.fail(error)
    }
}
