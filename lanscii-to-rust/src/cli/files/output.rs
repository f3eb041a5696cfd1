//! Writing the files that the command makes.

use std::fs;
use std::path::Path;

use crate::cli::report::{Failure, Outcome, cannot};
use crate::cli::say;
use crate::diagnostic::Message;
use crate::{Language, files};

pub fn write(path: &Path, contents: &[u8], executable: bool) -> Outcome {
    files::replace(path, contents, executable).map_err(cannot(say::WRITE, path))
}

/// Even `--force` must not lose a source.
pub fn refuse_to_replace(source: &Path, output: &Path) -> Outcome {
    match (fs::canonicalize(source), fs::canonicalize(output)) {
        (Ok(a), Ok(b)) if a == b => {
            Err(Failure::with_help(say::is_the_source(&output.display()), say::ANOTHER_NAME))
        }
        _ => Ok(()),
    }
}

/// Refuses a name that promises another format than the one that is written.
pub fn require_format(output: &Path, extensions: &[&str], format: Message) -> Outcome {
    const OTHERS: &[&str] = &[
        "rs", "svg", "png", "jpg", "jpeg", "gif", "bmp", "webp", "tif", "tiff", "pdf", "eps",
        "svgz",
    ];
    let extension = output.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_known = OTHERS.contains(&&*extension) || Language::of_path(output).is_some();
    if is_known && !extensions.contains(&&*extension) {
        let message = say::other_format(&output.display(), &format);
        return Err(Failure::with_help(message, say::ANOTHER_EXTENSION));
    }
    Ok(())
}
