//! Dibujar's keywords and symbols.

use lanscii_runtime::support::Color;

use crate::diagnostic::{Diagnostic, say};
use crate::front::lines::spanish;
use crate::front::shared::lexer::{Lexicon, Quoting};
use crate::front::shared::token::TokenKind;
use crate::ir::Type;
use crate::source::Span;

/// In the order that `Rules::COMPARISONS` has.
pub const COMPARISONS: &[&str] = &["==", "!=", "<", "<=", ">", ">="];

pub const TYPES: &[(&str, Type)] = &[
    ("entero", Type::Int),
    ("decimal", Type::Decimal),
    ("carácter", Type::Char),
    ("texto", Type::Text),
    ("lógico", Type::Bool),
    ("textura", Type::Texture),
    ("color", Type::Color),
    ("nada", Type::Unit),
];

pub const COLORS: &[(&str, Color)] = &[
    ("negro", Color::BLACK),
    ("azul", Color::BLUE),
    ("verde", Color::GREEN),
    ("celeste", Color::SKY_BLUE),
    ("rojo", Color::RED),
    ("rosado", Color::PINK),
    ("amarillo", Color::YELLOW),
    ("blanco", Color::WHITE),
];

pub static LEXICON: Lexicon = Lexicon {
    language: "Dibujar",
    keywords: &[
        "entero",
        "decimal",
        "carácter",
        "texto",
        "lógico",
        "textura",
        "color",
        "nada",
        "verdad",
        "falso",
        "función",
        "si",
        "sinosi",
        "sino",
        "selección",
        "caso",
        "predeterminado",
        "fin",
        "mientras",
        "hacer",
        "repetir",
        "para",
        "salir",
        "retornar",
        "dibujar",
        "probar",
        "error",
        "pi",
        "negro",
        "azul",
        "verde",
        "celeste",
        "rojo",
        "rosado",
        "amarillo",
        "blanco",
    ],
    symbols: &[
        "(", ")", "[", "]", ",", ";", ":", "=", "==", "!=", "<", "<=", ">", ">=", "+", "-", "*",
        "/", "^", "&", "|", "!", "++", "--",
    ],
    synonyms: &[
        ("ent", "entero"),
        ("dec", "decimal"),
        ("car", "carácter"),
        ("caracter", "carácter"),
        ("tex", "texto"),
        ("log", "lógico"),
        ("logico", "lógico"),
        ("ras", "textura"),
        ("col", "color"),
        ("funcion", "función"),
        ("seleccion", "selección"),
        ("intentar", "probar"),
        ("−", "-"),
    ],
    slips: &[("&&", "&"), ("||", "|"), ("<>", "!=")],
    strangers: &[
        ('%', say::NO_REMAINDER),
        ('{', say::NO_BRACES),
        ('#', say::COMMENT_SLASHES),
        ('“', say::STRAIGHT_QUOTES),
    ],
    explain_stranger: explain_brace,
    quoting: Quoting {
        quotes: &[('"', &['"'], TokenKind::Text), ('\'', &['\''], TokenKind::Character)],
        ..Quoting::NONE
    },
    ..spanish::LEXICON
};

/// Braces around a block, as other languages have them, or typed for an index's brackets.
fn explain_brace(text: &str, error: Diagnostic) -> Diagnostic {
    const MAX_INDEX_BYTES: usize = 80;
    let (before, rest) = text.split_at(error.primary.span.start as usize);
    let close = rest
        .bytes()
        .take(MAX_INDEX_BYTES)
        .take_while(|&byte| byte != b'\n')
        .position(|byte| byte == b'}');
    match close.map(|at| Span::new(before.len() + at..before.len() + at + 1)) {
        _ if !rest.starts_with('{') => error,
        _ if before.trim_end().ends_with('=') => error.help(say::NO_ARRAY_LITERAL),
        Some(close) if before.ends_with(LEXICON.continues_name) => {
            let open = error.primary.span;
            error.help(say::INDEX_BRACKETS).edit(open, "[").edit(close, "]")
        }
        _ => error,
    }
}
