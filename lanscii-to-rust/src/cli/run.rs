//! `lanscii run`.

use std::process::Command;

use super::arguments::Run;
use super::build::build;
use super::input::Loaded;
use super::report::{Failure, Outcome, Reporter, cannot};
use crate::Language;
use crate::interpreter::{self, Limits};

pub fn command(options: &Run, language: Option<Language>, reporter: &Reporter) -> Outcome {
    let loaded = Loaded::new(&options.file, language)?;
    if options.compiled {
        return run_compiled(&loaded, reporter);
    }
    let outcome =
        interpreter::run(&loaded.compile(reporter)?, Limits::default(), |program| program.run());
    outcome.map_err(|failure| match failure {
        interpreter::Failure::ClosedPipe => Failure::CLOSED_PIPE,
        interpreter::Failure::Error(error) => {
            reporter.diagnostics(&[*error], &loaded.source);
            Failure::RUN_TIME
        }
    })
}

fn run_compiled(loaded: &Loaded, reporter: &Reporter) -> Outcome {
    let built = build(loaded, reporter)?;
    let cannot_run = cannot("run", &built.executable);
    let mut child = Command::new(&built.executable).spawn().map_err(&cannot_run)?;
    // Where a running file can be removed, doing so now leaves nothing behind after Ctrl-C.
    let _kept = cfg!(not(unix)).then_some(built);
    let status = child.wait().map_err(cannot_run)?;
    match status.code() {
        Some(code) => Err(Failure::Exit(code as u8)),
        None => {
            reporter.error(&format!("the program was stopped ({status})"), None);
            Err(Failure::RUN_TIME)
        }
    }
}
