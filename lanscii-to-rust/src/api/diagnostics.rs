//! Errors and warnings, as the library gives them.

use std::fmt;
use std::ops::Range;

use crate::diagnostic::{self, Locale, Voice, render_all};
use crate::source::Source;

/// Errors and warnings, in source order. They display as the command prints them.
#[derive(Clone)]
pub struct Diagnostics {
    each: Vec<Diagnostic>,
    rendered: String,
}

impl Diagnostics {
    pub(super) fn new(
        diagnostics: &[diagnostic::Diagnostic],
        source: &Source,
        locale: Locale,
    ) -> Self {
        let each = diagnostics.iter().map(|diagnostic| {
            let place = source.place(diagnostic.primary.span.start);
            Diagnostic {
                kind: diagnostic.kind,
                message: diagnostic.message.in_locale(locale),
                help: diagnostic.help.as_ref().map(|help| help.in_locale(locale)),
                range: diagnostic.primary.span.range(),
                fix: diagnostic
                    .edits
                    .iter()
                    .map(|edit| (edit.span.range(), edit.text.clone()))
                    .collect(),
                line: place.line,
                column: place.column,
            }
        });
        Self {
            each: each.collect(),
            rendered: render_all(diagnostics, source, Voice { locale, color: false }),
        }
    }

    /// Each error and warning.
    pub fn iter(&self) -> impl Iterator<Item = &Diagnostic> {
        self.each.iter()
    }

    /// Whether any is an error, rather than a warning.
    pub fn has_errors(&self) -> bool {
        self.iter().any(Diagnostic::is_error)
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.each.is_empty()
    }
}

impl<'a> IntoIterator for &'a Diagnostics {
    type Item = &'a Diagnostic;
    type IntoIter = std::slice::Iter<'a, Diagnostic>;

    fn into_iter(self) -> Self::IntoIter {
        self.each.iter()
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.rendered.trim_end())
    }
}

/// Same as `Display`, because `unwrap` and `fn main() -> Result` show this form to people.
impl fmt::Debug for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Diagnostics {}

/// One error or warning.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    kind: diagnostic::Kind,
    message: String,
    help: Option<String>,
    range: Range<usize>,
    fix: Vec<(Range<usize>, String)>,
    line: u32,
    column: u32,
}

impl Diagnostic {
    /// The name in `error[NAME]`, such as `type-mismatch`.
    pub fn kind(&self) -> &'static str {
        self.kind.name()
    }

    /// Whether it is an error, rather than a warning.
    pub fn is_error(&self) -> bool {
        self.kind.is_error()
    }

    /// What is wrong, in one line.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// What to do about it.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// Its bytes in the source as UTF-8, with `\n` line endings and no byte-order mark.
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    /// The replacements that together carry out the help, each with bytes as in [`Self::range`].
    pub fn fix(&self) -> impl Iterator<Item = (Range<usize>, &str)> {
        self.fix.iter().map(|(range, text)| (range.clone(), text.as_str()))
    }

    /// Counted from 1.
    pub fn line(&self) -> u32 {
        self.line
    }

    /// In characters, counted from 1.
    pub fn column(&self) -> u32 {
        self.column
    }
}
