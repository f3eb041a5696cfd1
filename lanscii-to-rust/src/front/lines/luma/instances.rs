//! Checks each function once for each list of argument types, and infers its result.
//!
//! A recursive call whose result is not known yet gives the error type, without an error. The
//! first `devuelve` that escapes it fixes the result, and then the function is checked again.

use super::state::{Active, Checker, Key, Luma};
use crate::diagnostic::{Diagnostic, Kind, Message, quoted, say};
use crate::front::lines::tree::{self, Statement};
use crate::front::lines::{Outcome, Rules};
use crate::front::shared::builder::Operand;
use crate::front::shared::signature::Checked;
use crate::front::shared::symbols::Role;
use crate::front::shared::tree::Expr;
use crate::ir::{Block, Function, FunctionId, Type};
use crate::source::Span;

/// A generic call is checked inside its caller's check, so chains of them use the stack.
const MAX_DEPTH: usize = 8000;

/// Recursion that permutes its arguments' types could ask for any number of instances.
const MAX_CHECKS_PER_FUNCTION: usize = 500;

/// The source that all instances after each function's first may add up to.
const MAX_REPEATED_BYTES: usize = 2 << 20;

impl<'tree> Checker<'_, '_, 'tree> {
    /// A function without untyped parameters is checked where it stands.
    pub fn define(&mut self, name: Span) {
        let index =
            self.rules.names.functions.partition_point(|(function, _)| function.name < name);
        let declared = self.definition(index).params.iter().map(|(ty, _)| ty.map(|name| name.ty));
        if let Some(types) = declared.collect() {
            self.instance((index, types), None);
        }
    }

    pub fn call_function(
        &mut self,
        index: usize,
        name: Span,
        args: Vec<Checked>,
        wanted: Option<Type>,
    ) -> Operand {
        let function = self.definition(index);
        if args.len() != function.params.len() {
            return self.fail(
                self.wrong_count(name, (function.params.len(), function.params.len()), args.len())
                    .related(function.name, say::DEFINED_HERE),
            );
        }
        let argument = |(arg, &(declared, param)): (Checked, &(Option<tree::TypeName>, Span))| {
            let ty = declared.map_or(arg.ty(), |name| name.ty);
            self.value_for(param, arg, ty, (param, say::DECLARED_HERE))
        };
        let args: Vec<_> = args.into_iter().zip(&function.params).map(argument).collect();
        if args.iter().any(Operand::is_error) {
            return Operand::error();
        }
        let generic = function.params.iter().any(|(ty, _)| ty.is_none());
        match self
            .instance((index, args.iter().map(Operand::ty).collect()), generic.then_some(name))
        {
            Some(instance) => self.call(instance, args, [name, function.name], wanted),
            None => Operand::error(),
        }
    }

    pub fn devuelve(&mut self, keyword: Span, value: Option<&Expr>, block: &mut Block) {
        let value = value.map(|value| self.expression(value, None));
        let Some(active) = self.rules.instances.active.last_mut() else {
            return self.out_of_place(keyword, say::A_FUNCTION);
        };
        let Some(value) = value else {
            // It is written differently once the result's type is known.
            let (outcome, inferring) = (active.outcome, active.inferring);
            self.wait_for(self.rules.instances.active.len() - 1, inferring);
            return block.push(outcome.leave());
        };
        if active.inferring && !value.operand.is_error() {
            (active.outcome, active.inferring, active.first_result) =
                (active.outcome.with_type(value.ty()), false, value.span);
        }
        let (outcome, first) = (active.outcome, active.first_result);
        let value = self.converted(
            value,
            outcome.ty,
            say::THE_RESULT,
            Some((first, say::TYPE_COMES_FROM_HERE)),
        );
        self.give_back(outcome, value, block);
    }

    /// Checks the names in generic functions that were never called, and names the instances.
    pub fn finish_instances(&mut self) {
        for index in 0..self.rules.names.functions.len() {
            if !self.rules.instances.checks.contains_key(&index) {
                let types = self
                    .definition(index)
                    .params
                    .iter()
                    .map(|(ty, _)| ty.map_or(Type::Error, |name| name.ty))
                    .collect();
                if let Some((id, _)) = self.instance((index, types), None) {
                    self.functions[id.0 as usize].body.clear();
                }
            }
        }
        let mut done: Vec<_> = std::mem::take(&mut self.rules.instances.done).into_iter().collect();
        done.sort_by_key(|&((index, _), (id, _))| (index, id));
        for family in done.chunk_by(|a, b| a.0.0 == b.0.0) {
            for ((index, types), (id, outcome)) in family {
                let spellings: Vec<_> = types.iter().map(|&ty| Luma::TYPE_NAMES(ty).0).collect();
                let signature =
                    format!("({}) {}", spellings.join(", "), Luma::TYPE_NAMES(outcome.ty).0);
                self.unit.symbols.all[self.rules.names.functions[*index].1]
                    .add_type(signature.trim_end());
                if family.len() > 1 {
                    self.functions[id.0 as usize].name += &format!("_{}", spellings.join("_"));
                }
            }
        }
        self.unit.diagnostics.append(&mut self.rules.instances.settled);
    }

