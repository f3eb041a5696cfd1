//! The whole way from source text to IR that is ready to run, or to Rust.

use lanscii_runtime::support::Inputs;

use crate::diagnostic::{MAX_SHOWN, Message};
use crate::front::{FrontEnd, Unit};
use crate::interpreter::{self, Budget, Failure};
use crate::ir::{Expr, Program, Value};
use crate::passes;
use crate::source::Source;

/// Enough for the deepest nesting in an unoptimised build. Only what is used is ever touched.
const STACK_BYTES: usize = 256 << 20;

/// Returns nothing if there are errors. They are in the unit, with any warnings, in source order.
pub fn compile(unit: &mut Unit<'_>, front_end: &FrontEnd) -> Option<Program> {
    on_stack_for(unit.source, || compile_here(unit, front_end))
}

/// As [`compile`], and on to the text of a `.rs` file.
#[cfg(feature = "translate")]
pub fn translate(
    unit: &mut Unit<'_>,
    front_end: &FrontEnd,
    form: crate::rust::print::Form,
) -> Option<String> {
    on_large_stack(|| {
        let program = compile_here(unit, front_end)?;
        // While this thread lives, another gets a heap of its own from most allocators. Tokens come
        // and go by the million, which is far slower among the holes that the passes leave.
        Some(on_large_stack(|| crate::rust::print::file(program, unit.source, form)))
    })
}

fn compile_here(unit: &mut Unit<'_>, front_end: &FrontEnd) -> Option<Program> {
    let mut program = unit.analyse(front_end);
    if let Some(program) = &mut program {
        // A trial that ends is a proof too.
        let tries_out = !unit.settings.runs_at_once
            || unit.settings.denies_unproved
            || unit.settings.denies_warnings;
        let mut foreseen;
        (foreseen, unit.sizes) = passes::analyse(program, tries_out, passes::Effort::FULL);
        if unit.settings.denies_unproved {
            let unproved = passes::unproved_joins(program);
            foreseen.retain(|warning| !unproved.contains_key(&warning.primary.span));
            let errors = unproved.into_iter().map(|(join, failure)| {
                unit.advice.unproved(join, failure, &unit.sizes, unit.source)
            });
            foreseen.splice(..0, errors);
        }
        let mut foreseen = foreseen.into_iter();
        let explained: Vec<_> =
            foreseen.by_ref().take(MAX_SHOWN).map(|fault| unit.explain(fault)).collect();
        unit.diagnostics.extend(explained.into_iter().chain(foreseen));
    }
    unit.diagnostics.sort_by_key(|diagnostic| diagnostic.primary.span.start);
    // The instances of a generic function can repeat each other.
    let mut seen = std::collections::HashSet::new();
    unit.diagnostics
        .retain(|diagnostic| seen.insert((diagnostic.primary.span, diagnostic.message.clone())));
    if unit.settings.denies_warnings {
        unit.diagnostics.iter_mut().for_each(|diagnostic| diagnostic.is_denied = true);
    }
    program.filter(|_| !unit.has_errors())
}

/// Fixes the inputs at their defaults, but for those given as `NAME=VALUE`.
pub fn set_inputs(program: &mut Program, settings: &[String]) -> Result<(), Message> {
    let mut inputs = Inputs::none();
    settings.iter().try_for_each(|setting| inputs.set(setting))?;
    for (var, value) in &mut program.defaults {
        let name = &program.variables[*var].name;
        let given = match value.as_constant().cloned() {
            Some(Value::Int(default)) => inputs.get(name, default).into(),
            Some(Value::Bool(default)) => inputs.get(name, default).into(),
            Some(Value::Canvas(default)) => inputs.get(name, default).into(),
            _ => unreachable!("an input has no other type"),
        };
        if value.as_constant() != Some(&given) {
            *value = Expr::constant(given, value.span);
        }
    }
    program.fix_inputs();
    inputs.finish()
}

/// Runs a compiled program in the way that `start` chooses, such as `Program::render`.
pub fn interpret<T>(
    mut program: Program,
    source: &Source,
    budget: Budget,
    start: impl FnOnce(lanscii_runtime::Program<'_>) -> lanscii_runtime::Result<T>,
) -> Result<T, Failure> {
    let code = on_stack_for(source, || {
        passes::prepare_to_run(&mut program);
        interpreter::assemble(&program)
    });
    interpreter::run(&code, &source.name, budget, start)
}

/// A few lines compile in less time than a thread takes to start. Each level of nesting needs a
/// bracket or a word, so with few of those any stack will do.
fn on_stack_for<T: Send>(source: &Source, work: impl FnOnce() -> T + Send) -> T {
    let text = &source.text;
    let levels = || text.matches(['(', '[', '{', '!']).count() + text.split_whitespace().count();
    if text.len() <= 512 && levels() <= 48 { work() } else { on_large_stack(work) }
}

/// Runs the compiler's recursive work on a stack of known size, whatever the caller's is.
pub fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let mut work = Some(work);
    let mut run = || work.take().expect("it runs once")();
    let outcome = std::thread::scope(|scope| {
        let worker =
            std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &mut run);
        worker.map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    });
    // Without threads, the caller's stack is still enough for any program that a person wrote.
    outcome.unwrap_or_else(|_| run())
}
