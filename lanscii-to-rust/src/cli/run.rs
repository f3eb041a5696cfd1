//! `lanscii run`.

use std::ffi::OsString;
use std::io::Cursor;
use std::path::Path;
use std::process::Command;

use lanscii_runtime::support::{Inputs, is_stored};
use lanscii_runtime::{Program, RunOptions};

use super::arguments::{Reading, Run, is_dash};
use super::build::build;
use super::input::Loaded;
use super::output::{refuse_to_replace, require_format, write};
use super::report::{Failure, Outcome, Reporter, cannot, print};
use super::watch;
use crate::Language;
use crate::art::svg;
use crate::cli::say;
use crate::diagnostic::{Diagnostic, Message};
use crate::front::Unit;
use crate::interpreter::{self, Budget};
use crate::ir::{self, Value};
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
    (settings.record, settings.record_sound) =
        (options.record.clone(), options.record_sound.clone());
    settings.problem().map_or(Ok(()), |problem| Err(Failure::new(problem)))?;
    let mut outputs =
        [options.record.as_deref(), options.record_sound.as_deref(), svg].into_iter().flatten();
    outputs.try_for_each(|output| refuse_to_replace(file, output))?;
    if options.watch && !watch::is_watched() {
        return watch::watch(file, reporter);
    }

    let loaded = Loaded::new(file, reading)?;
    let outcome = match svg {
        Some(output) => draw(&loaded, &options.set, output, reporter),
        None if options.compiled => run_compiled(&loaded, &options.set, &settings, reporter),
        None => interpret(&loaded, &options.set, reporter, |program| {
            program.with_options(settings).run()
        }),
    };
    match outcome {
        Err(Failure::Exit(0)) if options.watch => Err(Failure::Exit(watch::NO_READER)),
        outcome => outcome,
    }
}

fn interpret<T>(
    loaded: &Loaded,
    inputs: &[String],
    reporter: &Reporter,
    start: impl FnOnce(Program<'_>) -> lanscii_runtime::Result<T>,
) -> Outcome<T> {
    let mut unit = loaded.unit();
    unit.settings.runs_at_once = !unit.settings.denies_warnings;
    let program = loaded.compile(&mut unit);
    let (mut program, mut foreseen) = report_all_but_foreseen(program, &mut unit, reporter)?;
    set_inputs(&mut program, inputs).map_err(Failure::new)?;
    let outcome = pipeline::interpret(program, &loaded.source, Budget::Unlimited, |program| {
        start(program.in_locale(reporter.voice.locale))
    });
    let outcome = outcome.map_err(|failure| match failure {
        interpreter::Failure::ClosedPipe(_) => Failure::CLOSED_PIPE,
        interpreter::Failure::Error(mut error) => {
            // The warning knows where each size came from.
            let met =
                foreseen.iter().position(|warning| warning.primary.span == error.primary.span);
            error.related = met.map(|index| foreseen.remove(index).related).unwrap_or_default();
            foreseen.push(unit.explain(*error));
            Failure::RUN_TIME
        }
    });
    reporter.diagnostics(&foreseen, &loaded.source);
    outcome
}

fn set_inputs(program: &mut ir::Program, settings: &[String]) -> Result<(), Message> {
    let mut inputs = Inputs::none();
    settings.iter().try_for_each(|setting| inputs.set(setting))?;
    for (var, value) in &mut program.defaults {
        let name = &program.variables[*var].name;
        *value = match std::mem::take(value) {
            Value::Int(default) => inputs.get(name, default).into(),
            Value::Bool(default) => inputs.get(name, default).into(),
            Value::Canvas(default) => inputs.get(name, default).into(),
            _ => unreachable!("an input has no other type"),
        };
    }
    program.fix_inputs();
    inputs.finish()
}

/// Warnings about faults wait until the run has ended, so that one that is met is said only once.
fn report_all_but_foreseen<T>(
    compiled: Option<T>,
    unit: &mut Unit<'_>,
    reporter: &Reporter,
) -> Outcome<(T, Vec<Diagnostic>)> {
    let foreseen = unit
        .diagnostics
        .extract_if(.., |warning| warning.is_foreseen() && compiled.is_some())
        .collect();
    reporter.diagnostics(&unit.diagnostics, unit.source);
    Ok((compiled.ok_or(Failure::MISTAKE)?, foreseen))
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
    let outcome = interpret(loaded, inputs, reporter, |program| {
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
    let flags: [(_, Option<OsString>); 4] = [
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
    let status = child.wait().map_err(cannot_run)?;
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
