//! Source in, Rust or diagnostics out.

mod diagnostics;
mod sandbox;

pub use diagnostics::{Diagnostic, Diagnostics};
pub use sandbox::{Event, Frame, Outcome, Sandbox, interpret};

use lanscii_runtime::support::{self, Control, read_cells};

use crate::Language;
use crate::art::svg;
use crate::diagnostic::Locale;
use crate::front::{FrontEnd, Settings, Unit};
use crate::pipeline;
use crate::rust::print::Form;
use crate::source::Source;

/// How to read a program, and how to [`translate`] it.
#[derive(Clone, Debug, Default)]
pub struct Options {
    language: Option<Language>,
    module: bool,
    strict: bool,
    deny_unproved: bool,
    locale: Locale,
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

    /// Whether to refuse what the language's definition lacks, as `--strict` does.
    #[must_use]
    pub fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// Whether a join that is not proved to fit is an error, as with `--deny-unproved`.
    #[must_use]
    pub fn deny_unproved(self, deny_unproved: bool) -> Self {
        Self { deny_unproved, ..self }
    }

    /// The language of messages, by a tag such as `es` or `es-MX`. Any but Spanish gets English.
    #[cfg(feature = "spanish")]
    #[must_use]
    pub fn locale(self, tag: &str) -> Self {
        Self { locale: Locale::named(tag), ..self }
    }

    fn unit<'a>(&self, source: &'a Source) -> Unit<'a> {
        Unit {
            settings: Settings {
                is_strict: self.strict,
                denies_unproved: self.deny_unproved,
                ..Settings::default()
            },
            ..Unit::new(source)
        }
    }

    fn front_end(&self, file_name: &str) -> &'static FrontEnd {
        self.language.or(Language::of_path(file_name)).unwrap_or_default().front_end()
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
/// `file_name` only appears in messages, and its extension picks the language, or else Lanscii.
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
    let source = Source::decode(file_name, source.as_ref());
    let mut unit = options.unit(&source);
    let form = Form { module: options.module, standalone: false };
    let rust = pipeline::translate(&mut unit, options.front_end(file_name), form);
    let diagnostics = Diagnostics::new(&unit.diagnostics, &source, options.locale);
    match rust {
        Some(rust) => Ok(Translation { rust, warnings: diagnostics }),
        None => Err(diagnostics),
    }
}

/// Finds a program's errors and warnings, as `lanscii check` does.
///
/// ```
/// let found = lanscii_to_rust::check("a.lsc", "{ %idle | write # }", &Default::default());
/// assert!(!found.has_errors() && found.to_string().starts_with("warning[unused]"));
/// ```
pub fn check(file_name: &str, source: impl AsRef<[u8]>, options: &Options) -> Diagnostics {
    let source = Source::decode(file_name, source.as_ref());
    let mut unit = options.unit(&source);
    pipeline::compile(&mut unit, options.front_end(file_name));
    Diagnostics::new(&unit.diagnostics, &source, options.locale)
}

/// Draws printed canvases as an SVG document, as `lanscii run --svg` does. There is none for
/// text with a control that is no colour code, such as a tab, or that is longer than 4 MiB.
pub fn line_art(printed: &str) -> Option<String> {
    let mut is_picture = true;
    read_cells(printed, &mut |event| {
        is_picture &=
            !matches!(event, support::Event::Control(control, _) if control != Control::ColorCode)
    });
    (is_picture && printed.len() <= svg::MAX_BYTES).then(|| svg::draw(printed))
}
