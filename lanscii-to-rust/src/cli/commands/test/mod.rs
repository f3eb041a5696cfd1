//! `lanscii test`.

mod cases;
mod difference;
mod listing;
mod plan;
mod sheet;
mod submissions;
mod verdict;

use std::collections::BTreeMap;
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

use self::difference::{visible, visible_path};
use self::plan::{Plan, Row};
use self::verdict::{Runner, Verdict};
use crate::cli::arguments::{Reading, Test};
use crate::cli::report::{Failure, Outcome, Reporter, print};
use crate::cli::say;
use crate::diagnostic::{Locale, Message, ToMessage};

pub fn command(options: &Test, reading: Reading, reporter: &Reporter) -> Outcome {
    options.report.as_deref().map_or(Ok(()), sheet::check_name)?;
    let (plan, locale) = (Plan::new(options, reading.language.is_some())?, reporter.voice.locale);
    plan.notes.iter().for_each(|note| reporter.notice(note.clone()));
    let runner = Runner::new(options, reading, reporter.voice)?;
    let jobs: Vec<_> = plan
        .rows
        .iter()
        .flat_map(|program| program.cases.iter().map(move |case| (program, case)))
        .collect();

    // A reader that leaves early must lose neither the report nor the exit code.
    let (mut rows, mut row, mut printed) = (Vec::new(), Vec::new(), Ok(()));
    let mut progress =
        Progress { done: 0, total: jobs.len(), is_shown: io::stderr().is_terminal() };
    in_parallel(
        &jobs,
        |(program, case)| runner.judge(&program.submission, case),
        |verdict| {
            progress.erase();
            if let Some(file) = &verdict.replaced {
                reporter.notice(say::replaced(&visible_path(file)));
            }
            row.push(verdict);
            let program = &plan.rows[rows.len()];
            if row.len() == program.cases.len() {
                printed = std::mem::replace(&mut printed, Ok(()))
                    .and_then(|()| print(&account(program, &row, locale)));
                rows.push(std::mem::take(&mut row));
            }
            progress.advance();
        },
    );
    progress.erase();

    let failed = rows.iter().flatten().filter(|verdict| verdict.fault.is_some()).count();
    let total = if options.bless { say::blessed } else { say::passed };
    let mut total = total(&(jobs.len() - failed), &failed);
    if options.cases.is_some() && !options.bless {
        let counted = |count, one, many: fn(&dyn ToMessage) -> Message| {
            if count == 1 { one } else { many(&count) }
        };
        let submissions = counted(plan.rows.len(), say::ONE_SUBMISSION, say::submissions);
        total = say::class_total(
            &submissions,
            &counted(plan.rows[0].cases.len(), say::ONE_CASE, say::cases),
            &total,
        );
    }
    let printed = printed.and_then(|()| print(&(total.in_locale(locale) + "\n")));
    options
        .report
        .as_deref()
        .map_or(Ok(()), |path| sheet::write(path, options.separator, &plan, &rows, locale))?;
    match printed {
        Err(unusable @ Failure::Unusable { .. }) => Err(unusable),
        _ if failed > 0 => Err(Failure::MISTAKE),
        _ => Ok(()),
    }
}

/// A line for a program, and then each of its faults once, under the cases that have it.
fn account(program: &Row, verdicts: &[Verdict], locale: Locale) -> String {
    let faults: Vec<_> = program
        .cases
        .iter()
        .zip(verdicts)
        .filter_map(|(case, verdict)| Some((case, verdict.fault.as_ref()?)))
        .collect();
    let mark = if faults.is_empty() { say::PASS_MARK } else { say::FAIL_MARK };
    let mut text = format!("{} {}", mark.in_locale(locale), visible_path(&program.submission.path));
    if program.cases[0].name.is_some() {
        text += &format!(" ({}/{})", verdicts.len() - faults.len(), verdicts.len());
    }
    text.push('\n');
    for alike in faults.chunk_by(|a, b| a.1 == b.1) {
        let names: Vec<_> =
            alike.iter().filter_map(|(case, _)| case.name.as_deref()).map(visible).collect();
        let heading =
            (!names.is_empty()).then(|| say::in_case(&names.join(", ")).in_locale(locale));
        text.extend(heading.map(|heading| format!("  {heading}\n")));
        text.extend(alike[0].1.trim_end().lines().map(|line| format!("    {line}\n")));
    }
    text
}

/// Works on every core, and hands the results on in the order of the jobs.
fn in_parallel<J: Sync, R: Send>(
    jobs: &[J],
    work: impl Fn(&J) -> R + Sync,
    mut take: impl FnMut(R),
) {
    let (next, (finished, results)) = (AtomicUsize::new(0), mpsc::channel());
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from).min(jobs.len()) {
            let (next, work, finished) = (&next, &work, finished.clone());
            let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
            scope.spawn(move || {
                indices
                    .map_while(|index| Some((index, work(jobs.get(index)?))))
                    .try_for_each(|result| finished.send(result).ok())
            });
        }
        drop(finished);
        let (mut early, mut wanted) = (BTreeMap::new(), 0);
        for (index, result) in results {
            early.insert(index, result);
            while let Some(result) = early.remove(&wanted) {
                take(result);
                wanted += 1;
            }
        }
    });
}

struct Progress {
    done: usize,
    total: usize,
    is_shown: bool,
}

impl Progress {
    fn advance(&mut self) {
        const WIDTH: usize = 30;
        self.done += 1;
        self.show(&format!(
            "[{:WIDTH$}] {}/{}",
            "=".repeat(WIDTH * self.done / self.total),
            self.done,
            self.total
        ));
    }

    fn erase(&self) {
        self.show("\r\x1b[K");
    }

    fn show(&self, text: &str) {
        let _ = self.is_shown.then(|| io::stderr().write_all(text.as_bytes()));
    }
}
