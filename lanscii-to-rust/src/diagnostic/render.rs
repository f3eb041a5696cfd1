//! Diagnostics as rustc would print them.

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Patch, Renderer, Snippet};

use super::{Diagnostic, Label};
use crate::source::{Source, Span};

/// Past this many, a file is not a program and more messages help nobody.
pub const MAX_SHOWN: usize = 1000;

/// Laying out a snippet takes time in proportion to its text, however little is shown.
const MAX_SNIPPET_BYTES: usize = 32 << 10;

pub fn render_all(diagnostics: &[Diagnostic], source: &Source, color: bool) -> String {
    let shown = diagnostics.iter().take(MAX_SHOWN);
    let mut text: String = shown.map(|each| each.render(source, color) + "\n\n").collect();
    if diagnostics.len() > MAX_SHOWN {
        text += &format!("note: {} more are not shown\n", diagnostics.len() - MAX_SHOWN);
    }
    text
}

impl Diagnostic {
    pub fn render(&self, source: &Source, color: bool) -> String {
        let level = if self.is_error() { Level::ERROR } else { Level::WARNING };
        let mut group = Group::with_title(level.primary_title(&self.message).id(self.kind.name()));

        let labels = || std::iter::once(&self.primary).chain(&self.related);
        let windows: Vec<Vec<&Label>> =
            match Window::around(source, labels().map(|label| label.span)) {
                Some(_) => vec![labels().collect()],
                None => labels().map(|label| vec![label]).collect(),
            };
        for labels in windows {
            group = match Window::around(source, labels.iter().map(|label| label.span)) {
                Some(window) => group.element(window.snippet().path(&source.name).annotations(
                    labels.into_iter().map(|label| {
                        let primary = std::ptr::eq(label, &self.primary);
                        let kind =
                            if primary { AnnotationKind::Primary } else { AnnotationKind::Context };
                        let text = Some(label.text.as_str()).filter(|text| !text.is_empty());
                        kind.span(window.range(label.span)).label(text)
                    }),
                )),
                None => {
                    let place = source.place(labels[0].span.start);
                    let origin = Origin::path(&source.name).line(place.line as usize);
                    group.element(origin.char_column(place.column as usize))
                }
            };
        }
        group = group.elements(self.notes.iter().map(|note| Level::NOTE.message(note)));

        let groups =
            match (&self.help, Window::around(source, self.edits.iter().map(|edit| edit.span))) {
                (Some(help), Some(window)) => {
                    let patches = self
                        .edits
                        .iter()
                        .map(|edit| Patch::new(window.range(edit.span), &edit.text));
                    vec![
                        group,
                        Level::HELP
                            .secondary_title(help)
                            .element(window.snippet().patches(patches)),
                    ]
                }
                (Some(help), None) => vec![group.element(Level::HELP.message(help))],
                (None, _) => vec![group],
            };
        if color { Renderer::styled() } else { Renderer::plain() }.render(&groups)
    }
}

/// The lines that a snippet needs.
struct Window<'a> {
    source: &'a Source,
    lines: Span,
}

impl<'a> Window<'a> {
    fn around(source: &'a Source, spans: impl Iterator<Item = Span>) -> Option<Self> {
        let lines = source.lines_around(spans.reduce(Span::to)?);
        (lines.range().len() <= MAX_SNIPPET_BYTES).then_some(Self { source, lines })
    }

    fn snippet<T: Clone>(&self) -> Snippet<'a, T> {
        let first = self.source.place(self.lines.start).line;
        Snippet::source(&self.source[self.lines]).line_start(first as usize)
    }

    fn range(&self, span: Span) -> std::ops::Range<usize> {
        (span.start - self.lines.start) as usize..(span.end - self.lines.start) as usize
    }
}
