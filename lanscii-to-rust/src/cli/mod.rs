//! The `lanscii` command. This is not part of the library's interface.

mod arguments;
mod commands;
mod files;
mod report;
mod say;
mod toolchain;

use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, help, usage};
use report::Reporter;

/// Runs the command with the process's arguments.
pub fn main() -> ExitCode {
    let locale = *help::LOCALE;
    let arguments = Arguments::try_parse().unwrap_or_else(|error| usage::exit(&error, locale));
    let reporter = Reporter::new(&arguments, locale);
    let outcome = commands::dispatch(&arguments, &reporter);
    ExitCode::from(reporter.conclude(outcome))
}
