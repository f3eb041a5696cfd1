//! A program with its right results.
//!
//! Beside `NAME.lsc` may lie `NAME.in` (its input), `NAME.out` (its output) and `NAME.err` (one
//! `KIND LINE` for each error). More errors may follow a `syntax` error.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use super::{Finished, finish, programs_below};

const STATIC_KINDS: &str = "unexpected-character unclosed-comment syntax integer-too-large undeclared \
    redeclared counter-modified type-mismatch limit misplaced";

pub struct Case {
    pub program: PathBuf,
    pub input: Vec<u8>,
    pub output: String,
    /// Kind, line and, if it is to be checked, column.
    pub errors: Vec<(String, u32, Option<u32>)>,
}

impl Case {
    pub fn corpus() -> Vec<Self> {
        let examples = Self::below("examples").into_iter();
        let prints = |case: &Self| !case.program.parent().unwrap().ends_with("animated");
        Self::below("tests/cases").into_iter().chain(examples.filter(prints)).collect()
    }

    pub fn below(folder: &str) -> Vec<Self> {
        programs_below(folder).into_iter().map(Self::load).collect()
    }

    fn load(program: PathBuf) -> Self {
        let beside = |extension| fs::read(program.with_extension(extension)).unwrap_or_default();
        let text = |extension| String::from_utf8(beside(extension)).unwrap();
        let error = |line: &str| {
            line.split_once(' ').map(|(kind, line)| (kind.to_owned(), line.parse().unwrap(), None))
        };
        let errors = text("err").lines().filter_map(error).collect();
        Self { input: beside("in"), output: text("out"), errors, program }
    }

    pub fn compiles(&self) -> bool {
        self.errors
            .first()
            .is_none_or(|(kind, ..)| !STATIC_KINDS.split(' ').any(|name| name == kind))
    }

    /// Runs a command that runs this program, and asserts the results.
    pub fn verify(&self, command: &mut Command) -> Finished {
        if self.output.contains('\x1b') {
            command.env("CLICOLOR_FORCE", "1").env("COLORTERM", "truecolor").env_remove("NO_COLOR");
        }
        let finished = finish(command.current_dir(self.program.parent().unwrap()), &self.input);
        let context = format!("{}\n{}", self.program.display(), finished.stderr);
        let exact = self.errors.iter().any(|(.., column)| column.is_some());
        let mut errors: Vec<_> =
            finished.errors().into_iter().map(|(k, l, c)| (k, l, exact.then_some(c))).collect();
        if self.errors.first().is_some_and(|(kind, ..)| kind == "syntax") {
            errors.truncate(self.errors.len());
        }
        let mut wanted = self.errors.clone();
        errors.sort();
        wanted.sort();
        assert_eq!(errors, wanted, "{context}");
        assert_eq!(finished.stdout, self.output, "{context}");
        let code = if wanted.is_empty() {
            0
        } else if self.compiles() {
            3
        } else {
            1
        };
        assert_eq!(finished.code, Some(code), "{context}");
        finished
    }
}
