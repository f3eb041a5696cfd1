//! `lanscii run`.

mod interpret;
mod sandbox;
mod watch;

use std::ffi::OsString;
use std::io::Cursor;
use std::path::Path;
use std::process::Command;

use lanscii_runtime::RunOptions;
use lanscii_runtime::support::{Tether, is_stored};

use self::interpret::{interpret, report_all_but_foreseen};
use super::build::build;
use crate::Language;
use crate::art::svg;
use crate::cli::arguments::{Limits, Reading, Run, is_dash};
use crate::cli::files::input::Loaded;
use crate::cli::files::output::{refuse_to_replace, require_format, write};
use crate::cli::report::{Failure, Outcome, Reporter, cannot, print};
use crate::cli::say;
use crate::interpreter::Budget;
use crate::pipeline;
use crate::rust::print::Form;

pub fn command(options: &Run, reading: Reading, reporter: &Reporter) -> Outcome {
    let (file, svg) = match (&options.file, &options.svg) {
        (Some(file), svg) => (file.as_path(), svg.as_deref()),
        // `--svg` has taken the only path, which must then be the program.
        (None, Some(file)) if file.extension().is_none_or(|extension| extension != "svg") => {
            (file.as_path(), Some("-".as_ref()))
        }
        (None, _) => {
            return Err(Failure::with_help(say::NO_PROGRAM, say::SVG_EXAMPLE));
        }
    };
    let mut settings = RunOptions::default();
    (settings.frames, settings.seed) = (options.frames, options.seed);
    settings.color = if options.as_case { Some(true) } else { reporter.color };
    (settings.record, settings.record_sound) =
        (options.record.clone(), options.record_sound.clone());
    settings.problem().map_or(Ok(()), |problem| Err(Failure::new(problem)))?;
    let mut outputs =
        [options.record.as_deref(), options.record_sound.as_deref(), svg].into_iter().flatten();
    outputs.try_for_each(|output| refuse_to_replace(file, output))?;
    if !options.sandbox && options.limits != Limits::default() {
        return Err(Failure::new(say::LIMITS_NEED_A_SANDBOX));
    }
    if options.watch && !watch::is_watched() {
        return watch::watch(file, reporter);
    }

    let load = || Loaded::new(file, reading);
    let outcome = match svg {
        Some(output) => draw(&load()?, &options.set, output, reporter),
        None if options.sandbox => sandbox::run(load, options, settings, reporter),
        None if options.compiled => run_compiled(&load()?, &options.set, &settings, reporter),
        None => interpret(&load()?, &options.set, Budget::Unlimited, reporter, |program| {
            program.with_options(settings).run()
        }),
    };
    match outcome {
        Err(Failure::Exit(0)) if options.watch => Err(Failure::Exit(watch::NO_READER)),
        outcome => outcome,
    }
}

fn draw(loaded: &Loaded, inputs: &[String], output: &Path, reporter: &Reporter) -> Outcome {
    if !matches!(loaded.language, Language::Lanscii | Language::Asgard) {
        return Err(Failure::new(say::SVG_NEEDS_CANVASES));
    }
    require_format(output, &["svg"], say::AN_SVG_FILE)?;
    if is_stored(output)
        && output.extension().is_none_or(|extension| !extension.eq_ignore_ascii_case("svg"))
    {
        return Err(Failure::new(say::not_svg(&output.display())));
    }
    // Once the buffer is full, writing fails and stops the program.
    let mut printed = Cursor::new(vec![0; svg::MAX_BYTES].into_boxed_slice());
    let outcome = interpret(loaded, inputs, Budget::Unlimited, reporter, |program| {
        match program.run_with(std::io::stdin(), &mut printed) {
            Err(_) if printed.position() == svg::MAX_BYTES as u64 => Ok(None),
            outcome => outcome.map(|()| Some(printed.position() as usize)),
        }
    });
    let length = outcome?.ok_or_else(|| Failure::new(say::svg_too_large(&svg::MAX_BYTES)))?;
    let drawing = svg::draw(&String::from_utf8_lossy(&printed.get_ref()[..length]));
    if is_dash(output) { print(&drawing) } else { write(output, drawing.as_bytes(), false) }
}

fn run_compiled(
    loaded: &Loaded,
    inputs: &[String],
    settings: &RunOptions,
    reporter: &Reporter,
) -> Outcome {
    let mut unit = loaded.unit();
    let rust = pipeline::translate(&mut unit, loaded.language.front_end(), Form::default());
    let (rust, foreseen) = report_all_but_foreseen(rust, &mut unit, reporter)?;
    let built = build(&rust, reporter)?;
    let cannot_run = cannot(say::RUN, &built.executable);
    let flags: [(_, Option<OsString>); 5] = [
        ("--color", settings.color.map(|always| if always { "always" } else { "never" }.into())),
        ("--frames", settings.frames.map(|frames| frames.to_string().into())),
        ("--record", settings.record.clone().map(Into::into)),
        ("--record-sound", settings.record_sound.clone().map(Into::into)),
        ("--seed", settings.seed.map(|seed| seed.to_string().into())),
    ];
    let arguments =
        flags.into_iter().filter_map(|(flag, value)| Some([flag.into(), value?])).flatten();
    let inputs = inputs.iter().map(|setting| format!("--set={setting}"));
    let mut child = Command::new(&built.executable)
        .args(["--locale", reporter.voice.locale.name()])
        .args(arguments)
        .args(inputs)
        .spawn()
        .map_err(&cannot_run)?;
    // Where a running file can be removed, doing so now leaves nothing behind after Ctrl-C.
    let _kept = cfg!(not(unix)).then_some(built);
    let tether = Tether::new(Some(&child), None);
    let status = child.wait().map_err(cannot_run)?;
    drop(tether);
    if status.success() {
        reporter.diagnostics(&foreseen, &loaded.source);
    }
    match status.code() {
        Some(code) => Err(Failure::Exit(code as u8)),
        None => {
            reporter.error(say::was_stopped(&status), None);
            Err(Failure::RUN_TIME)
        }
    }
}
