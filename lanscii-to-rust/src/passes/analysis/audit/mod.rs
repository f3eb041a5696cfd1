//! Holds all that the analyses claim against real runs. It exists for the tests and the fuzzer.

mod plain;

use std::collections::HashMap;

use lanscii_runtime::ErrorKind;
pub use plain::Scope;
use plain::{Event, Exit};

use super::assigned::{Assigned, Assignments};
use super::effort::Effort;
use super::flow::{self, Analysis};
use super::interval::Interval;
use super::ranges::Ranges;
use super::shapes::{Assuming, Shapes};
use crate::diagnostic::{Diagnostic, say};
use crate::ir::{Expr, Program, Stmt, Value, VarMap};
use crate::source::Span;

/// The place of a false claim, and what it is about.
pub type Verdict = Result<(), (Span, &'static str)>;

pub trait Claims: Analysis {
    /// Whether a state and a fact are true of the variables and the value of a run.
    fn admits(&self, state: &Self::State, scope: &Scope, result: (&Self::Fact, &Value)) -> bool;
}

impl Claims for Ranges {
    fn admits(
        &self,
        state: &Self::State,
        scope: &Scope,
        (range, value): (&Interval, &Value),
    ) -> bool {
        let covers = |range: Option<Interval>, value: &Value| match value {
            &Value::Int(value) => range.is_some_and(|range| range.contains(value.into())),
            _ => true,
        };
        covers(Some(*range), value)
            && scope.iter().all(|(&var, value)| covers(state.get(var), value))
    }
}

impl Claims for Assignments {
    fn admits(&self, state: &VarMap<Assigned>, scope: &Scope, _: (&(), &Value)) -> bool {
        // A function takes its globals to be assigned, and `optional` says if they are not.
        scope.locals.iter().all(|(&var, value)| match state.get(var) {
            Assigned::No | Assigned::Never => *value == Value::Unset,
            Assigned::Perhaps => true,
            Assigned::Yes => *value != Value::Unset,
        })
    }
}

type Claim<A> = (<A as Analysis>::State, <A as Analysis>::Fact);

/// What an analysis has said at each node. A node in an unrolled loop has an entry for each turn.
struct Record<A: Analysis> {
    analysis: A,
    said: HashMap<*const Expr, Vec<Claim<A>>>,
}

impl<A: Claims> Record<A> {
    fn of(program: &mut Program, mut analysis: A, effort: Effort) -> Self {
        let mut said = HashMap::<_, Vec<_>>::new();
        flow::observe(program, &mut analysis, effort, &mut |node, state, fact| {
            said.entry(std::ptr::from_ref(node)).or_default().push((state.clone(), fact.clone()))
        });
        Self { analysis, said }
    }

    /// A node that was never walked is claimed to be dead.
    fn admits(&mut self, node: &Expr, value: &Value, scope: &Scope) -> bool {
        let said = self.said.entry(node).or_default();
        let found =
            said.iter().position(|(state, fact)| self.analysis.admits(state, scope, (fact, value)));
        // The next turn's entry is the likeliest next time.
        found.map(|index| said.rotate_left(index + 1)).is_some()
    }
}

/// Checks the state and the fact of each analysis at every step of some runs of a checked program.
pub fn facts(mut program: Program, effort: Effort, runs: &[Vec<i32>]) -> Verdict {
    let ranges = Ranges::new(&program);
    let mut ranges = Record::of(&mut program, ranges, effort);
    let mut assignments = Record::of(&mut program, Assignments::default(), effort);
    let [mut shapes, mut shapes_if_loops_run] = [Assuming::Nothing, Assuming::LoopsRun]
        .map(|assuming| Record::of(&mut program, Shapes::new(assuming, effort), effort));
    runs.iter().try_for_each(|integers| {
        let mut is_new_state = true;
        let (verdict, _) = judge(&program, integers, |event, loops_ran| {
            is_new_state |= matches!(event, Event::Moved);
            let Event::Value(node, value, scope) = event else { return Ok(()) };
            // A variable's fact is part of the state, which need not be checked twice.
            if !std::mem::take(&mut is_new_state) && node.op().is_none() {
                return Ok(());
            }
            let wrong = match () {
                _ if !ranges.admits(node, value, scope) => "a range",
                _ if !assignments.admits(node, value, scope) => "an assignment",
                _ if !shapes.admits(node, value, scope) => "a shape",
                _ if loops_ran && !shapes_if_loops_run.admits(node, value, scope) => {
                    "a shape, given that loops run"
                }
                _ => return Ok(()),
            };
            Err((node.span, wrong))
        });
        verdict
    })
}

/// Checks the proofs that are noted in an analysed program, and its warnings.
pub fn conclusions(program: &Program, warnings: &[Diagnostic], runs: &[Vec<i32>]) -> Verdict {
    let saying = |label| warnings.iter().filter(move |warning| warning.primary.text == label);
    runs.iter().try_for_each(|integers| {
        let (verdict, exit) = judge(program, integers, |event, loops_ran| match event {
            Event::Fault(node, _) if !node.fails(&program.variables) => Err((node.span, "a proof")),
            Event::Fault(node, ErrorKind::CanvasMismatch) if !node.is_unproved_join() => {
                Err((node.span, "a proof about edges"))
            }
            Event::Fault(node, ErrorKind::InvalidArgument)
                if node.is_view() && !node.checks_at_once() =>
            {
                Err((node.span, "a proof about a border"))
            }
            Event::LoopEnded(Stmt::For { runs: true, args, .. }, 0) => {
                Err((args[0].span, "a loop's running"))
            }
            Event::Value(node, ..) if node.fails(&program.variables) => {
                let is_contradicted = saying(say::STOPS_IF_REACHED).any(|warning| {
                    warning.primary.span == node.span
                        && (loops_ran || !warning.notes.contains(&say::IF_LOOPS_RUN))
                });
                if is_contradicted { Err((node.span, "a warning")) } else { Ok(()) }
            }
            _ => Ok(()),
        });
        verdict?;
        match (saying(say::STOPS_HERE).next().map(|warning| warning.primary.span), exit) {
            (None, _) | (_, Some(Exit::Abandoned)) => Ok(()),
            (Some(foreseen), Some(Exit::Fault(met))) if foreseen == met => Ok(()),
            (Some(foreseen), _) => Err((foreseen, "a trial's warning")),
        }
    })
}

/// Checks that a rewritten program draws what the checked one does, ends as it does, and never
/// meets a fault that it has no check for.
pub fn rewrites(checked: &Program, rewritten: &Program, runs: &[Vec<i32>]) -> Verdict {
    let trace = |program: &Program, integers| {
        let (mut written, mut is_too_large) = (Vec::new(), false);
        let is_rewritten = std::ptr::eq(program, rewritten);
        let (verdict, exit) = judge(program, integers, |event, _| match event {
            Event::Fault(node, _) if is_rewritten && !node.fails(&program.variables) => {
                Err((node.span, "a rewritten proof"))
            }
            Event::Fault(_, kind) => {
                is_too_large = kind == ErrorKind::TooLarge;
                Ok(())
            }
            Event::Written(canvas) => {
                written.push(canvas.clone());
                Ok(())
            }
            _ => Ok(()),
        });
        verdict.map(|()| match exit {
            Some(Exit::Abandoned) => None,
            // It may come before or after another fault of its instruction.
            Some(Exit::Fault(_)) if is_too_large => None,
            Some(Exit::Fault(place)) => Some((written, place)),
            _ => Some((written, Span::default())),
        })
    };
    runs.iter().try_for_each(|integers| {
        match (trace(checked, integers)?, trace(rewritten, integers)?) {
            (Some(plain), Some(other)) if plain != other => {
                Err((plain.1.max(other.1), "a rewrite"))
            }
            _ => Ok(()),
        }
    })
}

/// Gives `check` each event of a run, and whether every loop that has ended made a turn.
fn judge(
    program: &Program,
    integers: &[i32],
    mut check: impl FnMut(Event<'_>, bool) -> Verdict,
) -> (Verdict, Option<Exit>) {
    let (mut verdict, mut loops_ran) = (Ok(()), true);
    let outcome = plain::run(program, integers, &mut |event| {
        loops_ran &= !matches!(event, Event::LoopEnded(_, 0));
        verdict = verdict.and_then(|()| check(event, loops_ran));
    });
    (verdict, outcome.err())
}
