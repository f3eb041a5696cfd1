//! Errors and warnings, as data. Each is worded in [`say`], and rendered per audience.

mod control;
mod render;
pub mod say;

use lanscii_runtime::ErrorKind;
pub use lanscii_runtime::message::{Locale, Message, ToMessage};
pub use render::{MAX_SHOWN, Voice, render_all};

use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    UnexpectedCharacter,
    UnclosedComment,
    Syntax,
    IntegerTooLarge,
    Undeclared,
    Redeclared,
    CounterModified,
    TypeMismatch,
    Limit,
    /// These four are met in a sandbox.
    StepLimit,
    TimeLimit,
    MemoryLimit,
    OutputLimit,
    Misplaced,
    Unsupported,
    Extension,
    Unproved,
    RunTime(ErrorKind),
    /// A warning that a run-time error is certain, if its line runs.
    Foreseen(ErrorKind),
    Unused,
    UnknownSetting,
    BlankRow,
    Precedence,
    NoEffect,
    NeverGives,
    SharedCounter,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::UnexpectedCharacter => "unexpected-character",
            Self::UnclosedComment => "unclosed-comment",
            Self::Syntax => "syntax",
            Self::IntegerTooLarge => "integer-too-large",
            Self::Undeclared => "undeclared",
            Self::Redeclared => "redeclared",
            Self::CounterModified => "counter-modified",
            Self::TypeMismatch => "type-mismatch",
            Self::Limit => "limit",
            Self::StepLimit => "step-limit",
            Self::TimeLimit => "time-limit",
            Self::MemoryLimit => "memory-limit",
            Self::OutputLimit => "output-limit",
            Self::Misplaced => "misplaced",
            Self::Unsupported => "unsupported",
            Self::Extension => "extension",
            Self::Unproved => "unproved",
            Self::RunTime(kind) | Self::Foreseen(kind) => kind.name(),
            Self::Unused => "unused",
            Self::UnknownSetting => "unknown-setting",
            Self::BlankRow => "blank-row",
            Self::Precedence => "precedence",
            Self::NoEffect => "no-effect",
            Self::NeverGives => "no-value",
            Self::SharedCounter => "shared-counter",
        }
    }

    pub fn is_error(self) -> bool {
        !matches!(
            self,
            Self::Foreseen(_)
                | Self::Unused
                | Self::UnknownSetting
                | Self::BlankRow
                | Self::Precedence
                | Self::NoEffect
                | Self::NeverGives
                | Self::SharedCounter
        )
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    pub span: Span,
    pub text: Message,
}

/// Text to put in place of a span.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub kind: Kind,
    pub message: Message,
    pub primary: Label,
    pub related: Vec<Label>,
    pub notes: Vec<Message>,
    pub help: Option<Message>,
    /// Replacements that carry out the help.
    pub edits: Vec<Edit>,
    /// Whether it is a warning that the user has asked to count as an error.
    pub is_denied: bool,
}

impl Diagnostic {
    pub fn new(kind: Kind, span: Span, message: Message) -> Self {
        Self {
            kind,
            message,
            primary: Label { span, text: Message::default() },
            related: Vec::new(),
            notes: Vec::new(),
            help: None,
            edits: Vec::new(),
            is_denied: false,
        }
    }

    pub fn run_time(error: &lanscii_runtime::Error, span: Span) -> Self {
        Self::new(Kind::RunTime(error.kind()), span, error.to_be_worded().clone())
            .showing(error.drawing())
    }

    /// Adds the drawing of a failed join, if there is one.
    pub fn showing(mut self, drawing: Option<&str>) -> Self {
        self.notes.extend(drawing.map(|drawing| say::do_not_fit(&drawing)));
        self
    }

    pub fn is_foreseen(&self) -> bool {
        matches!(self.kind, Kind::Foreseen(_))
    }

    /// A warning about a fault that is certain.
    pub fn foreseen(kind: ErrorKind, span: Span, message: Message) -> Self {
        Self::new(Kind::Foreseen(kind), span, message).label(say::STOPS_IF_REACHED)
    }

    pub fn label(mut self, text: Message) -> Self {
        self.primary.text = text;
        self
    }

    pub fn related(mut self, span: Span, text: Message) -> Self {
        // A value from the host is declared nowhere in the source.
        if span != Span::default() {
            self.related.push(Label { span, text });
        }
        self
    }

    pub fn note(mut self, text: Message) -> Self {
        self.notes.push(text);
        self
    }

    pub fn help(mut self, text: Message) -> Self {
        self.help = Some(text);
        self
    }

    pub fn edit(mut self, span: Span, replacement: impl Into<String>) -> Self {
        self.edits.push(Edit { span, text: replacement.into() });
        self
    }

    /// Asks whether a similar word was meant, with the edit that puts it there.
    pub fn suggest(self, span: Span, near: &str) -> Self {
        self.help(say::did_you_mean(&near)).edit(span, near)
    }

    pub fn is_error(&self) -> bool {
        self.kind.is_error() || self.is_denied
    }

    pub fn level(&self) -> &'static str {
        if self.is_error() { "error" } else { "warning" }
    }

    /// The same diagnostic about another text.
    pub fn map_spans(mut self, map: impl Fn(Span) -> Span) -> Self {
        for label in self.related.iter_mut().chain([&mut self.primary]) {
            label.span = map(label.span);
        }
        self.edits.iter_mut().for_each(|edit| edit.span = map(edit.span));
        self
    }

    /// The message, notes and help, for audiences that show the place themselves.
    pub fn summary(&self, locale: Locale) -> String {
        let line = |level: Message, text: &Message| {
            format!("\n{}: {}", level.in_locale(locale), text.in_locale(locale))
        };
        let notes = self.notes.iter().map(|note| line(say::NOTE, note));
        let help = self.help.iter().map(|help| line(say::HELP, help));
        std::iter::once(self.message.in_locale(locale)).chain(notes).chain(help).collect()
    }
}

/// Source text in backticks, cut to a length that fits in a message.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("`{}…`", &text[..end]),
        None => format!("`{text}`"),
    }
}
