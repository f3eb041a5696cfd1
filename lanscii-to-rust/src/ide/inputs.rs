//! The fields that stand for `use` lines.

use lanscii_runtime::Canvas;

use super::Document;
use crate::front::picture_of;
use crate::front::symbols::Role;
use crate::ir::Value;
use crate::source::Span;

/// A larger picture has no field, since a field never cuts its text.
const MAX_CELLS: usize = 1 << 16;

pub struct Input {
    pub name: String,
    /// `%`, `!` or `@`.
    pub sigil: char,
    /// As `--set` would take it.
    pub default: String,
}

impl Input {
    pub(super) fn new(name: &str, default: &Value) -> Option<Self> {
        let (sigil, default) = match default {
            Value::Int(number) => ('%', number.to_string()),
            Value::Bool(truth) => ('!', truth.to_string()),
            Value::Canvas(canvas) if default.cells() <= MAX_CELLS => ('@', text_of(canvas)),
            _ => return None,
        };
        Some(Self { name: name.to_owned(), sigil, default })
    }
}

impl Document {
    /// The edit that gives an input another default, unless the text is no value of its type.
    pub fn with_default(&self, name: &str, text: &str) -> Option<(Span, String)> {
        let input = self
            .symbols
            .all
            .iter()
            .find(|symbol| symbol.role == Role::Input && symbol.name == name)?;
        // The name, `=`, and then the default.
        let first = self.lexed.tokens.get(self.token_at(input.declaration.end) + 2)?;
        let written = match &*input.ty {
            "%" => text.trim().parse::<i32>().ok()?.to_string(),
            "!" => text.trim().to_lowercase().parse::<bool>().ok()?.to_string(),
            _ => literal(
                &Canvas::from_text(text)
                    .ok()
                    .filter(|canvas| canvas.width() * canvas.height() <= MAX_CELLS)?,
            )?,
        };
        Some((Span { start: first.span.start, end: input.extent.end }, written))
    }
}

/// Without the padding that reading it would put back.
fn text_of(canvas: &Canvas) -> String {
    let padded = canvas.to_string();
    let trimmed =
        Vec::from_iter(padded.split('\n').map(|row| row.trim_end_matches(' '))).join("\n");
    if Canvas::from_text(&trimmed).as_ref() == Ok(canvas) { trimmed } else { padded }
}

fn literal(canvas: &Canvas) -> Option<String> {
    let quoted = |text: String| {
        let escapes = [("\\", r"\\"), ("\"", "\\\""), ("\n", r"\n"), ("\x1b", r"\x1b")];
        format!(
            "<\"{}\">",
            escapes.iter().fold(text, |text, (plain, escaped)| text.replace(plain, escaped))
        )
    };
    let forms = ["#".to_owned(), quoted(text_of(canvas)), quoted(canvas.to_string())];
    forms.into_iter().find(|form| picture_of(form) == *canvas)
}
