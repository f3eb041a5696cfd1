//! Tries a program on a few small inputs, and warns of each join that fails in every trial that
//! reaches it. A join with an empty canvas says nothing about its edges, and so does not count.

use std::collections::{BTreeMap, HashMap};

use lanscii_runtime::ErrorKind;

use crate::diagnostic::{Diagnostic, Kind, Message, ToMessage, say};
use crate::interpreter::{Ending, Trial, Trials};
use crate::ir::{self, Program, Stmt, Type, Value, VarId};
use crate::source::Span;

/// The integers that each trial takes in turn: equal and unequal, odd and even.
const INTEGERS: [[i32; 3]; 8] =
    [[1, 1, 1], [2, 2, 2], [3, 3, 3], [4, 4, 4], [5, 6, 2], [6, 3, 4], [7, 2, 7], [8, 7, 1]];

/// The bits of each are the booleans that its trial takes in turn.
const BOOLEANS: [u8; 8] = [7, 3, 0, 4, 6, 2, 1, 5];

/// The steps of all trials together grow with the program, and stay a small share of compiling it.
/// Once a join has failed, each trial gets as many.
const STEPS_PER_NODE: u64 = 100;
const LEAST_STEPS: u64 = 4000;

/// The defaults are tried only before a warning, which they must be able to prevent.
const STEPS_WITH_DEFAULTS: u64 = 1_000_000;

/// A trial ends when it asks for more values than a message should name.
const MAX_VALUES: usize = 12;

const MAX_OTHERS_NAMED: usize = 3;

/// Adds to the warnings, and withdraws those that assumed too much.
pub fn run(program: &Program, warnings: &mut Vec<Diagnostic>) {
    let mut suspects = Suspects::new();
    ir::walk(&program.functions[0].body, &mut |stmt| {
        stmt.for_each_node(&mut |node| {
            suspects.extend(node.is_unproved_join().then(|| (node.span, Vec::new())))
        })
    });
    let is_assumed = |warning: &Diagnostic| warning.notes.contains(&say::IF_LOOPS_RUN);
    for warning in warnings.iter().filter(|warning| !is_assumed(warning)) {
        suspects.remove(&warning.primary.span);
    }
    let Some(sampler) = Sampler::new(program).filter(|_| !suspects.is_empty()) else { return };
    let all_steps = LEAST_STEPS + STEPS_PER_NODE * ir::nodes(&program.functions[0].body) as u64;
    let (trials, mut steps) = (Trials::of(program), all_steps);
    for index in 0..INTEGERS.len() {
        let (values, trial) = sampler.attempt(&trials, index, false, steps);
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
        let (values, trial) = sampler.attempt(&trials, 1, true, STEPS_WITH_DEFAULTS);
        if matches!(trial.ending, Ending::Unfinished) {
            return;
        }
        // People know these best, so they are named first.
        let failed = note(&mut suspects, (values, trial));
        failed.into_iter().for_each(|failures| failures.rotate_right(1));
    }
    warnings.extend(suspects.into_values().map(warning));
}

/// For each join that no trial has got past, the values with which it failed, and how.
type Suspects = BTreeMap<Span, Vec<(String, Diagnostic)>>;

/// Returns the failures that it has added to.
fn note(
    suspects: &mut Suspects,
    (values, trial): (String, Trial),
) -> Option<&mut Vec<(String, Diagnostic)>> {
    let clash = match trial.ending {
        Ending::Failed(error) if error.kind == Kind::RunTime(ErrorKind::CanvasMismatch) => {
            Some(*error)
        }
        _ => None,
    };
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

struct Sampler<'a> {
    program: &'a Program,
    /// The variable that is read into at each place.
    reads: HashMap<Span, VarId>,
}

impl<'a> Sampler<'a> {
    /// `None` if the program takes nothing, or a canvas that is unknown.
    fn new(program: &'a Program) -> Option<Self> {
        let (main, mut reads) = (&program.functions[0], HashMap::new());
        ir::walk(&main.body, &mut |stmt| match stmt {
            Stmt::Assign(var, value) if value.acts() => _ = reads.insert(value.span, *var),
            _ => {}
        });
        let sampler = Self { program, reads };
        let is_known = |&var: &VarId| {
            program.variables[var].ty != Type::Canvas || sampler.default(var).is_some()
        };
        let takes_any = !main.params.is_empty() || !sampler.reads.is_empty();
        (takes_any && main.params.iter().all(is_known)).then_some(sampler)
    }

    fn default(&self, var: VarId) -> Option<&Value> {
        self.program.defaults.iter().find(|default| default.0 == var).map(|default| &default.1)
    }

    /// Also returns the values that it took, in words.
    fn attempt(
        &self,
        trials: &Trials,
        index: usize,
        defaults: bool,
        steps: u64,
    ) -> (String, Trial) {
        let (mut named, mut integers, mut booleans) = (Vec::new(), 0, 0);
        let mut take = |var: VarId, default: Option<&Value>| {
            let variable = &self.program.variables[var];
            let value: Value = match (variable.ty, default.filter(|_| defaults)) {
                (Type::Canvas, _) => default?.clone(),
                (_, Some(default)) => default.clone(),
                (Type::Int, _) => INTEGERS[index][next(&mut integers) % 3].into(),
                _ => (BOOLEANS[index] >> (next(&mut booleans) % 3) & 1 == 1).into(),
            };
            named.push(format!("{} = {}", variable.name, literal(&value)));
            Some(value)
        };
        let params = self.program.functions[0].params.iter();
        let arguments = params.filter_map(|&var| take(var, self.default(var))).collect();
        let mut asked = 0;
        let mut answer =
            |at| take(*self.reads.get(&at).filter(|_| next(&mut asked) < MAX_VALUES)?, None);
        let trial = trials.run(arguments, &mut answer, steps);
        (if named.is_empty() { String::new() } else { format!("`{}`", named.join(", ")) }, trial)
    }
}

fn literal(value: &Value) -> String {
    const MAX_CELLS: usize = 24;
    match value {
        Value::Canvas(canvas) if canvas.is_empty() => "#".to_owned(),
        Value::Canvas(canvas) if canvas.width() * canvas.height() > MAX_CELLS => "<…>".to_owned(),
        Value::Canvas(canvas) => format!("<{:?}>", canvas.to_string()),
        _ => value.to_string(),
    }
}

fn next(count: &mut usize) -> usize {
    *count += 1;
    *count - 1
}
