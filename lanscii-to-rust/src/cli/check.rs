//! `lanscii check`.

use super::arguments::{Check, Reading, Stage};
use super::input::Loaded;
use super::report::{Failure, Outcome, Reporter, print};
use crate::cli::say;
use crate::diagnostic::Locale;
use crate::front::symbols::{Scope, Symbols};
use crate::front::token::{Token, TokenKind};
use crate::front::{Outline, Unit};
use crate::pipeline::compile;
use crate::source::{Source, Span};

pub fn command(options: &Check, reading: Reading, reporter: &Reporter) -> Outcome {
    reporter.for_each(&options.files, |file| {
        let loaded = Loaded::new(file, reading)?;
        let (mut unit, source, language) = (loaded.unit(), &loaded.source, loaded.language);
        unit.tree = (options.show == Some(Stage::Ast)).then(Outline::default);
        let program = compile(&mut unit, language.front_end());
        reporter.diagnostics(&unit.diagnostics, source);
        print(&match options.show {
            None => String::new(),
            Some(Stage::Tokens) => {
                let lexed = Unit::new(source).lex(language.front_end().lexicon);
                lexed
                    .iter()
                    .flat_map(|lexed| &lexed.tokens)
                    .map(|token| token_line(token, source, reporter.voice.locale))
                    .collect()
            }
            Some(Stage::Ast) => unit.tree.unwrap_or_default().draw(reporter.voice.locale),
            Some(Stage::Symbols) => by_scope(&unit.symbols, source).draw(reporter.voice.locale),
        })?;
        program.map(drop).ok_or(Failure::MISTAKE)
    })
}

fn place(span: Span, source: &Source) -> String {
    let place = source.place(span.start);
    format!("{:<8}", format!("{}:{}", place.line, place.column))
}

fn token_line(token: &Token, source: &Source, locale: Locale) -> String {
    let kind = match token.kind {
        TokenKind::Fixed(word) if word.starts_with(char::is_alphabetic) => say::KEYWORD,
        TokenKind::Fixed(_) => say::SYMBOL,
        TokenKind::Name => say::NAME,
        TokenKind::Integer => say::INTEGER,
        TokenKind::Cell(_) => say::CELL,
        TokenKind::Picture => say::PICTURE,
        TokenKind::Text => say::TEXT,
        TokenKind::Character => say::CHARACTER,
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
