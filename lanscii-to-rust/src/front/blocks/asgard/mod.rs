//! ASGARD: Lanscii's ancestor, with keywords.

mod grammar;

use crate::diagnostic::{Message, say};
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
        ('_', say::LETTERS_AND_DIGITS),
        ('~', say::ASGARD_BESIDE),
        ('&', say::ASGARD_ABOVE),
        ('#', say::ASGARD_EMPTY),
    ],
    block_comment: Some(("{-", "-}")),
    starts_name: |c| c.is_ascii_alphabetic(),
    continues_name: |c| c.is_ascii_alphanumeric(),
    beside: Some(":"),
    ..Lexicon::PLAIN
};

static OPERATORS: [Operator; 9] = blocks::canvas_operators(":", "|");

fn type_names(ty: Type) -> (&'static str, Message) {
    match ty {
        Type::Int => ("integer", say::ASGARD_INTEGER),
        Type::Bool => ("boolean", say::ASGARD_BOOLEAN),
        _ => ("canvas", say::ASGARD_CANVAS),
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
            terms: blocks::Terms {
                block: "begin",
                choice: ["if", "then", "else"],
                repetition: "while",
                count: ["from", "to"],
                body: "repeat",
            },
            ..Dialect::new(type_names, &OPERATORS)
        },
    ))
}
