//! Habits from other languages, which explain a syntax error better than the parser can.
//!
//! Only a line that has failed to parse is looked at, so no valid program is affected.

use crate::diagnostic::{Diagnostic, Kind, Message, say};
use crate::front::shared::Unit;
use crate::front::shared::token::{Lexed, NEWLINE, Token, TokenKind};
use crate::source::Span;

/// A token as a habit is told by it: its usual spelling or else its text, and the token itself.
pub type Word<'a> = (&'a str, Token);

/// Finds a habit in the words of a line.
pub type Habits = fn(&[Word<'_>]) -> Option<Diagnostic>;

pub fn explain(unit: &mut Unit<'_>, lexed: &Lexed, habits: Habits) {
    let (source, is_break) = (unit.source, |token: &Token| {
        matches!(token.kind, TokenKind::Fixed(NEWLINE) | TokenKind::End)
    });
    let mut seen = std::collections::HashSet::new();
    for error in unit
        .diagnostics
        .iter_mut()
        .filter(|error| error.kind == Kind::Syntax && error.edits.is_empty())
    {
        let line = source.lines_around(error.primary.span.before());
        if !seen.insert(line) {
            continue;
        }
        let tokens =
            &lexed.tokens[lexed.tokens.partition_point(|token| token.span.start < line.start)..];
        let word = |&token: &Token| {
            (
                if let TokenKind::Fixed(usual) = token.kind { usual } else { &source[token.span] },
                token,
            )
        };
        let words: Vec<_> = tokens.iter().take_while(|token| !is_break(token)).map(word).collect();
        if let Some(better) = named_end(&words).or_else(|| habits(&words)) {
            *error = better;
        }
    }
}

fn named_end(words: &[Word<'_>]) -> Option<Diagnostic> {
    let [("fin", end), (_, name)] = *words else { return None };
    let error = Diagnostic::new(Kind::Syntax, name.span, say::FIN_WITH_A_NAME);
    Some(error.help(say::FIN_ALONE).edit(end.span.after().to(name.span), ""))
}

/// An error about some text, which should be spelt so.
pub fn respell(span: Span, error: Message, right: &str) -> Diagnostic {
    Diagnostic::new(Kind::Syntax, span, error).help(say::write(&right)).edit(span, right)
}
