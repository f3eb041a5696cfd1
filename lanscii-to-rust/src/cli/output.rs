//! Writing the files that the command makes.

use std::fs;
use std::path::Path;

use super::report::{Failure, Outcome, cannot};
use crate::files;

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
