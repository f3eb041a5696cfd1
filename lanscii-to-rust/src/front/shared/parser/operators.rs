//! A language's table of precedences.

use super::{Parsed, Tokens};
use crate::front::shared::tree::Atom;
use crate::source::Span;

/// One precedence level.
#[derive(Clone, Copy)]
pub enum Level {
    /// They group to the left.
    Infix(&'static [&'static str]),
    /// Infix, but one may not follow another.
    Unchained(&'static [&'static str]),
    Prefix(&'static [&'static str]),
    Postfix(&'static [&'static str]),
}

pub struct Operators {
    /// Weakest first.
    pub levels: &'static [Level],
    pub atom: for<'a> fn(&mut Tokens<'a>) -> Parsed<'a, (Atom, Span)>,
}

impl Operators {
    /// In every language, "and" is the second weakest.
    pub fn conjunction(&self) -> &'static str {
        if let Some(Level::Infix([and])) = self.levels.get(1) { and } else { "and" }
    }

    /// In a language with cells, the fifth level has the joins.
    pub fn beside(&self) -> Option<&'static str> {
        if let Some(Level::Infix([beside, _])) = self.levels.get(4) { Some(beside) } else { None }
    }
}
