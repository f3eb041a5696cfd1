//! `lanscii run`.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

use lanscii_runtime::{Program, RunOptions};

use super::arguments::Run;
use super::build::build;
use super::input::{Loaded, is_dash, refuse_to_replace};
use super::report::{Failure, Outcome, Reporter, cannot, print};
use super::translate::write;
use super::watch;
use crate::Language;
use crate::art::svg;
use crate::interpreter::{self, Limits};

pub fn command(options: &Run, language: Option<Language>, reporter: &Reporter) -> Outcome {
    let (file, svg) = match (&options.file, &options.svg) {
        (Some(file), svg) => (file.as_path(), svg.as_deref()),
        // `--svg` has taken the only path, which must then be the program.
        (None, Some(file)) if file.extension().is_none_or(|extension| extension != "svg") => {
            (file.as_path(), Some("-".as_ref()))
        }
        (None, _) => {
            return Err(Failure::with_help(
                "no program is named",
                "try `lanscii run art.lsc --svg art.svg`",
            ));
        }
    };
    let mut settings = RunOptions::default();
    (settings.frames, settings.seed) = (options.frames, options.seed);
    (settings.record, settings.record_sound) =
        (options.record.clone(), options.record_sound.clone());
    settings.problem().map_or(Ok(()), |problem| Err(Failure::new(problem)))?;
    let mut outputs =
        [options.record.as_deref(), options.record_sound.as_deref(), svg].into_iter().flatten();
    outputs.try_for_each(|output| refuse_to_replace(file, output))?;
    if options.watch && !watch::is_watched() {
        return watch::watch(file);
    }

    let loaded = Loaded::new(file, language)?;
    match svg {
        Some(output) => draw(&loaded, output, reporter),
        None if options.compiled => run_compiled(&loaded, &settings, reporter),
        None => interpret(&loaded, reporter, |program| program.with_options(settings).run()),
    }
}

fn interpret<T>(
    loaded: &Loaded,
    reporter: &Reporter,
    start: impl FnOnce(Program<'_>) -> lanscii_runtime::Result<T>,
) -> Outcome<T> {
    let outcome =
        interpreter::run(&loaded.compile(reporter)?, &loaded.source.name, Limits::default(), start);
    outcome.map_err(|failure| match failure {
        interpreter::Failure::ClosedPipe => Failure::CLOSED_PIPE,
        interpreter::Failure::Error(error) => {
            reporter.diagnostics(&[*error], &loaded.source);
            Failure::RUN_TIME
        }
    })
}

fn draw(loaded: &Loaded, output: &Path, reporter: &Reporter) -> Outcome {
    if !matches!(loaded.language, Language::Lanscii | Language::Asgard) {
        return Err(Failure::new("`--svg` draws canvases, which only Lanscii and ASGARD have"));
    }
    if Language::of_path(output).is_some() {
        return Err(Failure::new(format!(
            "`{}` is the name of a program, not of a drawing",
            output.display()
        )));
    }
    let canvases = interpret(loaded, reporter, |program| program.canvases_with(std::io::stdin()))?;
    let drawing = svg::draw(&canvases)
        .ok_or_else(|| Failure::new(format!("`--svg` draws at most {} cells", svg::MAX_CELLS)))?;
    if is_dash(output) { print(&drawing) } else { write(output, drawing.as_bytes(), false) }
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
