//! A diagnostic, as a macro shows it.

use std::ops::Range;

use crate::diagnostic::{Diagnostic, Locale, Voice};
use crate::source::{Source, Span};

pub struct Problem(pub(super) Diagnostic);

impl Problem {
    pub fn range(&self) -> Range<usize> {
        self.0.primary.span.range()
    }

    pub fn is_error(&self) -> bool {
        self.0.is_error()
    }

    /// For when rustc shows the place.
    pub fn summary(&self) -> String {
        format!("[{}] {}", self.0.kind.name(), self.0.summary(Locale::English))
    }
}

/// A string literal as it is written in a Rust file.
pub struct Excerpt {
    written: Source,
    /// For each offset in the string's value, the offset in `written`.
    offsets: Vec<usize>,
}

impl Excerpt {
    pub fn new(file: String, written: String, line: usize, offsets: Vec<usize>) -> Self {
        Self { written: Source::new(file, written).starting_at_line(line.max(1) as u32), offsets }
    }

    pub fn place(&self, offset: usize) -> (u32, u32) {
        place_in(&self.written, self.offsets[offset])
    }

    pub fn render(&self, Problem(mut diagnostic): Problem) -> String {
        // A fix would show Lanscii's backslashes unescaped among Rust's.
        diagnostic.edits.clear();
        let written = |span: Span| {
            Span::new(self.offsets[span.start as usize]..self.offsets[span.end as usize])
        };
        render_in(&self.written, diagnostic.map_spans(written))
    }
}

pub(super) fn place_in(source: &Source, offset: usize) -> (u32, u32) {
    let place = source.place(offset as u32);
    (place.line, place.column)
}

/// rustc adds its own level.
pub(super) fn render_in(source: &Source, diagnostic: Diagnostic) -> String {
    diagnostic
        .render(source, Voice::default())
        .replacen(diagnostic.level(), "", 1)
        .replacen("]:", "]", 1)
}
