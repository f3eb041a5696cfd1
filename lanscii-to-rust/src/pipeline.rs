//! The whole way from source text to IR that is ready to run or to translate.

use crate::front::{FrontEnd, Unit};
use crate::ir::Program;
use crate::passes;

/// Enough for the deepest nesting in an unoptimised build. Only what is used is ever touched.
const STACK_BYTES: usize = 256 << 20;

/// Returns nothing if there are errors. They are in the unit, with any warnings, in source order.
pub fn compile(unit: &mut Unit<'_>, front_end: &FrontEnd) -> Option<Program> {
    let program = on_large_stack(|| {
        let mut program = unit.analyse(front_end)?;
        unit.diagnostics.extend(passes::run(&mut program));
        Some(program)
    });
    unit.diagnostics.sort_by_key(|diagnostic| diagnostic.primary.span.start);
    // The instances of a generic function can repeat each other.
    let mut seen = std::collections::HashSet::new();
    unit.diagnostics
        .retain(|diagnostic| seen.insert((diagnostic.primary.span, diagnostic.message.clone())));
    program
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
