//! Running a program while compiling it. Nothing is written, and what it reads is made up.

use lanscii_runtime::support::take_bytes_moved;

use super::assemble::assemble_for_trial;
use super::code::Code;
use super::machine::{Machine, Stop};
use super::meter::Budget;
use crate::diagnostic::Diagnostic;
use crate::ir::{Program, Value};
use crate::source::Span;

/// A program that is ready to be tried any number of times.
pub struct Trials(Code);

pub struct Trial {
    pub ending: Ending,
    /// The joins that have worked on two canvases with cells.
    pub fitted: Vec<Span>,
    pub steps_left: u64,
}

pub enum Ending {
    Finished,
    Failed(Box<Diagnostic>),
    /// It needs more steps, or an answer that it did not get.
    Unfinished,
}

impl Trials {
    pub fn of(program: &Program) -> Self {
        Self(assemble_for_trial(program))
    }

    /// `answer` gives the value of the operation at a place, which reaches outside the program.
    pub fn run(
        &self,
        arguments: Vec<Value>,
        answer: &mut dyn FnMut(Span) -> Option<Value>,
        steps: u64,
    ) -> Trial {
        let (code, mut machine) = (&self.0, Machine::new(&self.0, Budget::Trial(steps)));
        // Earlier work of this thread is not the trial's.
        take_bytes_moved();
        machine.fitted.resize(code.spans.len(), false);
        for (&slot, value) in code.functions[0].params.iter().zip(arguments) {
            machine.put(slot, value);
        }
        let ending = loop {
            match machine.run(None) {
                Ok(()) => break Ending::Finished,
                Err(Stop::Fault(error, span)) => {
                    break Ending::Failed(Diagnostic::run_time(&error, span).into());
                }
                Err(Stop::Asks(slot, span)) if let Some(value) = answer(span) => {
                    machine.put(slot, value)
                }
                Err(Stop::Asks(..) | Stop::OutOfSteps(_)) => break Ending::Unfinished,
            }
        };
        let steps_left = machine.budget.left();
        let fitted = code.spans.iter().zip(machine.fitted).filter(|(_, fitted)| *fitted);
        Trial { ending, steps_left, fitted: fitted.map(|(&span, _)| span).collect() }
    }
}
