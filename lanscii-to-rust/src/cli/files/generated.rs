//! Generated files, which replace only their own kind, and which `--check` compares instead.

use std::fs;
use std::path::Path;

use lanscii_runtime::support::{decode, is_stored};

use super::output::write;
use crate::cli::arguments::Translate;
use crate::cli::report::{Failure, Outcome, Reporter, cannot};
use crate::cli::say;
use crate::rust::print::SIGNATURE;

/// The text of an existing file. A checkout on Windows may have changed its line endings.
pub fn existing(path: &Path) -> Outcome<Option<String>> {
    let bytes =
        is_stored(path).then(|| fs::read(path)).transpose().map_err(cannot(say::READ, path))?;
    Ok(bytes.map(|bytes| decode(&bytes)))
}

fn is_ours(text: &str) -> bool {
    text.is_empty()
        || text.trim_start_matches(['/', '#']).starts_with(SIGNATURE.trim_start_matches('/'))
}

/// Refuses to replace what someone else wrote.
pub fn guard(output: &Path, options: &Translate) -> Outcome {
    if options.force || options.check || existing(output)?.is_none_or(|text| is_ours(&text)) {
        return Ok(());
    }
    let message = say::not_generated(&output.display());
    Err(Failure::with_help(message, say::USE_FORCE))
}

/// Writes a generated file, or with `--check` compares it.
pub fn deliver(text: &str, output: &Path, options: &Translate, reporter: &Reporter) -> Outcome {
    match existing(output)? {
        Some(old) if old == text => Ok(()),
        old if options.check => {
            let file = output.display();
            let state =
                if old.is_some() { say::out_of_date(&file) } else { say::missing_file(&file) };
            let is_free = options.force || old.is_none_or(|old| is_ours(&old));
            reporter.error(state, Some(if is_free { say::WITHOUT_CHECK } else { say::NOT_OURS }));
            Err(Failure::MISTAKE)
        }
        _ => write(output, text.as_bytes(), false),
    }
}
