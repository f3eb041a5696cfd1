//! The `lanscii` command. This is not part of the library's interface.

mod arguments;
mod build;
mod cache;
mod cargo;
mod check;
mod format;
mod generated;
mod help;
mod import;
mod input;
mod interpret;
mod json;
mod lsp;
mod output;
mod project;
mod report;
mod run;
mod sandbox;
mod say;
mod standalone;
mod test;
mod tool;
mod translate;
mod usage;
mod watch;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use arguments::{Arguments, Command};
use report::{Outcome, Reporter};

/// Runs the command with the process's arguments.
pub fn main() -> ExitCode {
    let locale = *help::LOCALE;
    let arguments = Arguments::try_parse().unwrap_or_else(|error| usage::exit(&error, locale));
    let reporter = Reporter::new(&arguments, locale);
    let outcome = dispatch(&arguments, &reporter);
    ExitCode::from(reporter.conclude(outcome))
}

fn dispatch(arguments: &Arguments, reporter: &Reporter) -> Outcome {
    arguments.validate()?;
    let reading = arguments.reading();
    match &arguments.command {
        None => translate::command(&arguments.translate, reading, reporter),
        Some(Command::Build(build)) => build::command(build, reading, reporter),
        Some(Command::Run(run)) => run::command(run, reading, reporter),
        Some(Command::Test(test)) => test::command(test, reading, reporter),
        Some(Command::Check(check)) => check::command(check, reading, reporter),
        Some(Command::Fmt(format)) => format::command(format, reading.language, reporter),
        Some(Command::Import(import)) => import::command(import, reporter),
        Some(Command::Lsp { .. }) => lsp::command(reading, reporter.voice.locale),
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "lanscii", &mut script);
            report::print(&String::from_utf8_lossy(&script))
        }
    }
}
