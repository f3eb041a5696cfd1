//! Interpreting a program, and reporting how it ended.

use lanscii_runtime::Program;

use crate::cli::files::input::Loaded;
use crate::cli::report::{Failure, Outcome, Reporter};
use crate::diagnostic::Diagnostic;
use crate::front::Unit;
use crate::interpreter::{self, Budget};
use crate::pipeline;

pub fn interpret<T>(
    loaded: &Loaded,
    inputs: &[String],
    budget: Budget,
    reporter: &Reporter,
    start: impl FnOnce(Program<'_>) -> lanscii_runtime::Result<T>,
) -> Outcome<T> {
    let mut unit = loaded.unit();
    unit.settings.runs_at_once = !unit.settings.denies_warnings;
    let program = loaded.compile(&mut unit);
    let (mut program, mut foreseen) = report_all_but_foreseen(program, &mut unit, reporter)?;
    pipeline::set_inputs(&mut program, inputs).map_err(Failure::new)?;
    let outcome = pipeline::interpret(program, &loaded.source, budget, |program| {
        start(program.in_locale(reporter.voice.locale))
    });
    let outcome = outcome.map_err(|failure| match failure {
        interpreter::Failure::ClosedPipe(_) => Failure::CLOSED_PIPE,
        interpreter::Failure::Error(mut error) => {
            // The warning knows where each size came from.
            let met =
                foreseen.iter().position(|warning| warning.primary.span == error.primary.span);
            error.related = met.map(|index| foreseen.remove(index).related).unwrap_or_default();
            foreseen.push(unit.explain(*error));
            Failure::RUN_TIME
        }
    });
    reporter.diagnostics(&foreseen, &loaded.source);
    outcome
}

/// Warnings about faults wait until the run has ended, so that one that is met is said only once.
pub fn report_all_but_foreseen<T>(
    compiled: Option<T>,
    unit: &mut Unit<'_>,
    reporter: &Reporter,
) -> Outcome<(T, Vec<Diagnostic>)> {
    let foreseen = unit
        .diagnostics
        .extract_if(.., |warning| warning.is_foreseen() && compiled.is_some())
        .collect();
    reporter.diagnostics(&unit.diagnostics, unit.source);
    Ok((compiled.ok_or(Failure::MISTAKE)?, foreseen))
}
