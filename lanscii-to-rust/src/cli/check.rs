//! `lanscii check`.

use super::arguments::{Check, Reading, Stage};
use super::input::Loaded;
use super::report::{Failure, Outcome, Reporter, print};
use crate::front::Unit;
use crate::front::symbols::Symbols;
use crate::front::token::{Token, TokenKind};
use crate::pipeline::compile;
use crate::source::{Source, Span};

pub fn command(options: &Check, reading: Reading, reporter: &Reporter) -> Outcome {
    reporter.for_each(&options.files, |file| {
        let Loaded { source, language, settings } = Loaded::new(file, reading)?;
        let mut unit = Unit { settings, ..Unit::new(&source) };
        unit.tree = (options.show == Some(Stage::Ast)).then(String::new);
        let program = compile(&mut unit, language.front_end());
        reporter.diagnostics(&unit.diagnostics, &source);
        print(&match options.show {
            None => String::new(),
            Some(Stage::Tokens) => {
                let lexed = Unit::new(&source).lex(language.front_end().lexicon);
                lexed
                    .iter()
                    .flat_map(|lexed| &lexed.tokens)
                    .map(|token| token_line(token, &source))
                    .collect()
            }
            Some(Stage::Ast) => unit.tree.unwrap_or_default(),
            Some(Stage::Symbols) => symbol_lines(&unit.symbols, &source),
        })?;
        program.map(drop).ok_or(Failure::MISTAKE)
    })
}

fn place(span: Span, source: &Source) -> String {
    let place = source.place(span.start);
    format!("{:<8}", format!("{}:{}", place.line, place.column))
}

fn token_line(token: &Token, source: &Source) -> String {
    let kind = match token.kind {
        TokenKind::Fixed(word) if word.starts_with(char::is_alphabetic) => "keyword",
        TokenKind::Fixed(_) => "symbol",
        TokenKind::Name => "name",
        TokenKind::Integer => "integer",
        TokenKind::Cell(_) => "cell",
        TokenKind::Picture => "picture",
        TokenKind::Text => "text",
        TokenKind::Character => "character",
        TokenKind::Real => "real",
        TokenKind::End => return String::new(),
    };
    format!("{} {kind:<9} {}\n", place(token.span, source), source[token.span].replace('\n', "\\n"))
}

fn symbol_lines(symbols: &Symbols, source: &Source) -> String {
    let lines = symbols.all.iter().map(|symbol| {
        format!(
            "{} {} {} ({})\n",
            place(symbol.declaration, source),
            symbol.ty,
            symbol.name,
            symbol.role.name()
        )
    });
    lines.collect()
}
