//! Which programs are run, and on which cases.

use std::fs;
use std::path::{Path, PathBuf};

use super::difference::visible_path;
use crate::Language;
use crate::cli::arguments::Test;
use crate::cli::report::{Failure, Outcome, cannot};
use crate::cli::say;
use crate::diagnostic::Message;

pub struct Plan {
    /// Each has at least one case.
    pub programs: Vec<Program>,
    /// Of the files that look as if they should be run, and are not.
    pub notes: Vec<Message>,
}

pub struct Program {
    pub path: PathBuf,
    pub cases: Vec<Case>,
}

#[derive(Clone)]
pub struct Case {
    /// `None` for a program's own.
    pub name: Option<String>,
    pub input: Option<PathBuf>,
    pub expected: PathBuf,
}

impl Case {
    fn beside(file: &Path, name: Option<String>) -> Self {
        let find = |extension| {
            spellings(extension)
                .into_iter()
                .map(|each| file.with_extension(each))
                .find(|path| path.is_file())
        };
        Self {
            name,
            input: find("in"),
            expected: find("out").unwrap_or_else(|| file.with_extension("out")),
        }
    }
}

/// Windows keeps whatever letter case a name was saved in.
fn spellings(extension: &str) -> [String; 3] {
    [extension.into(), extension.to_uppercase(), extension[..1].to_uppercase() + &extension[1..]]
}

impl Plan {
    pub fn new(options: &Test) -> Outcome<Self> {
        let mut plan = Self { programs: Vec::new(), notes: Vec::new() };
        let mut shared = options.cases.as_deref().map(cases_in).transpose()?;
        for cases in shared.iter_mut().filter(|_| !options.bless) {
            let unblessed = cases.extract_if(.., |case| !case.expected.exists());
            plan.notes.extend(
                unblessed.filter_map(|case| Some(say::has_no_case(&visible_path(&case.input?)))),
            );
        }
        for given in &options.programs {
            let is_folder = fs::metadata(given).map_err(cannot(say::READ, given))?.is_dir();
            for path in if is_folder { plan.search(given, options)? } else { vec![given.clone()] } {
                let cases = shared.clone().unwrap_or_else(|| vec![Case::beside(&path, None)]);
                if is_folder && !options.bless && cases.iter().all(|case| !case.expected.exists()) {
                    plan.notes.push(say::has_no_case(&visible_path(&path)));
                } else {
                    plan.programs.push(Program { path, cases });
                }
            }
        }
        if plan.programs.is_empty() && shared.is_some_and(|cases| !cases.is_empty()) {
            return Err(Failure::with_help(say::NO_PROGRAMS, say::NAME_THE_PROGRAMS));
        }
        let mut cases = plan.programs.iter().flat_map(|program| &program.cases);
        if !cases.any(|case| options.bless || case.expected.exists()) {
            return Err(Failure::with_help(say::NO_CASES, say::WHAT_A_CASE_IS));
        }
        if options.bless {
            plan.refuse_shared_outputs()?;
        }
        Ok(plan)
    }

    /// With shared cases, each entry of the folder is taken for someone's work.
    fn search(&mut self, folder: &Path, options: &Test) -> Outcome<Vec<PathBuf>> {
        let mut programs = Vec::new();
        for entry in entries(folder)? {
            let found = programs_at(&entry)?;
            if found.is_empty()
                && options
                    .cases
                    .as_ref()
                    .is_some_and(|cases| ![folder, &entry].map(real).contains(&real(cases)))
            {
                self.notes.push(say::has_no_program(&visible_path(&entry)));
            }
            programs.extend(found);
        }
        Ok(programs)
    }

    fn refuse_shared_outputs(&self) -> Outcome {
        let mut writers = std::collections::HashMap::new();
        for Program { path, cases } in &self.programs {
            for Case { expected, .. } in cases {
                if let Some(other) =
                    writers.insert(real(expected), path).or((expected == path).then_some(path))
                {
                    return Err(Failure::new(say::same_output(
                        &other.display(),
                        &path.display(),
                        &expected.display(),
                    )));
                }
            }
        }
        Ok(())
    }
}

/// One spelling for all that name a file, which need not exist.
fn real(path: &Path) -> PathBuf {
    let in_its_folder = || {
        Some(fs::canonicalize(Path::new(".").join(path.parent()?)).ok()?.join(path.file_name()?))
    };
    fs::canonicalize(path).ok().or_else(in_its_folder).unwrap_or_else(|| path.into())
}

/// An input alone is a case whose output is still to be written.
fn cases_in(folder: &Path) -> Outcome<Vec<Case>> {
    let extensions = ["in", "out"].map(spellings).concat();
    let is_case = |path: &PathBuf| {
        path.is_file()
            && path.extension().is_some_and(|own| extensions.iter().any(|each| own == &**each))
    };
    let case = |path: PathBuf| {
        Case::beside(&path, path.file_stem().map(|stem| stem.to_string_lossy().into()))
    };
    let mut cases: Vec<_> = entries(folder)?.into_iter().filter(is_case).map(case).collect();
    cases.dedup_by(|a, b| a.expected == b.expected);
    Ok(cases)
}

/// Links to folders are not followed below it, since they could make a loop.
fn programs_at(path: &Path) -> Outcome<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(Vec::from_iter(Language::of_path(path).map(|_| path.into())));
    }
    let inside = entries(path)?.into_iter().filter(|entry| !(entry.is_symlink() && entry.is_dir()));
    Ok(inside.map(|entry| programs_at(&entry)).collect::<Outcome<Vec<_>>>()?.concat())
}

/// All but the hidden ones, with `2` before `10`.
fn entries(folder: &Path) -> Outcome<Vec<PathBuf>> {
    let entries = fs::read_dir(folder)
        .and_then(Iterator::collect::<Result<Vec<_>, _>>)
        .map_err(cannot(say::READ, folder))?;
    let shown =
        entries.iter().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    let mut paths: Vec<_> = shown.map(fs::DirEntry::path).collect();
    paths.sort_by_cached_key(|path| {
        let stem = path.file_stem().unwrap_or_default().as_encoded_bytes();
        let runs = stem.chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit());
        let key: Vec<_> =
            runs.map(|run| (!run[0].is_ascii_digit(), run.len(), run.to_vec())).collect();
        (key, path.clone())
    });
    Ok(paths)
}
