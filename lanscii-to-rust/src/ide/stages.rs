//! What each stage of the front end makes of a program, as text for people.

use super::say;
use crate::Language;
use crate::diagnostic::Locale;
use crate::front::symbols::{Scope, Symbols};
use crate::front::token::{Token, TokenKind};
use crate::front::{Outline, Unit};
use crate::pipeline::on_large_stack;
use crate::source::{Source, Span};

#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Stage {
    Tokens,
    Ast,
    Symbols,
}

impl Stage {
    /// It is empty if an earlier stage fails.
    pub fn show(self, source: &Source, language: Language, locale: Locale) -> String {
        let (mut unit, front_end) = (Unit::new(source), language.front_end());
        if self == Self::Tokens {
            let tokens = unit.lex(front_end.lexicon).into_iter().flat_map(|lexed| lexed.tokens);
            return tokens.map(|token| token_line(&token, source, language, locale)).collect();
        }
        unit.tree = (self == Self::Ast).then(Outline::default);
        on_large_stack(|| _ = unit.analyse(front_end));
        match self {
            Self::Symbols if unit.is_parsed => by_scope(&unit.symbols, source).draw(locale),
            Self::Symbols => String::new(),
            _ => unit.tree.unwrap_or_default().draw(locale),
        }
    }
}

fn place(span: Span, source: &Source) -> String {
    let place = source.place(span.start);
    format!("{:<8}", format!("{}:{}", place.line, place.column))
}

fn token_line(token: &Token, source: &Source, language: Language, locale: Locale) -> String {
    let kind = match token.kind {
        TokenKind::Fixed(word) if word.starts_with(char::is_alphabetic) => say::KEYWORD,
        TokenKind::Fixed(_) => say::SYMBOL,
        TokenKind::Name => say::NAME,
        TokenKind::Integer => say::INTEGER,
        TokenKind::Cell(_) => say::CELL,
        TokenKind::Picture => say::PICTURE,
        TokenKind::Text => say::TEXT,
        TokenKind::Character => say::CHARACTER,
        TokenKind::Real if language == Language::Dibujar => say::DECIMAL,
        TokenKind::Real => say::REAL,
        TokenKind::End => return String::new(),
    };
    let kind = kind.in_locale(locale);
    format!("{} {kind:<9} {}\n", place(token.span, source), source[token.span].replace('\n', "\\n"))
}

/// A function's own symbols are under it, and those of a block under a node for its scope.
fn by_scope(symbols: &Symbols, source: &Source) -> Outline {
    let (mut outline, mut open) = (Outline::default(), Vec::new());
    let inhabited: std::collections::HashSet<_> =
        symbols.all.iter().filter_map(|symbol| symbol.scope).collect();
    let mut sorted = Vec::from_iter(&symbols.all);
    sorted.sort_by_key(|symbol| symbol.declaration);
    for symbol in sorted {
        let outer = |&scope: &usize| {
            if let Scope::Inner(outer) = symbols.scopes[scope] { Some(outer) } else { None }
        };
        let mut around = Vec::from_iter(std::iter::successors(symbol.scope, outer));
        let base = usize::from(
            around.pop().is_some_and(|root| matches!(symbols.scopes[root], Scope::Function)),
        );
        around.retain(|scope| inhabited.contains(scope));
        around.reverse();
        let shared = around.iter().zip(&open).take_while(|(a, b)| a == b).count();
        (shared..around.len()).for_each(|depth| outline.add(base + depth, &say::SCOPE));
        let place = source.place(symbol.declaration.start);
        let (name, ty, role, line, column) =
            (&symbol.name, &symbol.ty, symbol.role.name(), place.line, place.column);
        outline.add(base + around.len(), &say::symbol(&name, &ty, &role, &line, &column));
        open = around;
    }
    outline
}
