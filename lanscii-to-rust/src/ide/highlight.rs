//! What kind of thing each token is.

use std::collections::HashMap;

use super::Document;
use crate::Language;
use crate::front::symbols::Role;
use crate::front::token::{NEWLINE, TokenKind};
use crate::source::Span;

#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Keyword,
    Type,
    Function,
    Parameter,
    Variable,
    Number,
    String,
    Comment,
    Operator,
}

/// The keywords of all the languages that name types.
const TYPES: &[&str] = &[
    "integer",
    "boolean",
    "canvas",
    "int",
    "bool",
    "set",
    "entero",
    "decimal",
    "carácter",
    "texto",
    "lógico",
    "textura",
    "color",
    "nada",
];

impl Class {
    /// As the language server protocol has them, in the order of the variants.
    pub const NAMES: [&str; 9] = [
        "keyword",
        "type",
        "function",
        "parameter",
        "variable",
        "number",
        "string",
        "comment",
        "operator",
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    pub(super) fn of_role(role: Role) -> Self {
        match role {
            Role::Function => Self::Function,
            Role::Parameter | Role::Input => Self::Parameter,
            Role::Variable | Role::Counter => Self::Variable,
        }
    }

    pub(super) fn of_word(word: &str) -> Self {
        if TYPES.contains(&word) || SOFT_TYPES.contains(&word) { Self::Type } else { Self::Keyword }
    }
}

const SOFT_TYPES: &[&str] = &["entero", "decimal", "caracter", "booleano", "cadena"];

/// Words that are names unless they stand in one place.
pub(super) fn soft_keywords(language: Language) -> &'static [&'static str] {
    match language {
        Language::Lanscii => &["use"],
        Language::Asgard => &["of", "type"],
        Language::Luma => SOFT_TYPES,
        Language::Setlan | Language::Dibujar => &[],
    }
}

impl Document {
    /// In order. Brackets and separators have no class.
    pub fn highlights(&self) -> Vec<(Span, Class)> {
        let roles: HashMap<_, _> = self
            .symbols
            .all
            .iter()
            .flat_map(|symbol| symbol.places().map(|span| (span, symbol.role)))
            .collect();
        let tokens = self.lexed.tokens.iter().enumerate().filter_map(|(at, token)| {
            let class = match token.kind {
                TokenKind::Name if let Some(&role) = roles.get(&token.span) => Class::of_role(role),
                TokenKind::Name if self.is_before_parenthesis(at) => Class::Function,
                TokenKind::Name if self.is_soft_keyword(at) => {
                    Class::of_word(&self.source[token.span])
                }
                TokenKind::Name => Class::Variable,
                TokenKind::Fixed(word) if word.starts_with(char::is_alphabetic) => {
                    Class::of_word(word)
                }
                TokenKind::Fixed("#" | "<empty>") => Class::String,
                TokenKind::Fixed("(" | ")" | "[" | "]" | "{" | "}" | "," | ";" | NEWLINE)
                | TokenKind::End => return None,
                TokenKind::Fixed(_) => Class::Operator,
                TokenKind::Integer | TokenKind::Real => Class::Number,
                TokenKind::Cell(_)
                | TokenKind::Picture
                | TokenKind::Text
                | TokenKind::Character => Class::String,
            };
            Some((token.span, class))
        });
        let mut all: Vec<_> =
            tokens.chain(self.lexed.comments.iter().map(|&span| (span, Class::Comment))).collect();
        all.sort_by_key(|&(span, _)| span);
        all
    }

    /// Of a name that is no symbol's.
    pub(super) fn is_soft_keyword(&self, token: usize) -> bool {
        soft_keywords(self.language).contains(&&self.source[self.lexed.tokens[token].span])
    }
}
