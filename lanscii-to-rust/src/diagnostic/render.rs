//! Diagnostics as rustc would print them.

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Patch, Renderer, Snippet};

use super::{Diagnostic, Label, Locale, Message, say};
use crate::source::{Source, Span};

/// Past this many, a file is not a program and more messages help nobody.
pub const MAX_SHOWN: usize = 1000;

/// Laying out a snippet takes time in proportion to its text, however little is shown.
const MAX_SNIPPET_BYTES: usize = 32 << 10;

/// How messages are put. The default is for the library and the macros.
#[derive(Clone, Copy, Default)]
pub struct Voice {
    pub locale: Locale,
    pub color: bool,
}

impl Voice {
    pub fn renderer(self) -> Renderer {
        if self.color { Renderer::styled() } else { Renderer::plain() }
    }

    pub fn help(self) -> Level<'static> {
        Level::HELP.with_name(say::HELP.in_locale(self.locale))
    }
}

pub fn render_all(diagnostics: &[Diagnostic], source: &Source, voice: Voice) -> String {
    let shown = diagnostics.iter().take(MAX_SHOWN);
    let mut text: String = shown.map(|each| each.render(source, voice) + "\n\n").collect();
    if diagnostics.len() > MAX_SHOWN {
        text += &say::more_not_shown(&(diagnostics.len() - MAX_SHOWN)).in_locale(voice.locale);
    }
    text
}

impl Diagnostic {
    pub fn render(&self, source: &Source, voice: Voice) -> String {
        let words = |message: &Message| message.in_locale(voice.locale);
        let level = if self.is_error() { Level::ERROR } else { Level::WARNING };
        let mut group =
            Group::with_title(level.primary_title(words(&self.message)).id(self.kind.name()));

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
                        let text = Some(words(&label.text)).filter(|text| !text.is_empty());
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
        group = group.elements(
            self.notes
                .iter()
                .map(|note| Level::NOTE.with_name(words(&say::NOTE)).message(words(note))),
        );

        let groups =
            match (&self.help, Window::around(source, self.edits.iter().map(|edit| edit.span))) {
                (Some(help), Some(window)) => {
                    let patches = self
                        .edits
                        .iter()
                        .map(|edit| Patch::new(window.range(edit.span), &edit.text));
                    vec![
                        group,
                        voice
                            .help()
                            .secondary_title(words(help))
                            .element(window.snippet().patches(patches)),
                    ]
                }
                (Some(help), None) => vec![group.element(voice.help().message(words(help)))],
                (None, _) => vec![group],
            };
        voice.renderer().render(&groups)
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
