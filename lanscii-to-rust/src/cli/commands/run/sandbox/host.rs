//! All that a sandboxed program can reach.

use std::borrow::Cow;
use std::fs;
use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

use lanscii_runtime::sandbox::Sandbox;

use super::output::Output;
use crate::cli::files::names;
use crate::diagnostic::{Locale, Message};

pub struct Host<'a> {
    /// That of a test's cases.
    pub folder: Option<&'a Path>,
    pub output: &'a Output,
    pub locale: Locale,
}

impl Sandbox for Host<'_> {
    fn prints_to_standard_output(&self) -> bool {
        true
    }

    /// Neither a case's own files or an editor's copies of them, nor any that a link or `..` reaches outside the folder.
    fn file(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        let folder = fs::canonicalize(self.folder?).ok()?;
        let (named, real) = (folder.join(name), fs::canonicalize(folder.join(name)).ok()?);
        let is_of_a_case = |path: &Path| {
            names::half(path.to_string_lossy().trim_end_matches('~').as_ref()).is_some()
        };
        let is_given = real.starts_with(&folder)
            && real.is_file()
            && !is_of_a_case(&named)
            && !is_of_a_case(&real);
        is_given.then(|| fs::read(real).ok())?.map(Cow::Owned)
    }

    fn show(&self, _: &[u32]) -> bool {
        true
    }

    fn wait(&self, _: Duration) {}

    fn notify(&self, notice: Message) {
        let _ = self.output.hand_on();
        let _ = io::stderr().write_all(notice.in_locale(self.locale).as_bytes());
    }
}
