//! The words that may be typed at a place.

use std::collections::HashSet;

use super::highlight::soft_keywords;
use super::{Class, Document};
use crate::Language;
use crate::diagnostic::{Diagnostic, say};
use crate::front::symbols::Role;
use crate::front::token::Token;
use crate::front::token::TokenKind::{self, Fixed};
use crate::routines::style::NAMED;
use crate::source::Span;

pub struct Completion {
    pub word: String,
    pub class: Class,
    /// A type or a signature.
    pub detail: String,
    pub description: String,
}

impl Document {
    /// The editor picks among them by what has been typed. There are none in a comment, a text or a new name.
    pub fn completions(&self, offset: u32) -> Vec<Completion> {
        if self.is_in_prose(offset) || self.is_declaring(offset) {
            return Vec::new();
        }
        let word = |word: &str, class, detail: &str| Completion {
            word: word.to_owned(),
            class,
            detail: detail.to_owned(),
            description: String::new(),
        };
        let names = self.visible_at(offset).map(|symbol| {
            word(
                &symbol.name,
                Class::of_role(symbol.role),
                if symbol.ty == "?" { "" } else { &symbol.ty },
            )
        });
        let functions = self.built_ins().into_iter().map(|form| Completion {
            detail: form.label(),
            word: form.name,
            class: Class::Function,
            description: form.description,
        });
        let lexicon = self.language.front_end().lexicon;
        let plain = lexicon
            .keywords
            .iter()
            .chain(soft_keywords(self.language))
            .map(|&keyword| (keyword, keyword));
        let keywords = plain
            .chain(lexicon.synonyms.iter().copied())
            .filter(|(written, _)| written.starts_with(char::is_alphabetic));
        let keywords = keywords.map(|(written, usual)| word(written, Class::of_word(usual), ""));
        let has_colors = self.language == Language::Lanscii && !self.settings.is_strict;
        let colors = NAMED
            .iter()
            .filter(|_| has_colors)
            .map(|(name, _)| word(name, Class::of_role(Role::Input), "%"));
        let mut seen = HashSet::new();
        names
            .chain(colors)
            .chain(functions)
            .chain(keywords)
            .filter(|each| seen.insert((each.word.clone(), each.class as u8)))
            .collect()
    }

    /// Whether the word that is being typed follows a type, alone or in a list of names.
    fn is_declaring(&self, offset: u32) -> bool {
        let tokens = &self.lexed.tokens;
        let before = &tokens[..tokens.partition_point(|token| token.span.end < offset)];
        if self.language == Language::Lanscii {
            let is_sigil = |token: &Token| matches!(token.kind, Fixed("%" | "!" | "@"));
            let is_opener = |token: &Token| ["{", "use"].contains(&&self.source[token.span]);
            let end = before.iter().rposition(|token| {
                is_opener(token) || token.kind != TokenKind::Name && !is_sigil(token)
            });
            return matches!(&before[end.unwrap_or(0)..], [opener, first, ..] if is_opener(opener) && is_sigil(first));
        }
        let mut before = before.iter().rev().map(|token| token.kind);
        let mut kind = before.next();
        while kind == Some(Fixed(",")) {
            kind = before.nth(1);
        }
        // ASGARD's types come after their names.
        matches!(kind, Some(Fixed(word)) if Class::of_word(word) == Class::Type && self.language != Language::Asgard)
    }

    fn is_in_prose(&self, offset: u32) -> bool {
        let line_comment = self.language.front_end().lexicon.line_comment;
        let is_open =
            |span: &Span| line_comment.is_some_and(|start| self.source[*span].starts_with(start));
        let is_inside = |span: &Span| {
            span.start < offset && (offset < span.end || offset == span.end && is_open(span))
        };
        let is_quoted = |kind| {
            matches!(
                kind,
                TokenKind::Picture | TokenKind::Text | TokenKind::Character | TokenKind::Cell(_)
            )
        };
        let is_unclosed = |error: &Diagnostic| {
            let Span { start, end } = error.primary.span;
            let runs_on = [say::UNCLOSED_COMMENT, say::UNCLOSED_PICTURE].contains(&error.message);
            start < offset && (runs_on || error.message == say::UNCLOSED_QUOTE && offset <= end)
        };
        self.diagnostics.iter().any(is_unclosed)
            || self.lexed.comments.iter().any(is_inside)
            || self
                .lexed
                .tokens
                .get(self.token_at(offset))
                .is_some_and(|token| is_quoted(token.kind) && is_inside(&token.span))
    }
}
