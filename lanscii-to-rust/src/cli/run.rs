//! `lanscii run`.

use std::ffi::OsString;
use std::process::Command;

use lanscii_runtime::RunOptions;

use super::arguments::Run;
use super::build::build;
use super::input::{Loaded, refuse_to_replace};
use super::report::{Failure, Outcome, Reporter, cannot};
use crate::Language;
use crate::interpreter::{self, Limits};

pub fn command(options: &Run, language: Option<Language>, reporter: &Reporter) -> Outcome {
    let mut settings = RunOptions::default();
    (settings.frames, settings.seed) = (options.frames, options.seed);
    (settings.record, settings.record_sound) =
        (options.record.clone(), options.record_sound.clone());
    settings.problem().map_or(Ok(()), |problem| Err(Failure::new(problem)))?;
    options
        .record
        .iter()
        .chain(&options.record_sound)
        .try_for_each(|output| refuse_to_replace(&options.file, output))?;

    let loaded = Loaded::new(&options.file, language)?;
    if options.compiled {
        return run_compiled(&loaded, &settings, reporter);
    }
    let program = loaded.compile(reporter)?;
    let outcome = interpreter::run(&program, &loaded.source.name, Limits::default(), |program| {
        program.with_options(settings).run()
    });
    outcome.map_err(|failure| match failure {
        interpreter::Failure::ClosedPipe => Failure::CLOSED_PIPE,
        interpreter::Failure::Error(error) => {
            reporter.diagnostics(&[*error], &loaded.source);
            Failure::RUN_TIME
        }
    })
}

fn run_compiled(loaded: &Loaded, settings: &RunOptions, reporter: &Reporter) -> Outcome {
    let built = build(loaded, reporter)?;
    let cannot_run = cannot("run", &built.executable);
    let flags: [(_, Option<OsString>); 4] = [
        ("--frames", settings.frames.map(|frames| frames.to_string().into())),
        ("--record", settings.record.clone().map(Into::into)),
        ("--record-sound", settings.record_sound.clone().map(Into::into)),
        ("--seed", settings.seed.map(|seed| seed.to_string().into())),
    ];
    let arguments =
        flags.into_iter().filter_map(|(flag, value)| Some([flag.into(), value?])).flatten();
    let mut child = Command::new(&built.executable).args(arguments).spawn().map_err(&cannot_run)?;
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
