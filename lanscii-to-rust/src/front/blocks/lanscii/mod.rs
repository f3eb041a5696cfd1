//! Lanscii: its tokens, its operators' meanings and its settings.

pub mod functions;
mod grammar;

use crate::diagnostic::{Diagnostic, Kind, Message, quoted, say};
use crate::front::blocks::{self, Dialect, Operator, canvas_operators};
use crate::front::shared::lexer::Lexicon;
use crate::front::shared::token::{Lexed, TokenKind};
use crate::front::shared::{FrontEnd, Unit, parser};
use crate::ir::{CanvasOp, Program, Type};
use crate::source::Span;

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
    explain_stranger,
    block_comment: Some(("{-", "-}")),
    beside: Some("~"),
    has_pictures: true,
    has_commas_in_calls: true,
    ..Lexicon::PLAIN
};

fn explain_stranger(text: &str, error: Diagnostic) -> Diagnostic {
    let (span, accents) = (error.primary.span, ['´', '`', '‘']);
    let line = text[..span.start as usize].rsplit('\n').next().unwrap_or_default();
    // One that follows no value opens a quotation.
    let is_quote =
        || line.ends_with(' ') || accents.iter().any(|accent| line.contains(&format!(" {accent}")));
    match text[span.range()].parse() {
        Ok('“' | '”') => error.help(say::TEXT_GOES_IN_A_PICTURE),
        Ok(accent) if accents.contains(&accent) && is_quote() => {
            error.help(say::TEXT_GOES_IN_A_PICTURE)
        }
        Ok(accent) if accents.contains(&accent) => error.help(say::write(&"'")).edit(span, "'"),
        _ => field_as_call(text, error),
    }
}

/// `label.width` is Rust's way to say `width(label)`.
fn field_as_call(text: &str, error: Diagnostic) -> Diagnostic {
    let (dot, is_outside) = (error.primary.span.range(), |c| !(LEXICON.continues_name)(c));
    let (before, after) = (text[..dot.start].trim_end(), text[dot.end..].trim_start());
    let (name, field) = (before.rsplit(is_outside).next(), after.split(is_outside).next());
    match name.filter(|name| name.starts_with(LEXICON.starts_name)).zip(field) {
        Some((name, field)) if &text[dot] == "." && ["width", "height"].contains(&field) => {
            error.help(say::write(&format!("{field}({name})")))
        }
        _ => error,
    }
}

static OPERATORS: [Operator; 9] = canvas_operators("~", "&");

pub fn type_names(ty: Type) -> (&'static str, Message) {
    match ty {
        Type::Int => ("%", say::AN_INTEGER),
        Type::Bool => ("!", say::A_BOOLEAN),
        _ => ("@", say::A_CANVAS),
    }
}

fn analyse(unit: &mut Unit<'_>, lexed: &Lexed) -> Option<Program> {
    let tree = parser::parse(unit, lexed, &grammar::GRAMMAR, grammar::program)?;
    let first_brace = lexed
        .tokens
        .iter()
        .find(|token| token.kind == TokenKind::Fixed("{"))
        .map(|token| token.span);
    let rotation = rotation(unit, lexed, first_brace);
    Some(blocks::check(
        unit,
        &tree,
        Dialect {
            rotation,
            first_brace,
            functions: functions::ALL,
            constants: &crate::routines::style::NAMED,
            ..Dialect::new(type_names, &OPERATORS)
        },
    ))
}

/// Reads the `{-# … #-}` comments.
fn rotation(unit: &mut Unit<'_>, lexed: &Lexed, first_brace: Option<Span>) -> &'static [CanvasOp] {
    let mut rotation: &[_] = &[CanvasOp::TurnCells];
    for &span in &lexed.comments {
        let Some(setting) =
            unit.text(span).strip_prefix("{-#").and_then(|rest| rest.strip_suffix("#-}"))
        else {
            continue;
        };
        let warning = |message| Diagnostic::new(Kind::UnknownSetting, span, message);
        match setting.split_whitespace().collect::<Vec<_>>()[..] {
            ["rotation", "grid"] if first_brace.is_some_and(|brace| span.start < brace.start) => {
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
