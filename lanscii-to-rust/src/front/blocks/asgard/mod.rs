//! ASGARD: Lanscii's ancestor, with keywords.

mod grammar;

use crate::front::blocks::{self, Dialect, Operator};
use crate::front::shared::lexer::Lexicon;
use crate::front::shared::token::Lexed;
use crate::front::shared::{FrontEnd, Unit, parser};
use crate::ir::{CanvasOp, Program, Type};

pub static FRONT_END: FrontEnd = FrontEnd::new(&LEXICON, analyse);

static LEXICON: Lexicon = Lexicon {
    language: "ASGARD",
    keywords: &[
        "using", "begin", "end", "integer", "boolean", "canvas", "if", "then", "else", "done",
        "while", "repeat", "with", "from", "to", "read", "print", "true", "false",
    ],
    symbols: &[
        "(", ")", ",", ";", ":=", "<empty>", "=", "/=", "<", "<=", ">", ">=", "+", "-", "*", "/",
        "%", "/\\", "\\/", "^", ":", "|", "$", "'",
    ],
    synonyms: &[("∧", "/\\"), ("∨", "\\/"), ("¬", "^"), ("’", "'"), ("−", "-")],
    slips: &[("==", "="), ("!=", "/="), ("&&", "/\\"), ("||", "\\/")],
    strangers: &[
        ('_', "names are made of letters and digits only"),
        ('~', "canvases go side by side with `:`"),
        ('&', "`|` puts one canvas above another"),
        ('#', "the empty canvas is `<empty>`"),
    ],
    block_comment: Some(("{-", "-}")),
    starts_name: |c| c.is_ascii_alphabetic(),
    continues_name: |c| c.is_ascii_alphanumeric(),
    beside: Some(":"),
    ..Lexicon::PLAIN
};

static OPERATORS: [Operator; 9] = blocks::canvas_operators(":", "|");

fn type_names(ty: Type) -> (&'static str, &'static str) {
    match ty {
        Type::Int => ("integer", "an `integer`"),
        Type::Bool => ("boolean", "a `boolean`"),
        _ => ("canvas", "a `canvas`"),
    }
}

fn analyse(unit: &mut Unit<'_>, lexed: &Lexed) -> Option<Program> {
    let tree = parser::parse(unit, lexed, &grammar::GRAMMAR, grammar::program)?;
    Some(blocks::check(
        unit,
        &tree.into(),
        Dialect {
            rotation: &[CanvasOp::TurnGrid],
            start: (":=", "<empty>"),
            ..Dialect::new(type_names, &OPERATORS)
        },
    ))
}
