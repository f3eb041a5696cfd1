//! The names that a program declares, and where each is used.

use lanscii_runtime::Canvas;

use crate::source::Span;

#[derive(Default)]
pub struct Symbols {
    pub all: Vec<Symbol>,
    /// If this is `Some`, the checker adds each expression that is a constant canvas.
    pub pictures: Option<Vec<(Span, Canvas)>>,
}

#[derive(Debug)]
pub struct Symbol {
    pub name: String,
    /// As the language spells it.
    pub ty: String,
    pub role: Role,
    pub declaration: Span,
    /// Every other place that names it.
    pub mentions: Vec<Span>,
    pub is_read: bool,
    /// The values assigned to it.
    pub values: Vec<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Variable,
    Counter,
    Parameter,
    Function,
    /// A value from the host.
    Input,
}

impl Role {
    pub fn name(self) -> &'static str {
        match self {
            Self::Variable => "variable",
            Self::Counter => "loop counter",
            Self::Parameter => "parameter",
            Self::Function => "function",
            Self::Input => "value from Rust",
        }
    }
}

impl Symbol {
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
        let (name, ty, mentions, values) = (name.to_owned(), ty.to_owned(), Vec::new(), Vec::new());
        self.all.push(Symbol { name, ty, role, declaration, mentions, is_read: false, values });
        self.all.len() - 1
    }
}
