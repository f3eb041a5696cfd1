//! Picture literals: a Rust string between angle brackets.

use std::collections::HashSet;
use std::ops::Range;

use lanscii_runtime::Canvas;
use lanscii_runtime::support::{columns, refusal};
use rustc_literal_escaper::{EscapeError, check_raw_str, unescape_str};

use super::Lexer;
use crate::diagnostic::{Diagnostic, Kind, quoted, say};
use crate::front::shared::token::TokenKind;
use crate::source::Span;

impl Lexer<'_> {
    pub(super) fn picture(&mut self) -> Option<()> {
        let string = self
            .lexicon
            .has_pictures
            .then(|| RustString::after_bracket(self.text, self.offset))??;
        let opening = Span::new(self.offset..string.inside.start);
        let Some(end) = string.end else {
            let error = Diagnostic::new(Kind::Syntax, opening, say::UNCLOSED_PICTURE);
            self.errors.push(string.advise(error.label(say::picture_ends_with(&string.closer))));
            self.offset = self.text.len();
            return Some(());
        };
        let Some(rest) = self.text[end..].trim_start().strip_prefix('>') else {
            let quote = Span::new(string.inside.end..end);
            let error = Diagnostic::new(Kind::Syntax, quote, say::NO_BRACKET_FOLLOWS);
            self.errors.push(string.advise(error.related(opening, say::STARTS_HERE)));
            // What follows is more likely art than code.
            self.offset = self.text[end..].find("\">").map_or(self.text.len(), |at| end + at + 2);
            return Some(());
        };
        self.push(TokenKind::Picture, self.text.len() - rest.len() - self.offset);
        match string.text_within(self.spare_cells) {
            Ok((_, cells)) => self.spare_cells -= cells,
            Err(errors) => self.errors.extend(errors),
        }
        Some(())
    }
}

/// The picture of a token that the lexer has accepted.
pub fn picture_of(token: &str) -> Canvas {
    let text =
        RustString::after_bracket(token, 0).and_then(|string| string.text_within(usize::MAX).ok());
    text.and_then(|(text, _)| Canvas::from_text(&text).ok()).unwrap_or_default()
}

fn width_of(row: &str) -> usize {
    row.chars().map(columns).sum()
}

struct RustString<'a> {
    text: &'a str,
    is_raw: bool,
    closer: String,
    inside: Range<usize>,
    /// Past the closer, if there is one.
    end: Option<usize>,
}

impl<'a> RustString<'a> {
    fn after_bracket(text: &'a str, bracket: usize) -> Option<Self> {
        let opener = text[bracket..].strip_prefix('<')?.trim_start();
        let raw = opener.strip_prefix('r');
        let quote = raw.map_or(opener, |raw| raw.trim_start_matches('#'));
        let rest = quote.strip_prefix('"')?;
        let closer = format!("\"{}", "#".repeat(raw.map_or(0, |raw| raw.len() - quote.len())));
        let mut is_escaped = false;
        let length = match raw {
            Some(_) => rest.find(&closer),
            None => rest.bytes().position(|byte| {
                let was_escaped = std::mem::take(&mut is_escaped);
                is_escaped = !was_escaped && byte == b'\\';
                !was_escaped && byte == b'"'
            }),
        };
        let start = text.len() - rest.len();
        let (inside, end) = (
            start..start + length.unwrap_or(rest.len()),
            length.map(|length| start + length + closer.len()),
        );
        Some(Self { text, is_raw: raw.is_some(), closer, inside, end })
    }

    fn advise(&self, error: Diagnostic) -> Diagnostic {
        error.help(if self.is_raw { say::PICTURE_WITH_QUOTES } else { say::BACKSLASH_ESCAPES })
    }

    /// Calls `visit` with each character of the value, and its place.
    fn unescape(&self, mut visit: impl FnMut(Span, Result<char, EscapeError>)) {
        let (written, start) = (&self.text[self.inside.clone()], self.inside.start);
        let visit = |at: Range<usize>, character| {
            visit(Span::new(start + at.start..start + at.end), character)
        };
        if self.is_raw { check_raw_str(written, visit) } else { unescape_str(written, visit) }
    }

    /// The rows without their margin, and how many cells they will have once they are padded.
    fn text_within(&self, max_cells: usize) -> Result<(String, usize), Vec<Diagnostic>> {
        let value = self.value()?;
        let start = value.strip_prefix('\n').unwrap_or(&value);
        let mut rows: Vec<_> =
            start.split('\n').map(|row| row.strip_suffix('\r').unwrap_or(row)).collect();
        let is_blank = |row: &str| row.bytes().all(|cell| cell == b' ');
        let first_width = width_of(rows[0]);
        let is_ragged = rows.iter().any(|row| width_of(row) != first_width);
        let margin = rows.pop_if(|last| is_ragged && is_blank(last)).map_or(0, str::len);
        let mut picture = String::with_capacity(value.len());
        for row in &rows {
            if let Some(column) = row.bytes().take(margin).position(|cell| cell != b' ') {
                return Err(vec![
                    self.inside_margin(
                        row.as_ptr().addr() - value.as_ptr().addr() + column,
                        margin,
                    ),
                ]);
            }
            picture.extend([&row[margin.min(row.len())..], "\n"]);
        }
        let width = rows.iter().map(|row| width_of(row).saturating_sub(margin)).max().unwrap_or(0);
        let cells = width.saturating_mul(rows.len());
        (cells <= max_cells).then_some((picture, cells)).ok_or_else(|| {
            let opening = Span::new(self.inside.start - 1..self.inside.start);
            vec![Diagnostic::new(Kind::Limit, opening, say::PICTURE_TOO_LARGE)]
        })
    }

    /// Cells and line breaks. Each other character is reported once.
    fn value(&self) -> Result<String, Vec<Diagnostic>> {
        let (mut value, mut errors, mut seen) = (String::new(), Vec::new(), HashSet::new());
        self.unescape(|span, character| match character {
            Ok(cell) if cell == '\n' || columns(cell) > 0 => value.push(cell),
            Ok('\r') if self.text[span.end as usize..].starts_with(r"\n") => value.push('\r'),
            Ok(stranger) if seen.insert(stranger) => {
                let error = Diagnostic::new(Kind::UnexpectedCharacter, span, refusal(stranger));
                errors.push(if stranger == '\t' { error.help(say::PLAIN_SPACES) } else { error });
            }
            Err(cause) if cause.is_fatal() && errors.is_empty() => {
                let message = say::no_escape(&quoted(&self.text[span.range()]));
                errors.push(self.advise(Diagnostic::new(Kind::Syntax, span, message)));
            }
            _ => {}
        });
        if errors.is_empty() { Ok(value) } else { Err(errors) }
    }

    fn inside_margin(&self, index: usize, margin: usize) -> Diagnostic {
        let (mut seen, mut place) = (0, Span::default());
        self.unescape(|span, character| {
            place = if seen <= index { span } else { place };
            seen += character.map_or(0, char::len_utf8);
        });
        let closer = Span::new(self.inside.end..self.inside.end + 1);
        Diagnostic::new(Kind::Syntax, place, say::INSIDE_THE_MARGIN)
            .related(closer, say::margin_is(&margin))
            .help(say::INDENT_THE_ROW)
    }
}
