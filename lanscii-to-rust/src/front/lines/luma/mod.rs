//! Luma: Spanish keywords, inferred types and generic functions.

mod counters;
mod grammar;
mod habits;
mod instances;
mod names;
mod rules;

use crate::diagnostic::say;
use crate::front::lines::{respelt, spanish};
use crate::front::shared::lexer::{Lexicon, Quoting};
use crate::front::shared::token::{Lexed, Token, TokenKind};
use crate::front::shared::{FrontEnd, Unit, parser};
use crate::ir::Program;

pub static FRONT_END: FrontEnd = FrontEnd::new(&LEXICON, analyse);

/// In the order that `lines::comparison` takes.
const COMPARISONS: &[&str] = &["igual", "distinto", "menor", "menorigual", "mayor", "mayorigual"];

static LEXICON: Lexicon = Lexicon {
    language: "Luma",
    keywords: &[
        "si",
        "sino",
        "mientras",
        "fin",
        "devuelve",
        "escribe",
        "lee",
        "y",
        "o",
        "no",
        "igual",
        "distinto",
        "menor",
        "menorigual",
        "mayor",
        "mayorigual",
        "modulo",
        "verdadero",
        "falso",
    ],
    symbols: &["(", ")", ",", ":", "=", "+", "-", "*", "/"],
    synonyms: &[
        ("V", "verdadero"),
        ("Verdadero", "verdadero"),
        ("F", "falso"),
        ("Falso", "falso"),
        ("−", "-"),
    ],
    slips: &[
        ("==", "igual"),
        ("!=", "distinto"),
        ("<", "menor"),
        ("<=", "menorigual"),
        (">", "mayor"),
        (">=", "mayorigual"),
        ("%", "modulo"),
        ("&&", "y"),
        ("||", "o"),
    ],
    strangers: &[
        (';', say::NO_SEMICOLONS),
        ('#', say::COMMENT_SLASHES),
        ('!', say::NEGATION_IS_NO),
    ],
    block_comment: Some(("/*", "*/")),
    quoting: Quoting {
        quotes: &[
            ('"', &['"'], TokenKind::Text),
            ('“', &['”', '“'], TokenKind::Text),
            ('”', &['”'], TokenKind::Text),
            ('\'', &['\''], TokenKind::Character),
        ],
        escapes: &[('n', '\n'), ('t', '\t'), ('"', '"'), ('\'', '\''), ('\\', '\\')],
        strict: false,
    },
    ..spanish::LEXICON
};

fn analyse(unit: &mut Unit<'_>, lexed: &Lexed) -> Option<Program> {
    let defines = |header: &[Token]| {
        header.iter().all(|token| {
            matches!(token.kind, TokenKind::Name | TokenKind::Fixed("(" | "," | ")" | ":"))
        }) && header[1].kind != TokenKind::Name
    };
    let mut lexed = respelt(unit, lexed, &["si", "mientras"], defines);
    habits::accept_accented_modulo(&mut lexed, unit.source);
    let tree = parser::parse(unit, &lexed, &grammar::GRAMMAR, grammar::program);
    super::habits::explain(unit, &lexed, habits::habit);
    let program = rules::check(unit, &tree?);
    unit.diagnostics.extend(counters::shared(&program));
    Some(program)
}
