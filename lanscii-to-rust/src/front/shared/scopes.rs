//! Which variable a name means, and the errors about names.

use std::collections::{HashMap, HashSet};

use super::near::nearest;
use super::symbols::{Role, Scope};
use crate::diagnostic::{Diagnostic, Kind, quoted, say};
use crate::front::shared::Unit;
use crate::ir::{Type, VarId};
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct Binding {
    pub var: VarId,
    pub ty: Type,
    /// Its index among the unit's symbols.
    pub symbol: usize,
}

#[derive(Default)]
pub struct Scopes {
    /// In order of declaration, each with the entry that it hides.
    entries: Vec<(String, Binding, Option<usize>)>,
    visible: HashMap<String, usize>,
    /// Where each open scope starts in `entries`.
    starts: Vec<usize>,
    /// The index among the unit's scopes of the outer ones, as far as they have been noted there.
    noted: Vec<usize>,
    /// The latest declaration of each name whose scope has ended.
    ended: HashMap<String, usize>,
    /// Undeclared names that one error has spoken for.
    excused: HashSet<String>,
}

impl Scopes {
    pub fn open(&mut self) {
        self.starts.push(self.entries.len());
    }

    pub fn open_function(&mut self, unit: &mut Unit<'_>) {
        self.note(unit);
        self.open();
        self.noted.push(unit.symbols.scopes.len());
        unit.symbols.scopes.push(Scope::Function);
    }

    /// Returns the innermost.
    fn note(&mut self, unit: &mut Unit<'_>) -> Option<usize> {
        while self.noted.len() < self.starts.len() {
            unit.symbols
                .scopes
                .push(self.noted.last().map_or(Scope::Program, |&outer| Scope::Inner(outer)));
            self.noted.push(unit.symbols.scopes.len() - 1);
        }
        self.noted.last().copied()
    }

    pub fn close(&mut self) {
        self.noted.truncate(self.starts.len().saturating_sub(1));
        for (name, binding, hidden) in self.entries.drain(self.starts.pop().unwrap_or(0)..) {
            match hidden {
                Some(outer) => self.visible.insert(name.clone(), outer),
                None => self.visible.remove(&name),
            };
            self.ended.insert(name, binding.symbol);
        }
    }

    pub fn find(&self, name: &str) -> Option<Binding> {
        self.visible.get(name).map(|&index| self.entries[index].1)
    }

    /// The latest first.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.entries.iter().rev().map(|(name, ..)| name.as_str())
    }

    pub fn declare(&mut self, unit: &mut Unit<'_>, binding: Binding) {
        unit.symbols.all[binding.symbol].scope = self.note(unit);
        let symbol = &unit.symbols.all[binding.symbol];
        let (name, span) = (symbol.name.clone(), symbol.declaration);
        let hidden = self.visible.get(&name).copied();
        if let Some(index) = hidden.filter(|index| Some(index) >= self.starts.last()) {
            let first = &mut self.entries[index].1;
            unit.report(redeclared(&name, span, unit.symbols.all[first.symbol].declaration));
            // Later uses could mean either, so they must not be errors.
            if first.ty != binding.ty {
                first.ty = Type::Error;
            }
            return;
        }
        self.visible.insert(name.clone(), self.entries.len());
        self.entries.push((name, binding, hidden));
    }

    /// Finds a name and notes the mention, or reports it. `words` are further things it may be a slip for.
    pub fn resolve(
        &self,
        unit: &mut Unit<'_>,
        name: &str,
        span: Span,
        words: &[&str],
    ) -> Option<Binding> {
        let binding = self.find(name);
        match binding {
            Some(binding) => unit.symbols.all[binding.symbol].mentions.push(span),
            None if self.excused.contains(name) => {}
            None => unit.report(self.undeclared(unit, name, span, words)),
        }
        binding
    }

    /// Returns whether it is new.
    pub fn excuse(&mut self, name: &str) -> bool {
        self.excused.insert(name.to_owned())
    }

    pub fn undeclared(
        &self,
        unit: &Unit<'_>,
        name: &str,
        span: Span,
        words: &[&str],
    ) -> Diagnostic {
        let error = Diagnostic::new(Kind::Undeclared, span, say::undeclared(&quoted(name)));
        if let Some(symbol) = self.ended.get(name).map(|&symbol| &unit.symbols.all[symbol]) {
            let extent = if symbol.role == Role::Counter {
                say::ONLY_IN_ITS_LOOP
            } else {
                say::ONLY_IN_ITS_BLOCK
            };
            error.related(symbol.declaration, extent)
        } else if let Some(near) = nearest(name, words.iter().copied().chain(self.names())) {
            error.suggest(span, near)
        } else {
            error
        }
    }
}

pub fn redeclared(name: &str, span: Span, first: Span) -> Diagnostic {
    Diagnostic::new(Kind::Redeclared, span, say::redeclared(&quoted(name)))
        .label(say::DECLARED_AGAIN)
        .related(first, say::FIRST_DECLARED)
}

/// Warns about each variable that is never read, unless its name starts with `_`.
pub fn warn_unused(unit: &mut Unit<'_>, counters_too: bool) {
    if unit.has_errors() {
        return;
    }
    for symbol in
        unit.symbols.all.iter().filter(|symbol| !symbol.is_read && !symbol.name.starts_with('_'))
    {
        let is_own_input = symbol.role == Role::Input && symbol.declaration != Span::default();
        if symbol.role == Role::Variable
            || is_own_input
            || (counters_too && symbol.role == Role::Counter)
        {
            let (role, name) = (symbol.role.name(), quoted(&symbol.name));
            let message = if symbol.mentions.is_empty() {
                say::never_used(&role, &name)
            } else {
                say::never_read(&role, &name)
            };
            unit.diagnostics.push(Diagnostic::new(Kind::Unused, symbol.declaration, message));
        }
    }
}
