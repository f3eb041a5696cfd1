//! The report, as a spreadsheet reads it.

use std::path::Path;

use lanscii_runtime::support::is_stored;

use super::plan::Plan;
use super::verdict::Verdict;
use crate::cli::files::output;
use crate::cli::report::{Failure, Outcome};
use crate::cli::say;
use crate::diagnostic::Locale;

/// `--report *.lsc` must not cost the first of them.
pub fn check_name(path: &Path) -> Outcome {
    match path.extension() {
        Some(extension) if extension.eq_ignore_ascii_case("csv") => Ok(()),
        None if path.exists() && !is_stored(path) => Ok(()),
        _ => Err(Failure::with_help(
            say::other_format(&path.display(), &say::A_CSV_FILE),
            say::ANOTHER_EXTENSION,
        )),
    }
}

pub fn write(
    path: &Path,
    separator: u8,
    plan: &Plan,
    rows: &[Vec<Verdict>],
    locale: Locale,
) -> Outcome {
    let [program, result, passed] =
        [say::PROGRAM, say::RESULT, say::PASSED].map(|word| word.in_locale(locale));
    let cases = plan.rows[0].cases.iter().map(|case| case.name.clone().unwrap_or(result.clone()));
    let heading: Vec<_> = [program].into_iter().chain(cases).chain([passed]).collect();
    let rows = plan.rows.iter().zip(rows).map(|(program, verdicts)| {
        let passed = verdicts.iter().filter(|verdict| verdict.fault.is_none()).count();
        let words = verdicts.iter().map(|verdict| verdict.word.clone());
        [program.submission.path.to_string_lossy().into()]
            .into_iter()
            .chain(words)
            .chain([passed.to_string()])
            .collect()
    });
    // Without the mark, Excel garbles accents.
    let mut writer = csv::WriterBuilder::new()
        .delimiter(separator)
        .terminator(csv::Terminator::CRLF)
        .quote_style(csv::QuoteStyle::NonNumeric)
        .from_writer(Vec::from("\u{feff}"));
    for row in [heading].into_iter().chain(rows) {
        writer
            .write_record(row.into_iter().map(|cell| as_text(&cell, separator.into())))
            .expect("the rows are of one length");
    }
    output::write(path, &writer.into_inner().expect("a vector takes all"), false)
}

/// A spreadsheet may split it at another separator than ours, and then heeds no quotes.
fn as_text(cell: &str, separator: char) -> String {
    let mut text = String::new();
    for (index, part) in cell.split_inclusive([',', ';', '\t', '\n', '\r', separator]).enumerate() {
        let first = part.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        let is_formula = first.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
        text.extend(
            (is_formula || index == 0 && part.starts_with(char::is_control)).then_some('\''),
        );
        text += part;
    }
    text
}
