//! Inputs: those that `use` lines declare, and those that the host gives.

use super::checker::Checker;
use super::tree::Use;
use crate::diagnostic::{Diagnostic, Kind, quoted, say};
use crate::front::shared::near::nearest;
use crate::front::shared::symbols::Role;
use crate::interpreter::fault;
use crate::ir::{Block, Expr, Stmt, Storage, Value, VarId, walk};
use crate::source::{Source, Span};

impl Checker<'_, '_> {
    /// The host's come first, in its order. Each has the value that is known for it, if any.
    pub fn inputs(&mut self, lines: &[Use]) -> Vec<(VarId, Option<Expr>)> {
        // Before any name exists, since a default may use none.
        self.builder.needs_constants = true;
        let mut lines: Vec<_> = lines.iter().map(|line| (line, self.default(line))).collect();
        self.builder.needs_constants = false;
        let mut inputs = Vec::new();
        for given in self.unit.inputs {
            let at = lines.iter().position(|(line, _)| self.unit.text(line.name) == given.name);
            let line = at.map(|at| lines.remove(at).0);
            if let Some(line) = line.filter(|line| line.ty != given.ty) {
                let [declared, found] = [line.ty, given.ty].map(self.dialect.type_names);
                let message = say::wrong_input_type(&quoted(&given.name), &declared.1, &found.1);
                let help = say::give_input_so(&declared.0, &given.name);
                self.unit
                    .report(Diagnostic::new(Kind::TypeMismatch, line.name, message).help(help));
            }
            let (span, ty) = line.map_or((Span::default(), given.ty), |line| (line.name, line.ty));
            inputs.push((self.declare(&given.name, span, ty, Role::Input), given.value.clone()));
        }
        for (line, default) in lines {
            let var = self.declare(self.unit.text(line.name), line.name, line.ty, Role::Input);
            self.builder.variables[var].span = line.name;
            self.unit.symbols.all.last_mut().expect("it was just declared").extent =
                line.name.to(line.default.span);
            if let (Some(previews), Some(Value::Canvas(canvas))) =
                (&mut self.unit.symbols.previews, default.as_ref().and_then(Expr::as_constant))
            {
                previews.note_default(line.name, canvas);
            }
            inputs.push((var, default));
        }
        inputs.iter().for_each(|&(var, _)| self.builder.variables[var].storage = Storage::Input);
        inputs
    }

    fn default(&mut self, line: &Use) -> Option<Expr> {
        self.unit.extension(line.keyword, say::AN_INPUT);
        let (purpose, earlier) =
            (say::default_of(&quoted(self.unit.text(line.name))), self.unit.diagnostics.len());
        let default = self.expecting(line.ty, purpose.clone(), &line.default, |error, _| error);
        for error in self.unit.diagnostics[earlier..]
            .iter_mut()
            .filter(|error| error.kind == Kind::Undeclared)
        {
            error.notes.push(say::DEFAULT_IS_CONSTANT);
        }
        let mut steps = Block::new();
        let default = (!default.is_error()).then(|| default.emit(&mut steps))?;
        if default.as_constant().is_some_and(|value| value.cells() <= Source::MAX_BYTES) {
            return Some(default);
        }
        // Constants are folded unless that fails, or gives too much.
        steps.push(Stmt::Eval(default));
        let mut first = None;
        walk(&steps, &mut |step| {
            step.for_each_node(&mut |node| {
                let values: Option<_> =
                    node.args().iter().map(|arg| arg.as_constant().cloned()).collect();
                let error = || Some(Diagnostic::run_time(&fault(node.op()?, values?)?, node.span));
                first = first.take().or_else(error);
            })
        });
        let too_large = || Diagnostic::new(Kind::Limit, line.default.span, say::DEFAULT_TOO_LARGE);
        self.unit.report(first.unwrap_or_else(too_large).note(say::DEFAULT_COMES_FIRST));
        None
    }

    /// A value that a program with inputs neither declares nor uses is meant for one of them.
    pub fn refuse_idle_inputs(&mut self, lines: &[Use]) {
        let Some(first) = lines.first() else { return };
        let names: Vec<_> = lines.iter().map(|line| self.unit.text(line.name)).collect();
        for symbol in &self.unit.symbols.all {
            if symbol.role == Role::Input
                && symbol.declaration == Span::default()
                && symbol.mentions.is_empty()
            {
                let near = nearest(&symbol.name, names.iter().copied());
                let line = lines
                    .iter()
                    .zip(&names)
                    .find(|(_, name)| Some(**name) == near)
                    .map_or(first, |(line, _)| line);
                let error = Diagnostic::new(
                    Kind::Undeclared,
                    line.name,
                    say::no_such_input(&quoted(&symbol.name)),
                );
                self.unit.diagnostics.push(error.help(match near {
                    Some(near) => say::did_you_mean(&near),
                    None => say::inputs_are(&names.join("`, `")),
                }));
            }
        }
    }
}
