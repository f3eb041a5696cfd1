//! Which programs are run, and on which cases.

use std::fs;
use std::path::{Path, PathBuf};

use crate::Language;
use crate::cli::arguments::Test;
use crate::cli::report::{Failure, Outcome, cannot};
use crate::cli::say;

pub struct Plan {
    /// Each has at least one case.
    pub programs: Vec<Program>,
    /// Those found in a folder without an expected output.
    pub skipped: Vec<PathBuf>,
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
        // Windows keeps whatever letter case a name was saved in.
        let find = |extension: &str| {
            [extension, &extension.to_uppercase()]
                .map(|each| file.with_extension(each))
                .into_iter()
                .find(|path| path.is_file())
        };
        Self {
            name,
            input: find("in"),
            expected: find("out").unwrap_or_else(|| file.with_extension("out")),
        }
    }
}

impl Plan {
    pub fn new(options: &Test) -> Outcome<Self> {
        let shared =
            options.cases.as_deref().map(|folder| cases_in(folder, options.bless)).transpose()?;
        let mut plan = Self { programs: Vec::new(), skipped: Vec::new() };
        for given in &options.programs {
            let is_folder = fs::metadata(given).map_err(cannot(say::READ, given))?.is_dir();
            for path in if is_folder { programs_below(given)? } else { vec![given.clone()] } {
                let cases = shared.clone().unwrap_or_else(|| vec![Case::beside(&path, None)]);
                if is_folder && !options.bless && cases.iter().all(|case| !case.expected.exists()) {
                    plan.skipped.push(path);
                } else {
                    plan.programs.push(Program { path, cases });
                }
            }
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

    fn refuse_shared_outputs(&self) -> Outcome {
        let mut writers = std::collections::HashMap::new();
        for Program { path, cases } in &self.programs {
            for Case { expected, .. } in cases {
                if let Some(other) =
                    writers.insert(expected, path).or((expected == path).then_some(path))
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

/// An input alone is a case whose output is still to be written.
fn cases_in(folder: &Path, with_inputs: bool) -> Outcome<Vec<Case>> {
    let is_case = |path: &PathBuf| {
        let has = |wanted: &str| {
            path.extension().is_some_and(|own| own == wanted || *own == *wanted.to_uppercase())
        };
        path.is_file() && (has("out") || with_inputs && has("in"))
    };
    let case = |path: PathBuf| {
        Case::beside(&path, path.file_stem().map(|stem| stem.to_string_lossy().into()))
    };
    let mut cases: Vec<_> = entries(folder)?.into_iter().filter(is_case).map(case).collect();
    cases.dedup_by(|a, b| a.expected == b.expected);
    Ok(cases)
}

/// Links to folders are not followed, since they could make a loop.
fn programs_below(folder: &Path) -> Outcome<Vec<PathBuf>> {
    let mut programs = Vec::new();
    for path in entries(folder)? {
        if path.is_dir() && !path.is_symlink() {
            programs.extend(programs_below(&path)?);
        } else if Language::of_path(&path).is_some() {
            programs.push(path);
        }
    }
    Ok(programs)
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
