//! What the languages of lines ask of the stream.

use std::cell::Cell;

use super::Tokens;
use crate::diagnostic::Diagnostic;
use crate::front::shared::token::{NEWLINE, Token, TokenKind};
use crate::source::Span;

impl<'a> Tokens<'a> {
    /// The tokens from here on, which end with `End`.
    pub fn rest(&self) -> &'a [Token] {
        &self.shared.tokens[self.index..]
    }

    pub fn count(&self, fixed: &'static str) -> isize {
        self.rest().iter().filter(|token| token.kind == TokenKind::Fixed(fixed)).count() as isize
    }

    /// How many more headers than `fin` the file has. The grammar counts them first, and only if
    /// they differ does it look at indentation.
    pub fn unclosed(&self) -> &'a Cell<isize> {
        &self.shared.unclosed
    }

    /// The latest token that is not a line break.
    pub fn previous_word(&self) -> Span {
        let earlier = self.shared.tokens[..self.index].iter().rev();
        earlier.map(|token| token.span).find(|&span| self.text(span) != NEWLINE).unwrap_or_default()
    }

    pub fn is_nested(&self) -> bool {
        !self.shared.awaited.borrow().is_empty()
    }

    /// Reports an error that is about an earlier place, and so echoes nothing here.
    pub fn report_anyway(&self, diagnostic: Diagnostic) {
        self.shared.failed_at.set(None);
        self.report(diagnostic);
    }

    pub fn skip_line(&mut self, stops: &[&str]) {
        while !self.at_end()
            && (self.shared.gave_up.get() || !(self.at(NEWLINE) || self.at_any(stops)))
        {
            self.advance();
        }
    }
}
