//! Tries a program on a few small inputs, and warns of each join that fails in every trial that
//! reaches it. A join with an empty canvas says nothing about its edges, and so does not count.

mod sampler;

use std::collections::BTreeMap;

use lanscii_runtime::ErrorKind;
use sampler::{Sample, Sampler};

use crate::diagnostic::{Diagnostic, Kind, Message, ToMessage, say};
use crate::interpreter::{Ending, Trial};
use crate::ir::{self, Program};
use crate::source::Span;

/// The steps of all trials together grow with the program, and stay a small share of compiling it.
/// Once a join has failed, each trial gets as many.
const STEPS_PER_NODE: u64 = 100;
const LEAST_STEPS: u64 = 4000;

/// The defaults are tried only before a warning, which they must be able to prevent.
const STEPS_WITH_DEFAULTS: u64 = 1_000_000;

const MAX_OTHERS_NAMED: usize = 3;

/// Adds to the warnings, and withdraws those that assumed too much.
pub fn run(program: &Program, warnings: &mut Vec<Diagnostic>) {
    let mut suspects: Suspects = unproved(program);
    let is_assumed = |warning: &Diagnostic| warning.notes.contains(&say::IF_LOOPS_RUN);
    for warning in warnings.iter().filter(|warning| !is_assumed(warning)) {
        suspects.remove(&warning.primary.span);
    }
    if suspects.is_empty() || !Sampler::can_vary(program) {
        return;
    }
    let (sampler, all_steps) = (Sampler::new(program), steps_for(program));
    let mut steps = all_steps;
    for sample in Sample::small() {
        let (values, trial) = sampler.attempt(sample, steps);
        steps = trial.steps_left;
        note(&mut suspects, (values, trial));
        if suspects.values().any(|failures| !failures.is_empty()) {
            steps = all_steps;
        } else if suspects.is_empty() || steps == 0 {
            break;
        }
    }
    warnings
        .retain(|warning| !is_assumed(warning) || suspects.remove(&warning.primary.span).is_some());
    suspects.retain(|_, failures| !failures.is_empty());
    if !program.defaults.is_empty() && !suspects.is_empty() {
        let (values, trial) = sampler.attempt(Sample::Defaults, STEPS_WITH_DEFAULTS);
        if matches!(trial.ending, Ending::Unfinished) {
            return;
        }
        // People know these best, so they are named first.
        let failed = note(&mut suspects, (values, trial));
        failed.into_iter().for_each(|failures| failures.rotate_right(1));
    }
    warnings.extend(suspects.into_values().map(warning));
}

/// Each join that is not proved, with the error of a trial that fails there, if one does.
pub fn unproved_joins(program: &Program) -> BTreeMap<Span, Option<Diagnostic>> {
    let mut joins: BTreeMap<_, Option<_>> = unproved(program);
    if joins.is_empty() {
        return joins;
    }
    let sampler = Sampler::new(program);
    for sample in [Sample::Defaults].into_iter().chain(Sample::any()) {
        let (values, trial) = sampler.attempt(sample, 10 * steps_for(program));
        if let Some(mut clash) = clash(trial.ending)
            && let Some(failure) = joins.get_mut(&clash.primary.span)
        {
            if !values.is_empty() {
                clash.message = say::with_values(&values, &clash.message);
            }
            failure.get_or_insert(clash);
        }
    }
    joins
}

fn unproved<T: Default>(program: &Program) -> BTreeMap<Span, T> {
    let mut joins = BTreeMap::new();
    ir::walk(&program.functions[0].body, &mut |stmt| {
        stmt.for_each_node(&mut |node| {
            joins.extend(node.is_unproved_join().then(|| (node.span, T::default())))
        })
    });
    joins
}

fn steps_for(program: &Program) -> u64 {
    LEAST_STEPS + STEPS_PER_NODE * ir::nodes(&program.functions[0].body) as u64
}

fn clash(ending: Ending) -> Option<Diagnostic> {
    let Ending::Failed(error) = ending else { return None };
    (error.kind == Kind::RunTime(ErrorKind::CanvasMismatch)).then_some(*error)
}

/// For each join that no trial has got past, the values with which it failed, and how.
type Suspects = BTreeMap<Span, Vec<(String, Diagnostic)>>;

/// Returns the failures that it has added to.
fn note(
    suspects: &mut Suspects,
    (values, trial): (String, Trial),
) -> Option<&mut Vec<(String, Diagnostic)>> {
    let clash = clash(trial.ending);
    let failed_at = clash.as_ref().map(|clash| clash.primary.span);
    for join in trial.fitted.iter().filter(|&&join| Some(join) != failed_at) {
        suspects.remove(join);
    }
    // Without values it is no sample, but the one way that the program can run.
    let failures = suspects.get_mut(&failed_at?).filter(|_| !values.is_empty())?;
    failures.retain(|(earlier, _)| *earlier != values);
    failures.push((values, clash?));
    Some(failures)
}

fn warning(mut failures: Vec<(String, Diagnostic)>) -> Diagnostic {
    let (values, error) = failures.remove(0);
    let others = failures.iter().take(MAX_OTHERS_NAMED).map(|(values, _)| values.to_message());
    let mut warning = Diagnostic { kind: Kind::Foreseen(ErrorKind::CanvasMismatch), ..error };
    warning.message = say::with_values(&values, &warning.message);
    if !failures.is_empty() {
        warning.notes.insert(0, say::also_fails_with(&Message::joined(others, &say::OR)));
    }
    warning.label(say::FAILS_IN_EVERY_TRIAL)
}
