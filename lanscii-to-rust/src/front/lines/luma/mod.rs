//! Luma: Spanish keywords, inferred types and generic functions.

mod counters;
mod grammar;
mod habits;
mod instances;
mod names;
mod rules;
mod state;

use crate::diagnostic::say;
use crate::front::lines::{respelt, spanish};
use crate::front::shared::lexer::{Lexicon, Quoting};
use crate::front::shared::token::{Lexed, Token, TokenKind};
use crate::front::shared::{FrontEnd, Unit, parser};
use crate::ir::Program;

pub static FRONT_END: FrontEnd = FrontEnd::new(&LEXICON, analyse);

/// In the order that `Rules::COMPARISONS` has.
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
    read_in_context: accented_modulo,
    ..spanish::LEXICON
};

/// `módulo` is the operator between two values, and elsewhere still a name.
fn accented_modulo(tokens: &mut [Token], text: &str) {
    for at in 1..tokens.len() - 1 {
        let [before, token, after] = [at - 1, at, at + 1].map(|at| tokens[at]);
        let ends_value = !matches!(before.kind, TokenKind::Fixed(word) if word != ")");
        let starts_value =
            !matches!(after.kind, TokenKind::Fixed(word) if !["(", "-", "lee"].contains(&word));
        if token.kind == TokenKind::Name
            && ends_value
            && starts_value
            && spanish::normalise(&text[token.span.range()]) == "módulo"
        {
            tokens[at].kind = TokenKind::Fixed("modulo");
        }
    }
}

fn analyse(unit: &mut Unit<'_>, lexed: &Lexed) -> Option<Program> {
    let defines = |header: &[Token]| {
        header.iter().all(|token| {
            matches!(token.kind, TokenKind::Name | TokenKind::Fixed("(" | "," | ")" | ":"))
        }) && header[1].kind != TokenKind::Name
    };
    let lexed = respelt(unit, lexed, &["si", "mientras"], defines);
    let tree = parser::parse(unit, &lexed, &grammar::GRAMMAR, grammar::program);
    super::habits::explain(unit, &lexed, LEXICON.language, habits::habit);
    let program = rules::check(unit, &tree?);
    unit.diagnostics.extend(counters::shared(&program));
    Some(program)
}
