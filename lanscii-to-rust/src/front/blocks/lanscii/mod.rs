//! Lanscii: its tokens, its operators' meanings and its settings.

mod grammar;

use crate::diagnostic::{Diagnostic, Kind, Message, quoted, say};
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
        (',', say::NO_COMMAS),
        ('"', say::TEXT_GOES_IN_A_PICTURE),
        ('\\', say::WHERE_A_BACKSLASH_GOES),
        ('.', say::ONLY_WHOLE_NUMBERS),
    ],
    block_comment: Some(("{-", "-}")),
    beside: Some("~"),
    has_pictures: true,
    ..Lexicon::PLAIN
};

static OPERATORS: [Operator; 9] = canvas_operators("~", "&");

fn type_names(ty: Type) -> (&'static str, Message) {
    match ty {
        Type::Int => ("%", say::AN_INTEGER),
        Type::Bool => ("!", say::A_BOOLEAN),
        _ => ("@", say::A_CANVAS),
    }
}

fn analyse(unit: &mut Unit<'_>, lexed: &Lexed) -> Option<Program> {
    let tree = parser::parse(unit, lexed, &grammar::GRAMMAR, grammar::program)?;
    let rotation = rotation(unit, lexed);
    Some(blocks::check(unit, &tree, Dialect { rotation, ..Dialect::new(type_names, &OPERATORS) }))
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
                unit.extension(span, say::THE_ROTATION_SETTING);
                rotation = &[CanvasOp::TurnGrid, CanvasOp::TurnCells];
            }
            ["rotation", "grid"] => {
                unit.report(warning(say::SETTING_IGNORED).help(say::MOVE_SETTING));
            }
            _ => {
                let unknown = warning(say::unknown_setting(&quoted(setting.trim())));
                unit.report(unknown.note(say::THE_ONLY_SETTING));
            }
        }
    }
    rotation
}
