//! `lanscii import`.

use lanscii_runtime::support::is_stored;

use crate::Language;
use crate::art::code_page::{CodePage, doubt, without_records};
use crate::art::import::import;
use crate::cli::arguments::{Import, is_dash};
use crate::cli::files::input::{name_of, read_bytes};
use crate::cli::files::output::{refuse_to_replace, require_format, write};
use crate::cli::report::{Failure, Outcome, Reporter, print};
use crate::cli::say;
use crate::source::Source;

pub fn command(options: &Import, reporter: &Reporter) -> Outcome {
    let file = read_bytes(&options.picture)?;
    let (bytes, screen) = without_records(&file);
    let picture = load(bytes, screen.is_some(), options, reporter)?;
    let program = import(&picture, options.literal, screen)
        .map_err(|errors| reporter.mistakes(&errors, &picture))?;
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

fn load(bytes: &[u8], has_record: bool, options: &Import, reporter: &Reporter) -> Outcome<Source> {
    let name = name_of(&options.picture);
    if let Some(encoding) = options.encoding.as_deref().or(has_record.then_some("cp437")) {
        let page = if encoding == "cp437" { CodePage::Dos } else { CodePage::Windows };
        return Ok(Source::new(name, page.decode(bytes)));
    }
    let picture = Source::decode(name, bytes);
    match doubt(&picture) {
        None => Ok(picture),
        // Such a picture has always been taken for ASCII with no-break spaces.
        Some(_) if bytes.iter().all(|&byte| byte.is_ascii() || byte == 0xa0) => {
            reporter.notice(say::TAKEN_AS_NO_BREAK_SPACES);
            Ok(picture)
        }
        Some(error) => Err(reporter.mistakes(&[error], &picture)),
    }
}
