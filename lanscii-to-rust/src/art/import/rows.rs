//! A picture's text as rows, read as a terminal would show it.

use std::collections::HashMap;

use lanscii_runtime::CellStyle;
use lanscii_runtime::support::{Control, Event, read_cells};

use crate::diagnostic::{Diagnostic, Kind, say};
use crate::source::{Source, Span};

#[derive(Default)]
pub struct Row {
    pub text: String,
    pub width: usize,
    /// Those of its stretches that have a style.
    pub runs: Vec<Run>,
}

pub struct Run {
    pub style: CellStyle,
    pub code: String,
    pub bytes: std::ops::Range<usize>,
    pub columns: std::ops::Range<usize>,
}

pub fn too_large() -> Vec<Diagnostic> {
    vec![Diagnostic::new(Kind::Limit, Span::default(), say::IMPORT_TOO_LARGE)]
}

/// The rows, which wrap at a width if one is given, or else each thing that cannot be shown.
pub fn rows(picture: &Source, wrap: Option<usize>) -> Result<Vec<Row>, Vec<Diagnostic>> {
    let (mut rows, mut row, mut bytes) = (Vec::new(), Row::default(), 0_usize);
    let mut strangers = HashMap::new();
    read_cells(&picture.text, &mut |event| match event {
        Event::Characters { text, columns, count, style } => {
            bytes = bytes.saturating_add(count.saturating_mul(text.len()));
            for _ in 0..if bytes <= Source::MAX_BYTES { count } else { 0 } {
                if wrap.is_some_and(|wrap| row.width + columns > wrap) {
                    rows.push(std::mem::take(&mut row));
                }
                row.push(
                    if text == "\u{a0}" { " " } else { text },
                    columns,
                    style.described(),
                    || style.code(),
                );
            }
        }
        Event::LineBreak => rows.push(std::mem::take(&mut row)),
        Event::Control(control @ (Control::Unprintable | Control::Jump), at) => {
            strangers.entry(&picture.text[at.clone()]).or_insert((control, Span::new(at), 0)).2 += 1
        }
        Event::Control(..) => {}
    });
    rows.extend((row.width > 0).then_some(row));
    let mut strangers = Vec::from_iter(strangers.into_values());
    strangers.sort_by_key(|&(_, span, _)| span);
    let report = |(control, span, count): (Control, Span, usize)| {
        let mut error = Diagnostic::of_control(control, &picture[span], span);
        error.notes.extend((count > 1).then(|| say::appears(&count)));
        error
    };
    match () {
        () if !strangers.is_empty() => Err(strangers.into_iter().map(report).collect()),
        () if bytes > Source::MAX_BYTES => Err(too_large()),
        () => Ok(rows),
    }
}

impl Row {
    fn push(
        &mut self,
        text: &str,
        columns: usize,
        style: CellStyle,
        code: impl FnOnce() -> String,
    ) {
        let (byte, column) = (self.text.len(), self.width);
        self.text += text;
        self.width += columns;
        match self.runs.last_mut() {
            Some(run) if run.style == style && run.columns.end == column => {
                (run.bytes.end, run.columns.end) = (self.text.len(), self.width)
            }
            _ if style == CellStyle::default() => {}
            _ => self.runs.push(Run {
                style,
                code: code(),
                bytes: byte..self.text.len(),
                columns: column..self.width,
            }),
        }
    }
}
