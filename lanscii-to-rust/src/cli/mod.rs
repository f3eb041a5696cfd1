//! The `lanscii` command. This is not part of the library's interface.

mod arguments;
mod build;
mod cache;
mod cargo;
mod check;
mod input;
mod json;
mod project;
mod report;
mod run;
mod standalone;
mod translate;

use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command};
use report::{Outcome, Reporter};

/// Runs the command with the process's arguments.
pub fn main() -> ExitCode {
    let arguments = Arguments::parse().validated();
    let reporter = Reporter::new(&arguments);
    let outcome = dispatch(&arguments, &reporter);
    ExitCode::from(reporter.conclude(outcome))
}

fn dispatch(arguments: &Arguments, reporter: &Reporter) -> Outcome {
    let language = arguments.language();
    match &arguments.command {
        None => translate::command(&arguments.translate, language, reporter),
        Some(Command::Build(build)) => build::command(build, language, reporter),
        Some(Command::Run(run)) => run::command(run, language, reporter),
        Some(Command::Check(check)) => check::command(check, language, reporter),
    }
}
