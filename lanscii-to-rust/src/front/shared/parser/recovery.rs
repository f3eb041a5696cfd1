//! Saying what is wrong with the syntax, and finding a place to go on from.

use combine::Parser;

use super::{Parsed, Tokens, done};
use crate::diagnostic::{Diagnostic, Kind, Message, ToMessage, quoted, say};
use crate::front::shared::token::{NEWLINE, Token, TokenKind};
use crate::source::Span;

/// How deep brackets and blocks may nest.
const MAX_NESTING: usize = 256;

impl<'a> Tokens<'a> {
    pub fn expected(&self, what: Message) -> Diagnostic {
        let Token { kind, span } = self.peek();
        let found = match kind {
            TokenKind::End => say::THE_END_OF_THE_FILE,
            TokenKind::Fixed(NEWLINE) => say::THE_END_OF_THE_LINE,
            _ => quoted(self.text(span)).to_message(),
        };
        let span = if self.at(NEWLINE) { span.before() } else { span };
        Diagnostic::new(Kind::Syntax, span, say::expected(&what, &found))
    }

    /// Reports a token that is missing just before this one, and how to add it.
    pub fn report_missing(&self, fixed: &str, purpose: Message) {
        let gap = self.previous().after();
        let spaced = if fixed.starts_with(char::is_alphabetic) || fixed == "|" {
            format!(" {fixed}")
        } else {
            fixed.to_owned()
        };
        let error = Diagnostic::new(Kind::Syntax, gap, say::missing(&fixed, &purpose));
        self.report(error.help(say::add(&fixed)).edit(gap, spaced));
    }

    /// Reports text that should not be there. `rule` says why.
    pub fn report_extra(&self, extra: Span, message: Message, rule: Message) {
        self.report(
            Diagnostic::new(Kind::Syntax, extra, message)
                .help(say::remove_it(&quoted(self.text(extra)), &rule))
                .edit(extra, ""),
        );
    }

    /// The width of the space at the start of a span's line.
    pub fn indentation(&self, span: Span) -> usize {
        let line = self.text(self.shared.source.lines_around(span.before()));
        line.chars()
            .take_while(|c| c.is_whitespace())
            .take(1000)
            .map(|c| if c == '\t' { 4 } else { 1 })
            .sum()
    }

    pub fn at_closer(&self) -> bool {
        self.at_end() || self.shared.grammar.brackets.iter().any(|&(_, close)| self.at(close))
    }

    /// Runs `inside` one level deeper, while `closer` is awaited.
    pub fn nested<T>(
        &mut self,
        closer: &'static str,
        inside: impl FnOnce(&mut Self) -> Parsed<'a, T>,
    ) -> Parsed<'a, T> {
        if self.shared.awaited.borrow().len() >= MAX_NESTING {
            let message = say::nested_too_deeply(&MAX_NESTING);
            let failure = self.fail(Diagnostic::new(Kind::Limit, self.previous(), message));
            self.shared.gave_up.set(true);
            return failure;
        }
        self.shared.awaited.borrow_mut().push(closer);
        let outcome = inside(self);
        self.shared.awaited.borrow_mut().pop();
        outcome
    }

    /// Takes the token that closes `opener`. Where it is plainly missing or mistyped, that is
    /// reported and parsing goes on as if it were right.
    pub fn close(&mut self, opener: Span, closer: &'static str) -> Parsed<'a, Span> {
        if self.at(closer) {
            let span = self.peek().span;
            let starts_line =
                self.text(Span { start: self.previous().end, end: span.start }).contains('\n');
            if starts_line
                && self.shared.outdented.get().is_none()
                && self.indentation(span) < self.indentation(opener)
            {
                self.shared.outdented.set(Some((opener, span)));
            }
            return done(self.advance());
        }
        let suspect = self.shared.outdented.get().filter(|&(inner, taken)| {
            self.at_closer() && inner > opener && self.text(taken) == closer
        });
        if let Some((inner, taken)) = suspect {
            let error =
                Diagnostic::new(Kind::Syntax, inner, say::never_closed(&quoted(self.text(inner))));
            self.report(error.related(taken, say::CLOSES_AN_OUTER_ONE).help(say::add(&closer)));
            return done(self.previous());
        }
        let (open, found) = (quoted(self.text(opener)), self.peek());
        let unexpected = self.expected(say::token(&closer)).related(opener, say::to_close(&open));
        let ends_line = self.at(NEWLINE)
            || (self.at(":") && self.peek_ahead(1).kind == TokenKind::Fixed(NEWLINE));
        let ends_instruction = ends_line || self.at(";");
        if !self.at_closer() && !ends_instruction {
            return self.fail(if self.at("=") {
                unexpected.help(say::SIGN_ASSIGNS)
            } else {
                unexpected
            });
        }
        if self.at_end() || ends_instruction || self.at_any(&self.shared.awaited.borrow()) {
            let gap = self.previous().after();
            let spaced = if closer.starts_with(char::is_alphabetic) {
                format!(" {closer}")
            } else {
                closer.to_owned()
            };
            let error = Diagnostic::new(Kind::Syntax, opener, say::never_closed(&open));
            self.report(error.help(say::add(&closer)).edit(gap, spaced));
        } else {
            self.report(unexpected.help(say::write(&closer)).edit(found.span, closer));
            self.advance();
        }
        done(self.previous())
    }

    /// Runs a parser. If that fails, it skips to the next of `stops` or to a closing bracket,
    /// passing over whatever the failed construct had opened.
    pub fn recovering<P: Parser<Self>>(&mut self, parser: P, stops: &[&str]) -> Option<P::Output> {
        let start = self.index;
        let output = self.take(parser).ok();
        if output.is_none() {
            self.skip_from(start, stops);
        }
        output
    }

    fn skip_from(&mut self, start: usize, stops: &[&str]) {
        let (failed_at, mut open) = (std::mem::replace(&mut self.index, start), Vec::new());
        while !self.at_end() {
            let past = self.index >= failed_at && !self.shared.gave_up.get();
            if past && open.is_empty() && self.at_any(stops) {
                return;
            } else if let Some(&(_, closer)) =
                self.shared.grammar.brackets.iter().find(|(opener, _)| self.at(opener))
            {
                open.push(closer);
            } else if self.at_closer() {
                match open.iter().rev().take(MAX_NESTING).position(|closer| self.at(closer)) {
                    Some(depth) => open.truncate(open.len() - 1 - depth),
                    None if past && self.at_any(&self.shared.awaited.borrow()) => return,
                    None => {}
                }
            }
            self.advance();
        }
    }

    pub fn skip_to(&mut self, stops: &[&str]) {
        self.skip_from(self.index, stops);
    }
}
