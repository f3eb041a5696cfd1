//! Lanscii: its tokens, its operators' meanings and its settings.

mod grammar;

use crate::diagnostic::{Diagnostic, Kind, quoted};
use crate::front::blocks::{self, Dialect, Operator, canvas_operators};
use crate::front::shared::lexer::Lexicon;
use crate::front::shared::token::{Lexed, TokenKind};
use crate::front::shared::{FrontEnd, Unit, parser};
use crate::ir::{CanvasOp, Program, Type};

pub static FRONT_END: FrontEnd = FrontEnd::new(&LEXICON, analyse);

/// For the macros' token form: Rust's lexer refuses `\` and `'`.
pub static AS_RUST_TOKENS: FrontEnd = FrontEnd::new(
    &Lexicon {
        synonyms: &[("&&", "/\\"), ("||", "\\/"), (".T", "'"), (".R", ".R")],
        slips: &[("==", "="), ("!=", "/="), (":=", "="), ("..=", "..")],
        ..LEXICON
    },
    analyse,
);

const LEXICON: Lexicon = Lexicon {
    language: "Lanscii",
    keywords: &["read", "write", "true", "false"],
    symbols: &[
        "{", "}", "(", ")", "[", "]", "|", ";", "?", ":", "..", "%", "!", "@", "#", "=", "/=", "<",
        "<=", ">", ">=", "+", "-", "*", "/", "/\\", "\\/", "^", "~", "&", "$", "'",
    ],
    synonyms: &[
        ("∧", "/\\"),
        ("∨", "\\/"),
        ("¬", "^"),
        ("’", "'"),
        ("−", "-"),
        ("∼", "~"),
        ("˜", "~"),
    ],
    slips: &[("==", "="), ("!=", "/="), ("&&", "/\\"), ("||", "\\/"), (":=", "="), ("...", "..")],
    strangers: &[
        (',', "names are separated by spaces, and instructions by `;`"),
        ('"', "text goes in a picture, between angle brackets, as in `<\"text\">`"),
        ('\\', "a backslash appears only in the cell `<\\>` and the operators `/\\` and `\\/`"),
        ('.', "Lanscii has only whole numbers, and a range is `1 .. 5`"),
    ],
    block_comment: Some(("{-", "-}")),
    beside: Some("~"),
    has_pictures: true,
    ..Lexicon::PLAIN
};

static OPERATORS: [Operator; 9] = canvas_operators("~", "&");

fn type_names(ty: Type) -> (&'static str, &'static str) {
    match ty {
        Type::Int => ("%", "an integer"),
        Type::Bool => ("!", "a boolean"),
        _ => ("@", "a canvas"),
    }
}

fn analyse(unit: &mut Unit<'_>, lexed: &Lexed) -> Option<Program> {
    let tree = parse(unit, lexed)?;
    let rotation = rotation(unit, lexed);
    Some(blocks::check(unit, &tree, Dialect { rotation, ..Dialect::new(type_names, &OPERATORS) }))
}

pub fn parse(unit: &mut Unit<'_>, lexed: &Lexed) -> Option<blocks::tree::Program> {
    parser::parse(unit, lexed, &grammar::GRAMMAR, grammar::program)
}

/// Reads the `{-# … #-}` comments.
fn rotation(unit: &mut Unit<'_>, lexed: &Lexed) -> &'static [CanvasOp] {
    let mut rotation: &[_] = &[CanvasOp::TurnCells];
    let first_brace = lexed.tokens.iter().find(|token| token.kind == TokenKind::Fixed("{"));
    for &span in &lexed.comments {
        let Some(setting) =
            unit.text(span).strip_prefix("{-#").and_then(|rest| rest.strip_suffix("#-}"))
        else {
            continue;
        };
        let warning = |message| Diagnostic::new(Kind::UnknownSetting, span, message);
        match setting.split_whitespace().collect::<Vec<_>>()[..] {
            ["rotation", "grid"]
                if first_brace.is_some_and(|brace| span.start < brace.span.start) =>
            {
                unit.extension(span, "the rotation setting");
                rotation = &[CanvasOp::TurnGrid, CanvasOp::TurnCells];
            }
            ["rotation", "grid"] => {
                unit.report(
                    warning("this setting is ignored here".to_owned())
                        .help("move it before the first `{`"),
                );
            }
            _ => {
                let unknown = warning(format!("unknown setting {}", quoted(setting.trim())));
                unit.report(unknown.note("the only setting is `{-# rotation grid #-}`"));
            }
        }
    }
    rotation
}
