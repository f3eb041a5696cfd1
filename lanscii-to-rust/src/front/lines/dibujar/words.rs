//! Dibujar's keywords and symbols.

use lanscii_runtime::support::Color;

use crate::diagnostic::say;
use crate::front::lines::spanish;
use crate::front::shared::lexer::{Lexicon, Quoting};
use crate::front::shared::token::TokenKind;
use crate::ir::Type;

/// In the order that `lines::comparison` takes.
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
    explain_stranger: super::habits::explain_brace,
    quoting: Quoting {
        quotes: &[('"', &['"'], TokenKind::Text), ('\'', &['\''], TokenKind::Character)],
        ..Quoting::NONE
    },
    ..spanish::LEXICON
};
