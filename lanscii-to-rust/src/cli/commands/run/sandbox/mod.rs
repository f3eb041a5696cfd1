//! `lanscii run --sandbox`. The process is the unit: a watchdog thread ends all of it at a limit,
//! so the limits hold in the compiler, in one long operation and in a read that blocks.

mod gauges;
mod host;
mod output;
mod watchdog;

use std::fs;
use std::io::{self, BufRead, Cursor};
use std::sync::OnceLock;

use lanscii_runtime::RunOptions;
use lanscii_runtime::support::decode;

use self::host::Host;
use self::output::Output;
use super::interpret::interpret;
use crate::cli::arguments::Run;
use crate::cli::files::input::Loaded;
use crate::cli::report::{Failure, Outcome, Reporter, cannot};
use crate::cli::say;
use crate::diagnostic::{Diagnostic, Kind, Message};
use crate::interpreter::{Budget, Progress};
use crate::source::Source;

const MEBIBYTE: f64 = (1 << 20) as f64;

pub fn run(
    load: impl FnOnce() -> Outcome<Loaded>,
    options: &Run,
    mut settings: RunOptions,
    reporter: &Reporter,
) -> Outcome {
    let [seconds, memory, printed] = options.limits.or_defaults();
    let (output, progress) =
        (Output::new((printed * MEBIBYTE) as usize), &*Box::leak(Box::<Progress>::default()));
    let loaded = OnceLock::<Loaded>::new();
    let report = |kind, message: Message| {
        let unread =
            Source::new(options.file.clone().unwrap_or_default().to_string_lossy(), String::new());
        let source = loaded.get().map_or(&unread, |loaded| &loaded.source);
        reporter.diagnostics(&[Diagnostic::new(kind, progress.span(), message)], source);
    };
    settings.frames.get_or_insert(1);
    let limits = watchdog::Limits { seconds, mebibytes: memory, counts_work: options.as_case };
    watchdog::guard(&limits, &output, &report, || {
        let program = load()?;
        let host = Host {
            folder: options.case_files.as_deref(),
            output: &output,
            locale: reporter.voice.locale,
        };
        let mut input: Box<dyn BufRead> = match &options.case_input {
            Some(path) => {
                Box::new(Cursor::new(decode(&fs::read(path).map_err(cannot(say::READ, path))?)))
            }
            None => Box::new(io::stdin().lock()),
        };
        let outcome = interpret(
            loaded.get_or_init(|| program),
            &options.set,
            Budget::Watched(progress),
            reporter,
            |program| {
                let outcome =
                    program.with_options(settings).run_in(&host, &mut input, &mut &output);
                let handed_on = output.hand_on();
                outcome.map(|()| handed_on)
            },
        );
        if output.is_full() {
            report(Kind::OutputLimit, say::too_much_output(&printed));
            return Err(Failure::RUN_TIME);
        }
        outcome?.map_err(Failure::of_printing)
    })
}
