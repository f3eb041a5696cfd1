//! The names that a program declares, and where each is used.

use std::collections::HashMap;

use lanscii_runtime::Canvas;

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
            mentions,
            scope: None,
            is_read: false,
            assignments: 0,
        });
        self.all.len() - 1
    }
}

/// The canvases that are known without running the program, for an editor to show.
pub struct Previews {
    /// The variables that only one instruction assigns, by their declarations.
    variables: HashMap<Span, Option<Canvas>>,
    expressions: Vec<(Span, Canvas)>,
    /// For each name that is assigned to, the place of its value's last operation.
    values: HashMap<Span, Span>,
}

impl Previews {
    /// A larger value is not followed through variables, where it could double at every step.
    const MAX_CELLS: usize = 20_000;

    /// `earlier` are the symbols from a first check of the same source.
    pub fn new(earlier: &Symbols) -> Self {
        let constant = earlier.all.iter().filter(|symbol| symbol.assignments == 1);
        Self {
            variables: constant.map(|symbol| (symbol.declaration, None)).collect(),
            expressions: Vec::new(),
            values: HashMap::new(),
        }
    }

    pub fn note_expression(&mut self, span: Span, canvas: &Canvas) {
        self.expressions.push((span, canvas.clone()));
    }

    pub fn note_value(&mut self, name: Span, value: Span) {
        self.values.insert(name, value);
    }

    /// Where the size is noted that a variable has at one of its mentions.
    pub fn value_at(&self, name: Span) -> Span {
        self.values.get(&name).copied().unwrap_or(name)
    }

    pub fn note_assignment(&mut self, declaration: Span, canvas: &Canvas) {
        let small = canvas.width() * canvas.height() <= Self::MAX_CELLS;
        self.variables
            .entry(declaration)
            .and_modify(|value| *value = small.then(|| canvas.clone()));
    }

    /// An input is shown with its default.
    pub fn note_default(&mut self, declaration: Span, canvas: &Canvas) {
        self.variables.insert(declaration, None);
        self.note_assignment(declaration, canvas);
    }

    pub fn of_variable(&self, declaration: Span) -> Option<&Canvas> {
        self.variables.get(&declaration)?.as_ref()
    }

    /// The largest constant expression around an offset. Each is noted after those inside it.
    pub fn around(&self, offset: u32) -> Option<(Span, &Canvas)> {
        let found = self
            .expressions
            .iter()
            .rev()
            .find(|(span, _)| (span.start..span.end).contains(&offset));
        found.map(|(span, canvas)| (*span, canvas))
    }
}
