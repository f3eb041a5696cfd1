//! `lanscii fmt`.

use std::path::Path;

use super::arguments::{Format, is_dash};
use super::input::{name_of, read_bytes};
use super::output::write;
use super::report::{Failure, Outcome, Reporter, print};
use crate::Language;
use crate::art::format::format;
use crate::source::Source;

pub fn command(options: &Format, language: Option<Language>, reporter: &Reporter) -> Outcome {
    reporter.for_each(&options.files, |file| {
        let known = language.or(Language::of_path(file)).or(is_dash(file).then(Language::default));
        if known != Some(Language::Lanscii) {
            return Err(Failure::with_help(
                format!("`{}` is not a Lanscii file", file.display()),
                "only Lanscii can be formatted",
            ));
        }
        format_file(file, options.check, reporter)
    })
}

fn format_file(file: &Path, check: bool, reporter: &Reporter) -> Outcome {
    let bytes = read_bytes(file)?;
    let source = Source::decode(name_of(file), &bytes);
    let mut text = format(&source).map_err(|errors| reporter.mistakes(&errors, &source))?;
    if text.contains(char::REPLACEMENT_CHARACTER) && str::from_utf8(&bytes).is_err() {
        return Err(Failure::new(format!(
            "`{}` has bytes that are not text, which formatting would lose",
            source.name
        )));
    }
    // A file is formatted whatever its encoding and line endings, and keeps Windows' endings.
    let changed = text != source.text;
    if bytes.contains(&b'\r') && bytes.contains(&b'\n') {
        text = text.replace('\n', "\r\n");
    }
    match (check, changed) {
        (true, true) => {
            reporter.error(
                &format!("`{}` is not formatted", source.name),
                Some("run the same command without `--check`"),
            );
            Err(Failure::MISTAKE)
        }
        (false, _) if is_dash(file) => print(&text),
        (false, true) => write(file, text.as_bytes(), false),
        (_, false) => Ok(()),
    }
}
