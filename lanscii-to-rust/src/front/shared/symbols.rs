//! The names that a program declares, and where each is used.

use super::previews::Previews;
use crate::diagnostic::{Message, say};
use crate::source::Span;

#[derive(Default)]
pub struct Symbols {
    pub all: Vec<Symbol>,
    pub scopes: Vec<Scope>,
    /// If this is `Some`, the checker fills it in.
    pub previews: Option<Previews>,
}

/// A scope that has symbols, or has one inside that does.
pub enum Scope {
    Program,
    Function,
    /// With the scope around it.
    Inner(usize),
}

#[derive(Debug)]
pub struct Symbol {
    pub name: String,
    /// As the language spells it.
    pub ty: String,
    pub role: Role,
    pub declaration: Span,
    /// Of a function or an input, its whole definition.
    pub extent: Span,
    /// A function has none.
    pub scope: Option<usize>,
    /// Every other place that names it.
    pub mentions: Vec<Span>,
    pub is_read: bool,
    /// How many instructions give it a value.
    pub assignments: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Variable,
    Counter,
    Parameter,
    Function,
    /// Declared by `use`.
    Input,
}

impl Role {
    pub fn name(self) -> Message {
        match self {
            Self::Variable => say::VARIABLE,
            Self::Counter => say::LOOP_COUNTER,
            Self::Parameter => say::PARAMETER,
            Self::Function => say::FUNCTION,
            Self::Input => say::INPUT,
        }
    }
}

impl Symbol {
    /// Every place that names it.
    pub fn places(&self) -> impl Iterator<Item = Span> {
        std::iter::once(self.declaration).chain(self.mentions.iter().copied())
    }

    /// In a generic function, a name has a type for each instance.
    pub fn add_type(&mut self, ty: &str) {
        if self.ty.is_empty() || self.ty == "?" {
            self.ty = ty.to_owned();
        } else if ty != "?" && !self.ty.split(" | ").any(|known| known == ty) {
            self.ty += &format!(" | {ty}");
        }
    }
}

impl Symbols {
    pub fn add(&mut self, name: &str, ty: &str, role: Role, declaration: Span) -> usize {
        let (name, ty, mentions) = (name.to_owned(), ty.to_owned(), Vec::new());
        self.all.push(Symbol {
            name,
            ty,
            role,
            declaration,
            extent: declaration,
            mentions,
            scope: None,
            is_read: false,
            assignments: 0,
        });
        self.all.len() - 1
    }

    pub fn assigned_once(&self) -> impl Iterator<Item = Span> {
        self.all.iter().filter(|symbol| symbol.assignments == 1).map(|symbol| symbol.declaration)
    }

    pub fn add_function(&mut self, name: &str, ty: &str, declaration: Span, end: Span) -> usize {
        let symbol = self.add(name, ty, Role::Function, declaration);
        self.all[symbol].extent = declaration.to(end);
        symbol
    }
}
