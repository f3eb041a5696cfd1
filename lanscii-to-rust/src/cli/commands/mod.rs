//! The subcommands, each in a module with a function `command`.

mod build;
mod check;
mod format;
mod import;
mod lsp;
mod run;
mod test;
mod translate;

use clap::CommandFactory;

use super::arguments::{Arguments, Command};
use super::report::{self, Failure, Outcome, Reporter};
use super::say;

pub fn dispatch(arguments: &Arguments, reporter: &Reporter) -> Outcome {
    if arguments.has_misplaced_flags() {
        return Err(Failure::new(say::FLAGS_BEFORE_COMMAND));
    }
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
