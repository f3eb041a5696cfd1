//! Finding what was handed in. Everything below a class's folder gets a row or a note.

use std::path::{Path, PathBuf};

use super::difference::visible_path;
use super::listing::{entries, is_hidden, is_special, real};
use crate::cli::files::names;
use crate::cli::say;
use crate::diagnostic::Message;

pub struct Submission {
    pub path: PathBuf,
    /// Why it cannot be run: the word for the report, and an explanation.
    pub lack: Option<(&'static str, Message)>,
}

#[derive(Default)]
pub struct Search {
    /// Whether a text file is taken for a program.
    pub takes_text: bool,
    /// The cases and the report, as [`real`] spells them.
    pub own: Vec<PathBuf>,
    /// Whether the cases lie among the submissions.
    pub holds_cases: bool,
    pub found: Vec<Submission>,
    pub notes: Vec<Message>,
}

impl Search {
    /// Each entry of the class's own folder is taken for someone's work.
    pub fn class(&mut self, folder: &Path, entries: Vec<PathBuf>) {
        self.holds_cases = self.own.contains(&real(folder));
        self.take(entries, true);
    }

    fn student(&mut self, folder: PathBuf) {
        let before = self.found.len();
        let has_other_files = match entries(&folder) {
            Ok(entries) => self.take(entries, false),
            Err(cause) => {
                let why =
                    say::cannot_use_file(&say::READ, &visible_path(&folder), &say::cause(&cause));
                return self.lacks(folder, "unusable", why);
            }
        };
        // A folder of students' folders is nobody's work, unless it has files of its own.
        let inside = &self.found[before..];
        let is_work = |each: &Submission| {
            each.lack.is_none() || each.path.parent() == Some(&folder) && !each.path.is_dir()
        };
        if inside.is_empty() && !self.holds_own(&folder)
            || has_other_files && !inside.iter().any(is_work)
        {
            self.found.insert(
                before,
                Submission { path: folder, lack: Some(("no-program", say::HAS_NO_PROGRAM)) },
            );
        }
    }

    /// Returns whether it has passed over a file. Links to folders are only followed at the top, since they could make a loop.
    fn take(&mut self, entries: Vec<PathBuf>, is_top: bool) -> bool {
        let mut has_passed_over = false;
        for path in &entries {
            let shown = visible_path(path);
            match () {
                _ if self.own.contains(&real(path)) => {}
                _ if is_hidden(path) => self.notes.push(say::is_hidden(&shown)),
                _ if path.is_dir() && path.is_symlink() && !is_top => {
                    self.notes.push(say::is_a_link(&shown))
                }
                _ if path.is_dir() => self.student(path.clone()),
                _ if self.is_program(path) && is_special(path) => {
                    self.lacks(path.clone(), "unusable", say::is_no_plain_file(&shown))
                }
                _ if self.is_program(path) => {
                    self.found.push(Submission { path: path.clone(), lack: None })
                }
                _ if names::is_archive(path) && !self.is_unpacked(path, &entries) => {
                    self.lacks(path.clone(), "archive", say::IS_AN_ARCHIVE)
                }
                _ if names::is_archive(path) => self.notes.push(say::is_unpacked(&shown)),
                _ if is_top && self.holds_cases => {}
                _ => {
                    self.notes.push(if names::is_text(path) {
                        say::is_text(&shown)
                    } else {
                        say::is_no_program(&shown)
                    });
                    has_passed_over = true;
                    if is_top {
                        self.lacks(path.clone(), "no-program", say::HAS_NO_PROGRAM);
                    }
                }
            }
        }
        has_passed_over
    }

    pub fn holds_own(&self, folder: &Path) -> bool {
        let folder = real(folder);
        self.own.iter().any(|own| own.starts_with(&folder))
    }

    fn is_program(&self, path: &Path) -> bool {
        names::language(path).is_some()
            || self.takes_text && names::is_text(path) && names::half(path).is_none()
    }

    /// Whether a program of its name lies beside it, or such a folder with something in it.
    fn is_unpacked(&self, archive: &Path, beside: &[PathBuf]) -> bool {
        let name = Path::new(archive.file_stem().unwrap_or_default());
        let is_twice_named =
            name.extension().is_some_and(|inner| inner == "tar") || names::language(name).is_some();
        let name = if is_twice_named { names::stem(name) } else { name.as_os_str() };
        beside.iter().any(|other| {
            other.file_name().is_some_and(|own| own.eq_ignore_ascii_case(name))
                && entries(other).is_ok_and(|inside| !inside.is_empty())
                || names::stem(other).eq_ignore_ascii_case(name) && self.is_program(other)
        })
    }

    pub fn lacks(&mut self, path: PathBuf, word: &'static str, why: Message) {
        self.found.push(Submission { path, lack: Some((word, why)) });
    }
}
