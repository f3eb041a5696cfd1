//! What the lexer gives the parser.

use lanscii_runtime::Cell;

use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// A keyword or symbol, in its usual spelling however it was written.
    Fixed(&'static str),
    Name,
    Integer,
    Cell(Cell),
    Picture,
    Text,
    Character,
    /// A number with a point.
    Real,
    End,
}

/// The end of a line is a symbol, in the languages where it matters.
pub const NEWLINE: &str = "\n";

pub struct Lexed {
    /// The last is `End`.
    pub tokens: Vec<Token>,
    pub comments: Vec<Span>,
}
