//! Loading a program named on the command line.

use std::fs::File;
use std::io;
use std::path::Path;

use super::arguments::is_dash;
use super::report::{Failure, Outcome, Reporter, cannot};
use crate::Language;
use crate::files::read_source;
use crate::front::Unit;
use crate::ir::Program;
use crate::pipeline;
use crate::rust::print::Form;
use crate::source::Source;

pub fn name_of(path: &Path) -> String {
    if is_dash(path) { "<stdin>".into() } else { path.to_string_lossy().into() }
}

pub fn read_bytes(path: &Path) -> Outcome<Vec<u8>> {
    let bytes = if is_dash(path) {
        read_source(io::stdin())
    } else {
        File::open(path).and_then(read_source)
    };
    bytes.map_err(cannot("read", path))
}

pub fn read(path: &Path) -> Outcome<Source> {
    Ok(Source::decode(name_of(path), &read_bytes(path)?))
}

pub struct Loaded {
    pub source: Source,
    pub language: Language,
}

impl Loaded {
    pub fn new(path: &Path, language: Option<Language>) -> Outcome<Self> {
        let source = read(path)?;
        let language =
            language.or(Language::of_path(path)).or(is_dash(path).then(Language::default));
        let language = language.ok_or_else(|| {
            let extensions: Vec<_> =
                Language::ALL.iter().map(|language| language.extensions()[0]).collect();
            Failure::with_help(
                format!("cannot tell what language `{}` is in", path.display()),
                format!("use `--lang`, or one of the extensions .{}", extensions.join(" .")),
            )
        })?;
        Ok(Self { source, language })
    }

    pub fn compile(&self, reporter: &Reporter) -> Outcome<Program> {
        // A short source cannot recurse past a main thread's stack, and compiles in less time than
        // another thread takes to start.
        let compile =
            if self.source.text.len() <= 1024 { pipeline::compile_here } else { pipeline::compile };
        self.reporting(reporter, |unit| compile(unit, self.language.front_end()))
    }

    pub fn translate(&self, form: Form, reporter: &Reporter) -> Outcome<String> {
        self.reporting(reporter, |unit| pipeline::translate(unit, self.language.front_end(), form))
    }

    fn reporting<T>(
        &self,
        reporter: &Reporter,
        work: impl FnOnce(&mut Unit<'_>) -> Option<T>,
    ) -> Outcome<T> {
        let mut unit = Unit::new(&self.source);
        let result = work(&mut unit);
        reporter.diagnostics(&unit.diagnostics, &self.source);
        result.ok_or(Failure::MISTAKE)
    }
}
