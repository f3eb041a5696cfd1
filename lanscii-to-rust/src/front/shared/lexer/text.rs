//! Quoted text.

use super::Lexer;
use crate::diagnostic::{Diagnostic, Kind, quoted, say};
use crate::front::shared::token::TokenKind;
use crate::source::Span;

pub struct Quoting {
    /// Each opening quote, with the quotes that close it and the kind of token that it makes.
    pub quotes: &'static [(char, &'static [char], TokenKind)],
    /// What may follow a backslash, and the character that the two stand for.
    pub escapes: &'static [(char, char)],
    /// Whether any other backslash is a mistake, rather than itself.
    pub strict: bool,
}

impl Quoting {
    pub const NONE: Self = Self { quotes: &[], escapes: &[], strict: false };

    /// The text that a token stands for.
    pub fn unquote(&self, token: &str) -> String {
        let mut inside = token.chars();
        inside.next();
        inside.next_back();
        let (mut inside, mut text) = (inside.peekable(), String::new());
        while let Some(character) = inside.next() {
            let escaped =
                inside.peek().filter(|_| character == '\\').and_then(|&next| self.escape(next));
            text.push(escaped.inspect(|_| _ = inside.next()).unwrap_or(character));
        }
        text
    }

    fn escape(&self, written: char) -> Option<char> {
        self.escapes.iter().find(|&&(letter, _)| letter == written).map(|&(_, meant)| meant)
    }
}

impl Lexer<'_> {
    pub(super) fn quoted(&mut self, first: char) -> Option<()> {
        let quoting = &self.lexicon.quoting;
        let &(_, closers, kind) = quoting.quotes.iter().find(|&&(opener, ..)| opener == first)?;
        let (start, rest) = (self.offset, self.rest());
        let mut characters = rest.char_indices().skip(1).peekable();
        let mut escaped_quote = None;
        let end = loop {
            let Some((index, character)) = characters.next().filter(|&(_, c)| c != '\n') else {
                break rest.find('\n').unwrap_or(rest.len());
            };
            if closers.contains(&character) {
                self.push(kind, index + character.len_utf8());
                return Some(());
            }
            let Some(&(_, next)) = characters.peek().filter(|_| character == '\\') else {
                continue;
            };
            let backslash = Span::new(start + index..start + index + 1);
            if quoting.escape(next).is_some() {
                escaped_quote =
                    Some(backslash).filter(|_| closers.contains(&next)).or(escaped_quote);
                characters.next();
            } else if quoting.strict && next != '\n' {
                let known: Vec<_> =
                    quoting.escapes.iter().map(|(letter, _)| format!("`\\{letter}`")).collect();
                let span = Span { end: backslash.end + next.len_utf8() as u32, ..backslash };
                let slip = Diagnostic::new(
                    Kind::Syntax,
                    span,
                    say::unknown_escape(&quoted(&self.text[span.range()])),
                );
                let slip = slip.note(say::escapes_are(&known.join(", ")));
                self.slips.push(slip.help(say::BACKSLASH_TWICE).edit(backslash, r"\\"));
            }
        };
        let error = Diagnostic::new(Kind::Syntax, self.advance(end), say::UNCLOSED_QUOTE);
        self.errors.push(match escaped_quote {
            Some(backslash) => error.help(say::BACKSLASH_HIDES_QUOTE).edit(backslash, r"\\"),
            None => error,
        });
        Some(())
    }
}
