//! Loading a program named on the command line.

use std::fs::File;
use std::io;
use std::path::Path;

use super::names;
use crate::Language;
use crate::cli::arguments::{Reading, is_dash};
use crate::cli::report::{Failure, Outcome, Reporter, cannot};
use crate::cli::say;
use crate::files::read_source;
use crate::front::{Settings, Unit};
use crate::ide::detect;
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
    bytes.map_err(cannot(say::READ, path))
}

pub fn read(path: &Path) -> Outcome<Source> {
    Ok(Source::decode(name_of(path), &read_bytes(path)?))
}

/// Standard input is Lanscii, unless it is plainly something else.
pub fn language_of(path: &Path, source: &Source, chosen: Option<Language>) -> Outcome<Language> {
    let told = chosen.or(names::language(path)).or_else(|| detect(source));
    told.or(is_dash(path).then(Language::default)).ok_or_else(|| {
        let extensions: Vec<_> =
            Language::ALL.iter().map(|language| language.extensions()[0]).collect();
        Failure::with_help(
            say::unknown_language(&path.display()),
            say::name_the_language(&extensions.join(" .")),
        )
    })
}

pub struct Loaded {
    pub source: Source,
    pub language: Language,
    pub settings: Settings,
}

impl Loaded {
    pub fn new(path: &Path, Reading { language, settings }: Reading) -> Outcome<Self> {
        let source = read(path)?;
        let language = language_of(path, &source, language)?;
        Ok(Self { source, language, settings })
    }

    pub fn unit(&self) -> Unit<'_> {
        Unit { settings: self.settings, ..Unit::new(&self.source) }
    }

    pub fn compile(&self, unit: &mut Unit<'_>) -> Option<Program> {
        pipeline::compile(unit, self.language.front_end())
    }

    pub fn translate(&self, form: Form, reporter: &Reporter) -> Outcome<String> {
        let mut unit = self.unit();
        let rust = pipeline::translate(&mut unit, self.language.front_end(), form);
        reporter.diagnostics(&unit.diagnostics, &self.source);
        rust.ok_or(Failure::MISTAKE)
    }
}

/// What ends the lines that are written into a file: the same as its first.
pub fn line_ending(stored: &[u8]) -> &'static str {
    let end = stored.iter().position(|&byte| byte == b'\n').unwrap_or(0);
    // Zeros are passed over, for UTF-16.
    if stored[..end].iter().rfind(|&&byte| byte != 0) == Some(&b'\r') { "\r\n" } else { "\n" }
}
