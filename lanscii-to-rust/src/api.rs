//! Source in, Rust or diagnostics out.

use std::fmt;

use crate::Language;
use crate::diagnostic::{self, Voice, render_all};
use crate::front::Unit;
use crate::pipeline;
use crate::rust::print::Form;
use crate::source::Source;

/// How to [`translate`].
#[derive(Clone, Debug, Default)]
pub struct Options {
    language: Option<Language>,
    module: bool,
}

impl Options {
    /// A file with a `main`, in the language that the file name says, or else Lanscii.
    pub fn new() -> Self {
        Self::default()
    }

    /// Overrides the file name's extension.
    #[must_use]
    pub fn language(self, language: Language) -> Self {
        Self { language: Some(language), ..self }
    }

    /// Whether to export `fn program()` instead of having a `main`, for `mod` and `include!`.
    #[must_use]
    pub fn module(self, module: bool) -> Self {
        Self { module, ..self }
    }
}

/// A program that was translated.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Translation {
    /// The text of a `.rs` file.
    pub rust: String,
    /// What is suspicious about the program.
    pub warnings: Diagnostics,
}

/// Translates a program, as the `lanscii` command does. It reads and writes no file:
/// `file_name` only appears in messages and picks the language.
///
/// ```
/// use lanscii_to_rust::{Options, translate};
///
/// let roof = translate("roof.lsc", r"{ write </> ~ <\> }", &Options::new())?;
/// assert!(roof.rust.contains("fn main()"));
///
/// let errors = translate("typo.lsc", "{ @roof | write rof }", &Options::new()).unwrap_err();
/// let first = errors.iter().next().unwrap();
/// assert_eq!((first.kind(), first.line(), first.column()), ("undeclared", 1, 17));
/// assert!(errors.to_string().contains("did you mean `roof`?"));
/// # Ok::<(), lanscii_to_rust::Diagnostics>(())
/// ```
pub fn translate(
    file_name: &str,
    source: impl AsRef<[u8]>,
    options: &Options,
) -> Result<Translation, Diagnostics> {
    let language = options.language.or(Language::of_path(file_name)).unwrap_or_default();
    let source = Source::decode(file_name, source.as_ref());
    let mut unit = Unit::new(&source);
    let form = Form { module: options.module, standalone: false };
    let rust = pipeline::translate(&mut unit, language.front_end(), form);
    let diagnostics = Diagnostics::new(&unit.diagnostics, &source);
    match rust {
        Some(rust) => Ok(Translation { rust, warnings: diagnostics }),
        None => Err(diagnostics),
    }
}

/// Errors and warnings, in source order. They display as the command prints them.
#[derive(Clone)]
pub struct Diagnostics {
    each: Vec<Diagnostic>,
    rendered: String,
}

impl Diagnostics {
    fn new(diagnostics: &[diagnostic::Diagnostic], source: &Source) -> Self {
        let each = diagnostics.iter().map(|diagnostic| {
            let place = source.place(diagnostic.primary.span.start);
            Diagnostic {
                kind: diagnostic.kind,
                message: diagnostic.message.in_english(),
                line: place.line,
                column: place.column,
            }
        });
        Self { each: each.collect(), rendered: render_all(diagnostics, source, Voice::default()) }
    }

    /// Each error and warning.
    pub fn iter(&self) -> impl Iterator<Item = &Diagnostic> {
        self.each.iter()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.each.is_empty()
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

    /// Counted from 1.
    pub fn line(&self) -> u32 {
        self.line
    }

    /// In characters, counted from 1.
    pub fn column(&self) -> u32 {
        self.column
    }
}
