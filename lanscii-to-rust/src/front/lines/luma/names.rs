//! Variables, which exist from their first assignment, and the functions that share their names.

use super::state::{Checker, Luma};
use crate::diagnostic::{Diagnostic, Kind, quoted, say};
use crate::front::lines::Rules;
use crate::front::lines::habits::meant_truth;
use crate::front::lines::tree::{Body, Function, Statement};
use crate::front::shared::builder::Operand;
use crate::front::shared::scopes::{Binding, Scopes, redeclared};
use crate::front::shared::symbols::Role;
use crate::front::shared::tree::Expr;
use crate::ir::{Block, Stmt, Storage, Type};
use crate::source::Span;

impl<'tree> Checker<'_, '_, 'tree> {
    pub fn list_functions(&mut self, tree: &'tree Body) {
        for statement in tree {
            if let Statement::Assign { name, .. } = *statement {
                let text = self.name(name).into_owned();
                self.rules.names.first_assignments.entry(text).or_insert(name);
            }
            let Statement::Function(function) = statement else { continue };
            for ty in function.params.iter().filter_map(|(ty, _)| *ty) {
                self.unit.extension(ty.span, say::A_TYPED_PARAMETER);
            }
            let (name, names) = (self.name(function.name), &mut self.rules.names);
            match names.by_name.get(&*name) {
                Some(&first) => self.unit.report(redeclared(
                    &name,
                    function.name,
                    names.functions[first].0.name,
                )),
                None => _ = names.by_name.insert(name.to_string(), names.functions.len()),
            }
            names.functions.push((
                function,
                self.unit.symbols.add_function(&name, "", function.name, function.end),
            ));
        }
    }

    /// Checks something inside a function, with no variables of its own yet.
    pub fn inside<T>(&mut self, function: &Function, check: impl FnOnce(&mut Self) -> T) -> T {
        let mut outer = Some(std::mem::take(&mut self.scopes));
        let names = &mut self.rules.names;
        if names.function.is_none() {
            names.globals = outer.take();
        }
        let (outer_function, outer_declarations) =
            (names.function.replace(function.name), self.take_declarations());
        let result = check(self);
        let names = &mut self.rules.names;
        (names.function, names.declarations) = (outer_function, outer_declarations);
        self.scopes = outer.or_else(|| names.globals.take()).unwrap_or_default();
        result
    }

    /// Variables outlive the `si` or `mientras` that first assigns them, so all come first.
    pub fn take_declarations(&mut self) -> Block {
        std::mem::take(&mut self.rules.names.declarations)
    }

    pub fn declare(&mut self, span: Span, ty: Type, role: Role) -> Binding {
        let (name, spelling) = (self.name(span), Luma::TYPE_NAMES(ty).0);
        let names = &mut self.rules.names;
        if let Some(&function) = names.by_name.get(&*name) {
            let function = names.functions[function].0.name;
            let mut uses = [(span, say::A_VARIABLE_HERE), (function, say::A_FUNCTION_HERE)];
            uses.sort_by_key(|&(span, _)| span);
            let [first, second] = uses;
            let message = say::function_and_variable(&quoted(&name));
            self.unit.report(
                Diagnostic::new(Kind::Redeclared, second.0, message)
                    .label(second.1)
                    .related(first.0, first.1),
            );
        }
        let symbol = *names
            .symbols
            .entry(span)
            .or_insert_with(|| self.unit.symbols.add(&name, "", role, span));
        self.unit.symbols.all[symbol].add_type(spelling);
        let binding = Binding { var: self.builder.variables.add(name, ty), ty, symbol };
        names.declarations.extend((role == Role::Variable).then(|| Stmt::declare(binding.var)));
        self.scopes.declare(self.unit, binding);
        binding
    }

    fn variable(&mut self, span: Span) -> Option<Binding> {
        let name = self.name(span);
        let binding = self.scopes.find(&name).or_else(|| {
            let above = |global: &Binding| {
                Some(self.unit.symbols.all[global.symbol].declaration) < self.rules.names.function
            };
            let global = self.rules.names.globals.as_ref()?.find(&name).filter(above)?;
            self.builder.variables[global.var].storage = Storage::Global;
            Some(global)
        })?;
        self.unit.symbols.all[binding.symbol].mentions.push(span);
        Some(binding)
    }

