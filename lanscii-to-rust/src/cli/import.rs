//! `lanscii import`.

use lanscii_runtime::support::is_stored;

use super::arguments::{Import, is_dash};
use super::input::read;
use super::output::{refuse_to_replace, require_format, write};
use super::report::{Failure, Outcome, Reporter, print};
use crate::Language;
use crate::art::import::import;
use crate::cli::say;

pub fn command(options: &Import, reporter: &Reporter) -> Outcome {
    let picture = read(&options.picture)?;
    let program =
        import(&picture, options.literal).map_err(|errors| reporter.mistakes(&errors, &picture))?;
    let Some(output) = options.output.as_ref().filter(|output| !is_dash(output)) else {
        return print(&program);
    };
    refuse_to_replace(&options.picture, output)?;
    require_format(output, Language::Lanscii.extensions(), say::A_LANSCII_FILE)?;
    // An imported program is there to be edited, so nothing tells it from one written by hand.
    let differs = |old: Vec<u8>| !old.is_empty() && old != program.as_bytes();
    if !options.force && is_stored(output) && std::fs::read(output).is_ok_and(differs) {
        let message = say::exists(&output.display());
        return Err(Failure::with_help(message, say::USE_FORCE));
    }
    write(output, program.as_bytes(), false)
}
