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

pub fn write(path: &Path, plan: &Plan, rows: &[Vec<Verdict>], locale: Locale) -> Outcome {
    let [program, result, passed] =
        [say::PROGRAM, say::RESULT, say::PASSED].map(|word| word.in_locale(locale));
    let cases =
        plan.programs[0].cases.iter().map(|case| case.name.clone().unwrap_or(result.clone()));
    let heading: Vec<_> = [program].into_iter().chain(cases).chain([passed]).collect();
    let rows = plan.programs.iter().zip(rows).map(|(program, verdicts)| {
        let passed = verdicts.iter().filter(|verdict| verdict.fault.is_none()).count();
        let words = verdicts.iter().map(|verdict| verdict.word.clone());
        [program.path.to_string_lossy().into()]
            .into_iter()
            .chain(words)
            .chain([passed.to_string()])
            .collect()
    });
    // Without the mark, Excel garbles accents. Quotes keep a name whole where `;` separates too.
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .quote_style(csv::QuoteStyle::NonNumeric)
        .from_writer(Vec::from("\u{feff}"));
    for row in [heading].into_iter().chain(rows) {
        writer.write_record(row.into_iter().map(as_text)).expect("the rows are of one length");
    }
    output::write(path, &writer.into_inner().expect("a vector takes all"), false)
}

fn as_text(cell: String) -> String {
    let is_formula = cell.starts_with(char::is_control)
        || cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{cell}") } else { cell }
}