    pub fn assign(&mut self, name: Span, value: &Expr, block: &mut Block) {
        let value = self.expression(value, None);
        let Binding { var, ty, symbol } =
            self.variable(name).unwrap_or_else(|| self.declare(name, value.ty(), Role::Variable));
        let reason = (self.unit.symbols.all[symbol].declaration, say::TYPE_COMES_FROM_HERE);
        let value = self.value_for(name, value, ty, reason);
        self.builder.assign(block, var, value);
    }

    /// A variable or a call, by its name and its whole. `args` is `None` if there are no parentheses.
    pub fn named(
        &mut self,
        [span, whole]: [Span; 2],
        args: Option<&[Expr]>,
        wanted: Option<Type>,
    ) -> Operand {
        let name = self.name(span);
        let function = self.rules.names.by_name.get(&*name).copied();
        let is_call = args.is_some() || wanted == Some(Type::Unit);
        let variable = if is_call && function.is_some() { None } else { self.variable(span) };
        if let Some(binding) = variable.filter(|_| !is_call) {
            return self.read(binding, span);
        }
        let args: Vec<_> =
            args.unwrap_or_default().iter().map(|arg| self.expression(arg, None)).collect();
        let error =
            match (variable, function.map(|index| (index, self.rules.names.functions[index]))) {
                (Some(variable), _) => {
                    Diagnostic::new(Kind::TypeMismatch, span, say::not_a_function(&quoted(&name)))
                        .related(
                            self.unit.symbols.all[variable.symbol].declaration,
                            say::FIRST_ASSIGNED_HERE,
                        )
                }
                (None, Some((_, (function, _)))) if span < function.name => {
                    Diagnostic::new(Kind::Undeclared, span, say::called_too_early(&quoted(&name)))
                        .related(function.name, say::DEFINED_HERE)
                        .help(say::MOVE_THE_DEFINITION)
                }
                (None, Some((index, (_, symbol)))) => {
                    self.unit.symbols.all[symbol].mentions.push(span);
                    return self.call_function(index, span, args, wanted);
                }
                (None, None) => {
                    let mut error = self.unknown(&name, span);
                    // A keyword that stands for a value takes no parentheses.
                    error
                        .edits
                        .iter_mut()
                        .filter(|edit| ["lee", "verdadero", "falso"].contains(&&*edit.text))
                        .for_each(|edit| edit.span = whole);
                    match super::habits::meant_keyword(&name)
                        .filter(|_| error.help.is_none() && wanted == Some(Type::Unit))
                    {
                        Some(keyword) => error.suggest(span, keyword),
                        None => error,
                    }
                }
            };
        self.fail(error)
    }

    fn unknown(&self, name: &str, span: Span) -> Diagnostic {
        let names = &self.rules.names;
        let functions = names
            .functions
            .iter()
            .take(50)
            .map(|&(_, symbol)| self.unit.symbols.all[symbol].name.as_str());
        let globals = names.globals.iter().flat_map(Scopes::names).take(50);
        let words: Vec<_> = ["verdadero", "falso", "escribe", "lee"]
            .into_iter()
            .chain(functions)
            .chain(globals)
            .collect();
        match names.first_assignments.get(name).filter(|_| names.function.is_some()) {
            Some(&later) => Diagnostic::new(Kind::Undeclared, span, say::undeclared(&quoted(name)))
                .related(later, say::FIRST_ASSIGNED_HERE)
                .note(say::SEES_ONLY_ABOVE),
            None if let Some(truth) = meant_truth(name) => {
                Diagnostic::new(Kind::Undeclared, span, say::undeclared(&quoted(name)))
                    .suggest(span, if truth { Luma::TRUTH } else { "falso" })
            }
            None => self.scopes.undeclared(self.unit, name, span, &words),
        }
    }
}
