//! The syntax tree of an expression, in any language.

use lanscii_runtime::Cell;

use crate::source::Span;

/// An atom, then the operators that are applied to it in turn. Being flat, a chain of any
/// length is parsed, checked and dropped without recursion.
pub struct Expr {
    pub atom: Atom,
    pub atom_span: Span,
    pub steps: Vec<Step>,
    pub span: Span,
}

pub struct Step {
    /// The operator's usual spelling.
    pub operator: &'static str,
    pub span: Span,
    /// The right operand, unless the operator is unary.
    pub operand: Option<Expr>,
}

pub enum Atom {
    Name,
    Integer,
    Bool(bool),
    Cell(Cell),
    Picture,
    EmptyCanvas,
    Group(Box<Expr>),
    Set(Vec<Expr>),
    Real,
    Text(String),
    Character(char),
    /// One that stands for a value.
    Keyword(&'static str),
    /// A name and its arguments.
    Call(Span, Vec<Expr>),
    /// An array's name and the indices.
    Index(Span, Vec<Expr>),
}

impl Expr {
    pub(super) fn apply(&mut self, operator: &'static str, span: Span, operand: Option<Expr>) {
        self.span = self.span.to(operand.as_ref().map_or(span, |operand| operand.span)).to(span);
        // Most chains have one step, and a first `push` would make room for four.
        self.steps.reserve_exact(usize::from(self.steps.is_empty()));
        self.steps.push(Step { operator, span, operand });
    }
}
