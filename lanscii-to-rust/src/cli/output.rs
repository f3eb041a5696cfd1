//! Writing the files that the command makes.

use std::fs;
use std::path::Path;

use super::report::{Failure, Outcome, cannot};
use crate::{Language, files};

pub fn write(path: &Path, contents: &[u8], executable: bool) -> Outcome {
    files::replace(path, contents, executable).map_err(cannot("write", path))
}

/// Even `--force` must not lose a source.
pub fn refuse_to_replace(source: &Path, output: &Path) -> Outcome {
    match (fs::canonicalize(source), fs::canonicalize(output)) {
        (Ok(a), Ok(b)) if a == b => Err(Failure::with_help(
            format!("`{}` is the source itself", output.display()),
            "choose another name for the result",
        )),
        _ => Ok(()),
    }
}

/// Refuses a name that promises another format than the one that is written.
pub fn require_format(output: &Path, extensions: &[&str], format: &str) -> Outcome {
    const OTHERS: &[&str] = &[
        "rs", "svg", "png", "jpg", "jpeg", "gif", "bmp", "webp", "tif", "tiff", "pdf", "eps",
        "svgz",
    ];
    let extension = output.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_known = OTHERS.contains(&&*extension) || Language::of_path(output).is_some();
    if is_known && !extensions.contains(&&*extension) {
        let message =
            format!("`{}` is not {format}, which is what would be written", output.display());
        return Err(Failure::with_help(message, "choose a name with another extension"));
    }
    Ok(())
}
