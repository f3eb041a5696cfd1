//! Why and where a program stopped.

use std::{fmt, io};

use crate::message::{Locale, Message};
use crate::say;

/// The result of anything that can stop a program.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The class of a run-time error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A variable was read before it had a value.
    Uninitialized,
    /// The divisor of a division or remainder was zero.
    DivisionByZero,
    /// A result does not fit in its type.
    Overflow,
    /// Two canvases were joined along edges of different lengths.
    CanvasMismatch,
    /// A canvas would have more than 2³⁰ cells, or another value would take more than 1 GiB.
    TooLarge,
    /// The input ended while the program was reading.
    EndOfInput,
    /// The least or greatest element of an empty set was asked for.
    EmptySet,
    /// An array index or size is out of range.
    OutOfBounds,
    /// A value has no equivalent in the wanted type.
    InvalidConversion,
    /// A built-in function was given a value that it is not defined for.
    InvalidArgument,
    /// A function ended without returning the value that its caller needs.
    NoValue,
    /// Calls are nested too deeply.
    RecursionLimit,
    /// A stream, file or device failed.
    Io,
}

impl ErrorKind {
    /// The name in `error[NAME]`, such as `division-by-zero`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Uninitialized => "uninitialized",
            Self::DivisionByZero => "division-by-zero",
            Self::Overflow => "overflow",
            Self::CanvasMismatch => "canvas-mismatch",
            Self::TooLarge => "too-large",
            Self::EndOfInput => "end-of-input",
            Self::EmptySet => "empty-set",
            Self::OutOfBounds => "out-of-bounds",
            Self::InvalidConversion => "invalid-conversion",
            Self::InvalidArgument => "invalid-argument",
            Self::NoValue => "no-value",
            Self::RecursionLimit => "recursion-limit",
            Self::Io => "io",
        }
    }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A place in a source file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Position {
    /// Counted from 1.
    pub line: u32,
    /// In characters, counted from 1.
    pub column: u32,
}

/// A run-time error.
///
/// It displays as the command prints it: `error[KIND]: message`, then ` --> FILE:LINE:COLUMN`
/// if it came from a program, then the two canvases of a failed join if they are small.
pub struct Error(Box<Details>);

/// Boxed, so that a `Result<i32>` stays small.
struct Details {
    kind: ErrorKind,
    message: Message,
    english: String,
    file: Option<String>,
    position: Option<Position>,
    cause: Option<io::Error>,
    drawing: Option<String>,
    is_final: bool,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: Message) -> Self {
        Self(Box::new(Details {
            kind,
            english: message.in_english(),
            message,
            file: None,
            position: None,
            cause: None,
            drawing: None,
            is_final: false,
        }))
    }

    #[cold]
    pub(crate) fn io(action: Message, cause: io::Error) -> Self {
        let mut error = Self::new(ErrorKind::Io, say::cannot(&action, &say::cause(&cause)));
        error.0.cause = Some(cause);
        error
    }

    #[cold]
    pub(crate) fn too_large(value: Message) -> Self {
        Self::new(ErrorKind::TooLarge, say::too_large(&value))
    }

    #[cold]
    #[cfg(any(feature = "print", feature = "text"))]
    pub(crate) fn too_large_text() -> Self {
        Self::too_large(say::THE_JOINED_TEXT)
    }

    /// Keeps an earlier position, which is nearer to the cause.
    #[cold]
    #[inline(never)]
    pub(crate) fn at(mut self, line: u32, column: u32) -> Self {
        self.0.position.get_or_insert(Position { line, column });
        self
    }

    #[cfg(feature = "canvas")]
    pub(crate) fn with_drawing(mut self, drawing: String) -> Self {
        self.0.drawing = Some(drawing);
        self
    }

    /// The canvases that did not fit, if they are small.
    #[doc(hidden)]
    pub fn drawing(&self) -> Option<&str> {
        self.0.drawing.as_deref()
    }

    pub(crate) fn final_if(mut self, is_final: bool) -> Self {
        self.0.is_final = is_final;
        self
    }

    /// Whether no program may catch it.
    #[doc(hidden)]
    pub fn is_final(&self) -> bool {
        self.0.is_final || self.is_closed_pipe()
    }

    pub(crate) fn in_file(mut self, file: &str) -> Self {
        self.0.file.get_or_insert_with(|| file.to_owned());
        self
    }

    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What went wrong, with the values involved.
    pub fn message(&self) -> &str {
        &self.0.english
    }

    #[doc(hidden)]
    pub fn to_be_worded(&self) -> &Message {
        &self.0.message
    }

    /// As it displays, but in any locale.
    pub(crate) fn report(&self, locale: Locale) -> String {
        let mut report = format!("error[{}]: {}", self.kind(), self.0.message.in_locale(locale));
        if let Some(file) = self.file() {
            report += &format!("\n --> {file}");
            report.extend(
                self.position().map(|Position { line, column }| format!(":{line}:{column}")),
            );
        }
        report.extend(self.drawing().map(|drawing| format!("\n{drawing}")));
        // ASGARD has canvases too, but no functions.
        if self.kind() == ErrorKind::CanvasMismatch
            && self.file().is_some_and(|file| !file.ends_with(".asg"))
        {
            report += &say::HOW_TO_MEND_A_JOIN.in_locale(locale);
        }
        report
    }

    /// The source file of the program that stopped.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The operator, variable or instruction that failed.
    pub fn position(&self) -> Option<Position> {
        self.0.position
    }

    /// Whether the reader of the output went away, as `head` does.
    pub fn is_closed_pipe(&self) -> bool {
        self.0.cause.as_ref().is_some_and(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.report(Locale::English))
    }
}

/// Same as `Display`, because `unwrap` and `fn main() -> Result` show this form to people.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(self.0.cause.as_ref()?)
    }
}

/// A failed stream keeps its kind, so that a closed pipe is still `BrokenPipe`.
impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        let kind = match (&error.0.cause, error.kind()) {
            (Some(cause), _) => cause.kind(),
            (_, ErrorKind::EndOfInput) => io::ErrorKind::UnexpectedEof,
            _ => io::ErrorKind::Other,
        };
        Self::new(kind, error)
    }
}
