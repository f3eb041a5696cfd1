//! Which programs are run, and on which cases.

use std::fs;

use super::cases::{self, Case};
use super::difference::visible_path;
use super::listing::{entries, real};
use super::submissions::{Search, Submission};
use crate::cli::arguments::Test;
use crate::cli::report::{Failure, Outcome, cannot};
use crate::cli::say;
use crate::diagnostic::Message;

pub struct Plan {
    /// Each has at least one case.
    pub rows: Vec<Row>,
    /// Of the files that are not used.
    pub notes: Vec<Message>,
}

pub struct Row {
    pub submission: Submission,
    pub cases: Vec<Case>,
}

impl Plan {
    /// With a language given, a class's text files are programs too.
    pub fn new(options: &Test, has_language: bool) -> Outcome<Self> {
        let mut plan = Self { rows: Vec::new(), notes: Vec::new() };
        let classes = Vec::from_iter(options.programs.iter().map(|given| real(given)));
        let mut shared = options
            .cases
            .as_deref()
            .map(|folder| cases::below(folder, "", &classes, &mut plan.notes))
            .transpose()?;
        for cases in shared.iter_mut().filter(|_| !options.bless) {
            let unblessed = cases.extract_if(.., |case| !case.is_blessed());
            plan.notes.extend(
                unblessed.filter_map(|case| Some(say::has_no_case(&visible_path(&case.input?)))),
            );
        }
        let is_class = shared.is_some() && !options.bless;
        for given in &options.programs {
            let is_folder = fs::metadata(given).map_err(cannot(say::READ, given))?.is_dir();
            let own = [&options.cases, &options.report]
                .into_iter()
                .flatten()
                .map(|path| real(path))
                .collect();
            let mut search =
                Search { takes_text: has_language && shared.is_some(), own, ..Search::default() };
            match is_folder {
                true => search.class(given, entries(given).map_err(cannot(say::READ, given))?),
                false => search.found.push(Submission { path: given.clone(), lack: None }),
            }
            // Among several, as a shell lists them, a folder may well be one student's.
            if search.found.is_empty() && classes.len() > 1 && !search.holds_own(given) {
                search.lacks(given.clone(), "no-program", say::HAS_NO_PROGRAM);
            }
            plan.notes.extend(search.notes.into_iter().filter(|_| shared.is_some()));
            for submission in search.found {
                let cases = shared.clone().unwrap_or_else(|| vec![Case::beside(&submission.path)]);
                match &submission.lack {
                    Some((word, _)) if !is_class && *word != "unusable" => {}
                    None if is_folder && !options.bless && !cases.iter().any(Case::is_blessed) => {
                        plan.notes.push(say::has_no_case(&visible_path(&submission.path)))
                    }
                    _ => plan.rows.push(Row { submission, cases }),
                }
            }
        }
        if plan.rows.is_empty() && shared.is_some_and(|cases| !cases.is_empty()) {
            return Err(Failure::with_help(say::NO_PROGRAMS, say::NAME_THE_PROGRAMS));
        }
        let mut cases = plan.rows.iter().flat_map(|row| &row.cases);
        if !cases.any(|case| options.bless || case.is_blessed()) {
            return Err(Failure::with_help(say::NO_CASES, say::WHAT_A_CASE_IS));
        }
        if options.bless {
            plan.refuse_shared_outputs()?;
        }
        Ok(plan)
    }

    fn refuse_shared_outputs(&self) -> Outcome {
        let mut writers = std::collections::HashMap::new();
        for Row { submission: Submission { path, .. }, cases } in &self.rows {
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
