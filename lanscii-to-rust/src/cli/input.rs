//! Loading a program named on the command line.

use std::fs::File;
use std::io;
use std::path::Path;

use super::arguments::{Reading, is_dash};
use super::report::{Failure, Outcome, Reporter, cannot};
use crate::Language;
use crate::files::read_source;
use crate::front::{Settings, Unit};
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
    pub settings: Settings,
}

impl Loaded {
    pub fn new(path: &Path, Reading { language, settings }: Reading) -> Outcome<Self> {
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
        Ok(Self { source, language, settings })
    }

    pub fn unit(&self) -> Unit<'_> {
        Unit { settings: self.settings, ..Unit::new(&self.source) }
    }

    pub fn compile(&self, unit: &mut Unit<'_>) -> Option<Program> {
        // A short source cannot recurse past a main thread's stack, and compiles in less time than
        // another thread takes to start.
        let compile =
            if self.source.text.len() <= 1024 { pipeline::compile_here } else { pipeline::compile };
        compile(unit, self.language.front_end())
    }

    pub fn translate(&self, form: Form, reporter: &Reporter) -> Outcome<String> {
        let mut unit = self.unit();
        let rust = pipeline::translate(&mut unit, self.language.front_end(), form);
        reporter.diagnostics(&unit.diagnostics, &self.source);
        rust.ok_or(Failure::MISTAKE)
    }
}
