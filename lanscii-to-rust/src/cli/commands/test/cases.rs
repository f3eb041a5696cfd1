//! Finding cases: each an expected output, and perhaps an input.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use super::difference::visible_path;
use super::listing::{entries, is_hidden, real};
use crate::cli::files::names::{self, Half};
use crate::cli::report::{Outcome, cannot};
use crate::cli::say;
use crate::diagnostic::Message;

#[derive(Clone)]
pub struct Case {
    /// `None` for a program's own.
    pub name: Option<String>,
    pub input: Option<PathBuf>,
    pub expected: PathBuf,
}

impl Case {
    pub fn beside(program: &Path) -> Self {
        let find = |cases: [&str; 3]| {
            let spellings =
                ["", ".txt", ".TXT"].map(|more| cases.map(|own| format!("{own}{more}")));
            let mut paths =
                spellings.as_flattened().iter().map(|extension| sibling(program, extension));
            paths.find(|path| path.exists() && !path.is_dir())
        };
        let expected = find(["out", "OUT", "Out"]).unwrap_or_else(|| sibling(program, "out"));
        Self { name: None, input: find(["in", "IN", "In"]), expected }
    }

    /// Otherwise its output is still to be written.
    pub fn is_blessed(&self) -> bool {
        self.expected.symlink_metadata().is_ok()
    }
}

fn sibling(file: &Path, extension: &str) -> PathBuf {
    file.with_file_name(names::stem(file)).with_added_extension(extension)
}

/// Those below a folder, named from there. All else gets a note, unless it is in one of the
/// `classes`, which [`real`] spells: what a student hands in is nobody's case.
pub fn below(
    folder: &Path,
    prefix: &str,
    classes: &[PathBuf],
    notes: &mut Vec<Message>,
) -> Outcome<Vec<Case>> {
    let is_a_class = classes.contains(&real(folder));
    let (mut cases, mut deeper) = (Vec::new(), Vec::new());
    // Where each name's case is, and which of its files have been seen.
    let mut seen = HashMap::<String, (usize, [bool; 2])>::new();
    for path in entries(folder).map_err(cannot(say::READ, folder))? {
        let name = |part: &std::ffi::OsStr| {
            format!("{prefix}{}", String::from_iter(part.to_string_lossy().nfc()))
        };
        let shown = visible_path(&path);
        match names::half(&path) {
            _ if classes.contains(&real(&path)) => {}
            _ if is_a_class && (path.is_dir() || names::language(&path).is_some()) => {}
            _ if is_hidden(&path) => notes.push(say::is_hidden(&shown)),
            _ if path.is_dir() && path.is_symlink() => notes.push(say::is_a_link(&shown)),
            _ if path.is_dir() => deeper.extend(below(
                &path,
                &(name(path.file_name().unwrap_or_default()) + "/"),
                classes,
                notes,
            )?),
            None => notes.push(say::is_no_case(&shown)),
            Some(half) => {
                let name = name(names::stem(&path));
                let (index, halves) = seen.entry(name.clone()).or_insert_with(|| {
                    cases.push(Case {
                        name: Some(name),
                        input: None,
                        expected: sibling(&path, "out"),
                    });
                    (cases.len() - 1, [false; 2])
                });
                match (half, std::mem::replace(&mut halves[half as usize], true)) {
                    (_, true) => notes.push(say::is_a_second_copy(&shown)),
                    (Half::Input, _) => cases[*index].input = Some(path),
                    (Half::Output, _) => cases[*index].expected = path,
                }
            }
        }
    }
    cases.append(&mut deeper);
    Ok(cases)
}
