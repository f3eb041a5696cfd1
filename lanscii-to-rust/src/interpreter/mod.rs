//! Runs the IR at once, by calling the same runtime functions as generated code does.
//!
//! The program is first flattened into instructions over numbered slots. It checks every operation,
//! whatever its `Proof`, which makes it the reference for the analyses of ranges and shapes.

mod arithmetic;
mod assemble;
mod canvas;
mod code;
mod fold;
mod machine;
mod meter;
mod pace;
mod trial;

pub use assemble::assemble;
pub use fold::{fault, fold};
pub use meter::{Budget, Progress};
pub use trial::{Ending, Trial, Trials};

use std::sync::OnceLock;

use lanscii_runtime::Program;

use crate::diagnostic::{Diagnostic, Kind, say};
use crate::source::Span;
use machine::{Machine, Stop};

/// Why a program stopped early.
pub enum Failure {
    /// With the instruction that wrote to it.
    ClosedPipe(Span),
    Error(Box<Diagnostic>),
}

/// Runs a program in the way that `start` chooses, such as `Program::run` or `Program::render`.
pub fn run<T>(
    code: &code::Code,
    name: &str,
    budget: Budget,
    start: impl FnOnce(Program<'_>) -> lanscii_runtime::Result<T>,
) -> Result<T, Failure> {
    let (failed_at, exhausted_at) = (OnceLock::new(), OnceLock::new());
    let outcome =
        start(Program::new(name, |console| match Machine::new(code, budget).run(Some(console)) {
            Ok(()) => Ok(()),
            Err(Stop::Fault(error, span)) => {
                let _ = failed_at.set(span);
                Err(error)
            }
            Err(Stop::OutOfSteps(span)) => {
                let _ = exhausted_at.set(span);
                Ok(())
            }
            Err(Stop::Asks(..)) => unreachable!("there is a console"),
        }));
    let failed_at = failed_at.get().copied().unwrap_or_default();
    let diagnostic = match (outcome, exhausted_at.get(), budget) {
        (_, Some(&span), Budget::Steps(steps)) => {
            Diagnostic::new(Kind::Limit, span, say::out_of_steps(&steps)).note(say::WHAT_A_STEP_IS)
        }
        (Ok(result), ..) => return Ok(result),
        (Err(error), ..) if error.is_closed_pipe() => return Err(Failure::ClosedPipe(failed_at)),
        (Err(error), ..) => Diagnostic::run_time(&error, failed_at),
    };
    Err(Failure::Error(Box::new(diagnostic)))
}