    fn definition(&self, index: usize) -> &'tree tree::Function {
        self.rules.names.functions[index].0
    }

    fn instance(&mut self, key: Key, call: Option<Span>) -> Option<(FunctionId, Outcome)> {
        let instances = &mut self.rules.instances;
        if let Some(&done) = instances.done.get(&key) {
            return Some(done);
        }
        // Only a function's own instances can lead back to it, and they are innermost.
        let mut family = instances
            .active
            .iter()
            .enumerate()
            .rev()
            .take_while(|(_, active)| active.key.0 == key.0);
        if let Some((position, &Active { id, outcome, inferring, .. })) =
            family.find(|(_, active)| active.key == key)
        {
            self.wait_for(position, inferring);
            return Some((id, outcome));
        }
        let function = self.definition(key.0);
        self.within_limits(key.0, call.unwrap_or(function.name))?;

        let gives =
            |statement: &Statement| matches!(statement, Statement::Return { value: Some(_), .. });
        let inferring = function.body.iter().any(|statement| statement.any(&gives));
        let outcome = Outcome::of(function, if inferring { Type::Error } else { Type::Unit });
        let id = FunctionId(self.functions.len() as u32);
        self.functions.push(Function::new(&self.name(function.name), Type::Unit));
        let position = self.rules.instances.active.len();
        let first_result = Span::default();
        self.rules.instances.active.push(Active {
            key,
            id,
            outcome,
            inferring,
            first_result,
            call,
            waits_for: None,
        });

        let outer_diagnostics = std::mem::take(&mut self.unit.diagnostics);
        let mut checked = self.check_body(function, position);
        if self.rules.instances.active[position].waits_for == Some(position) {
            self.conclude_inference(function, position);
            checked = self.check_body(function, position);
        }
        let diagnostics = std::mem::replace(&mut self.unit.diagnostics, outer_diagnostics);
        let diagnostics: Vec<_> =
            diagnostics.into_iter().map(|diagnostic| self.with_calls(diagnostic)).collect();

        let Active { key, outcome, waits_for, .. } =
            self.rules.instances.active.pop().expect("just pushed");
        match waits_for {
            // The instance that it waits for will be checked again, and this one with it.
            Some(outer) => self.wait_for(outer, true),
            None => {
                self.functions[id.0 as usize] = checked;
                self.rules.instances.done.insert(key, (id, outcome));
                self.rules.instances.settled.extend(diagnostics);
            }
        }
        Some((id, outcome))
    }

    fn check_body(&mut self, function: &tree::Function, position: usize) -> Function {
        let types = self.rules.instances.active[position].key.1.clone();
        let (params, mut body) = self.inside(function, |checker| {
            checker.scopes.open_function(checker.unit);
            let params = function
                .params
                .iter()
                .zip(types)
                .map(|(&(_, name), ty)| checker.declare(name, ty, Role::Parameter).var)
                .collect();
            let body = checker.statements(&function.body);
            (params, checker.take_declarations().into_iter().chain(body).collect())
        });
        let outcome = self.rules.instances.active[position].outcome;
        outcome.finish(&mut body);
        Function {
            params,
            body,
            span: function.name,
            ..Function::new(&self.name(function.name), outcome.result())
        }
    }

    /// Discards the first check, which has found all there is to find about the result.
    fn conclude_inference(&mut self, function: &tree::Function, position: usize) {
        let unexplained = !self.unit.has_errors() && self.rules.instances.settled.is_empty();
        self.unit.diagnostics.clear();
        let active = &mut self.rules.instances.active[position];
        active.waits_for = None;
        if std::mem::take(&mut active.inferring)
            && unexplained
            && !active.key.1.contains(&Type::Error)
        {
            let message = say::unknown_result(&quoted(&self.name(function.name)));
            let error = Diagnostic::new(Kind::TypeMismatch, function.name, message);
            self.unit.report(error.help(say::ADD_A_BASE_CASE));
        }
    }

    fn wait_for(&mut self, position: usize, inferring: bool) {
        if let Some(innermost) = self.rules.instances.active.last_mut().filter(|_| inferring) {
            innermost.waits_for =
                Some(innermost.waits_for.map_or(position, |earlier| earlier.min(position)));
        }
    }

    fn within_limits(&mut self, index: usize, span: Span) -> Option<()> {
        let length = self.definition(index).name.to(self.definition(index).end).range().len();
        let instances = &mut self.rules.instances;
        let checks = instances.checks.entry(index).or_default();
        instances.repeated_bytes += if *checks > 0 { length } else { 0 };
        *checks += 1;
        let message = match () {
            () if instances.exhausted => return None,
            () if *checks > MAX_CHECKS_PER_FUNCTION => {
                say::too_many_instances(&MAX_CHECKS_PER_FUNCTION)
            }
            () if instances.repeated_bytes > MAX_REPEATED_BYTES => say::INSTANCES_TOO_LONG,
            () if self.depth > MAX_DEPTH => say::GENERICS_TOO_DEEP,
            () => return Some(()),
        };
        instances.exhausted = true;
        instances.settled.push(Diagnostic::new(Kind::Limit, span, message).help(say::GIVE_TYPES));
        None
    }

    /// Shows the calls that chose the types behind a type error.
    fn with_calls(&self, diagnostic: Diagnostic) -> Diagnostic {
        let calls = self
            .rules
            .instances
            .active
            .iter()
            .rev()
            .map_while(|active| Some((active.call?, &active.key.1)));
        let relevant = if diagnostic.kind == Kind::TypeMismatch { 3 } else { 0 };
        calls.take(relevant).fold(diagnostic, |diagnostic, (call, types)| {
            let mut phrases: Vec<_> = types.iter().map(|&ty| Luma::TYPE_NAMES(ty).1).collect();
            let last_two =
                Message::joined(phrases.split_off(types.len().saturating_sub(2)), &say::AND);
            let list = Message::joined(phrases.into_iter().chain([last_two]), &", ");
            diagnostic.related(call, say::when_called_with(&list))
        })
    }
}
