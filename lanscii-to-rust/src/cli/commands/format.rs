//! `lanscii fmt`.

use std::path::Path;

use crate::Language;
use crate::art::format::format;
use crate::cli::arguments::{Format, is_dash};
use crate::cli::files::input::{language_of, line_ending, name_of, read_bytes};
use crate::cli::files::output::write;
use crate::cli::report::{Failure, Outcome, Reporter, print};
use crate::cli::say;
use crate::source::Source;

pub fn command(options: &Format, language: Option<Language>, reporter: &Reporter) -> Outcome {
    reporter.for_each(&options.files, |file| format_file(file, language, options.check, reporter))
}

fn format_file(
    file: &Path,
    language: Option<Language>,
    check: bool,
    reporter: &Reporter,
) -> Outcome {
    let bytes = read_bytes(file)?;
    let source = Source::decode(name_of(file), &bytes);
    let text = format(&source, language_of(file, &source, language)?)
        .map_err(|errors| reporter.mistakes(&errors, &source))?;
    if text.contains(char::REPLACEMENT_CHARACTER) && str::from_utf8(&bytes).is_err() {
        return Err(Failure::new(say::not_text(&source.name)));
    }
    // A file is formatted whatever its encoding and line endings, and keeps Windows' endings.
    let changed = text != source.text;
    let text = text.replace('\n', line_ending(&bytes));
    match (check, changed) {
        (true, true) => {
            reporter.error(say::not_formatted(&source.name), Some(say::WITHOUT_CHECK));
            Err(Failure::MISTAKE)
        }
        (false, _) if is_dash(file) => print(&text),
        (false, true) => write(file, text.as_bytes(), false),
        (_, false) => Ok(()),
    }
}
