//! Running a program that may reach nothing but what it is given.

use std::borrow::Cow;
use std::collections::HashMap;
use std::fmt;
use std::io::{self, BufReader, Cursor, Read, Write};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use lanscii_runtime::{ErrorKind, RunOptions, sandbox};

use super::{Diagnostics, Options};
use crate::diagnostic::{Diagnostic, Kind, Locale, Message, say};
use crate::interpreter::{Budget, Failure};
use crate::pipeline;
use crate::source::{Source, Span};

/// What a program is given, and its limits. It can write no file and makes no sound, and it waits
/// only if [`Self::on_event`] does.
#[must_use]
pub struct Sandbox<'a> {
    input: &'a str,
    max_steps: u64,
    max_output: usize,
    options: RunOptions,
    files: HashMap<&'a str, &'a [u8]>,
    settings: Vec<String>,
    on_frame: Box<dyn Fn(Frame<'_>) -> bool + Send + Sync + 'a>,
    on_event: Box<dyn Fn(Event<'_>) + Send + Sync + 'a>,
    ask: Box<dyn Fn() -> String + Send + Sync + 'a>,
}

impl Default for Sandbox<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Sandbox<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut sandbox = f.debug_struct("Sandbox");
        sandbox
            .field("max_steps", &self.max_steps)
            .field("max_output", &self.max_output)
            .finish_non_exhaustive()
    }
}

impl<'a> Sandbox<'a> {
    /// No input and no files; 100,000,000 steps, 1 MiB of output and one frame.
    pub fn new() -> Self {
        let (options, files, settings) = Default::default();
        Self {
            input: "",
            max_steps: 100_000_000,
            max_output: 1 << 20,
            options,
            files,
            settings,
            on_frame: Box::new(|_| false),
            on_event: Box::new(|_| {}),
            ask: Box::new(String::new),
        }
    }

    /// The program's standard input.
    pub fn input(self, input: &'a str) -> Self {
        Self { input, ..self }
    }

    /// A step is a turn of a loop, a call, or about 64 bytes made, loaded, copied, compared or written.
    /// Work whose result is never used may cost none.
    ///
    /// So a run's memory is in proportion to its steps, and the default allows some gigabytes. Compiling
    /// takes memory in proportion to the source, and at most some hundreds of megabytes more.
    pub fn max_steps(self, max_steps: u64) -> Self {
        Self { max_steps, ..self }
    }

    /// In bytes.
    pub fn max_output(self, max_output: usize) -> Self {
        Self { max_output, ..self }
    }

    /// Gives the input of a `use` line, as `--set NAME=VALUE` does: a canvas is its text. A name or a
    /// value that the program does not take is the error `invalid-argument`.
    pub fn set(mut self, name: &str, value: impl fmt::Display) -> Self {
        self.settings.push(format!("{name}={value}"));
        self
    }

    /// Makes random numbers repeatable.
    pub fn seed(mut self, seed: u64) -> Self {
        self.options.seed = Some(seed);
        self
    }

    /// A text or an image that the program may read by this name.
    pub fn file(mut self, name: &'a str, bytes: &'a [u8]) -> Self {
        self.files.insert(name, bytes);
        self
    }

    /// Takes each frame of a `dibujar` block, and returns whether to draw another.
    pub fn on_frame(self, on_frame: impl Fn(Frame<'_>) -> bool + Send + Sync + 'a) -> Self {
        Self { on_frame: Box::new(on_frame), ..self }
    }

    /// Takes what the program does as it happens, for showing a long run while it lasts.
    pub fn on_event(self, on_event: impl Fn(Event<'_>) + Send + Sync + 'a) -> Self {
        Self { on_event: Box::new(on_event), ..self }
    }

    /// Gives more input whenever the program has read all there is.
    #[cfg(feature = "__ide")]
    #[doc(hidden)]
    pub fn asking(self, ask: impl Fn() -> String + Send + Sync + 'a) -> Self {
        Self { ask: Box::new(ask), ..self }
    }
}

/// Something that a running program does.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// The next part of [`Outcome::output`].
    Output(&'a str),
    /// The next part of [`Outcome::notices`].
    Notice(&'a str),
    /// It asks for this much time to pass.
    Wait(Duration),
}

/// One picture of a `dibujar` block.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Frame<'a> {
    /// In pixels.
    pub width: usize,
    /// In pixels.
    pub height: usize,
    /// Red, green, blue and alpha for each pixel, row after row.
    pub rgba: &'a [u8],
}

/// What came of a run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// What it printed, up to the limit.
    pub output: String,
    /// What it said besides, such as that a line of input was no number.
    pub notices: String,
    /// The errors that kept it from running, or the one that stopped it, whose kind may be
    /// `step-limit` or `output-limit`. [`check`](super::check) gives the warnings.
    pub errors: Diagnostics,
}

/// Runs a program in the interpreter.
///
/// ```
/// use lanscii_to_rust::{Options, Sandbox, interpret};
///
/// let rain = "{ %n | read n; [n > 0 | write </>] }";
/// let outcome = interpret("rain.lsc", rain, &Options::new(), &Sandbox::new().input("1").max_output(4));
/// assert_eq!(outcome.output, "/\n/\n");
/// assert_eq!(outcome.errors.iter().next().unwrap().kind(), "output-limit");
/// ```
pub fn interpret(
    file_name: &str,
    source: impl AsRef<[u8]>,
    options: &Options,
    sandbox: &Sandbox<'_>,
) -> Outcome {
    let source = Source::decode(file_name, source.as_ref());
    let mut unit = options.unit(&source);
    unit.settings.runs_at_once = true;
    let host = Host { sandbox, locale: options.locale, notices: Mutex::default() };
    let mut output = Bounded { sandbox, text: String::new() };
    let outcome = pipeline::compile(&mut unit, options.front_end(file_name)).map(|mut program| {
        pipeline::set_inputs(&mut program, &sandbox.settings).map_err(|problem| {
            let kind = Kind::RunTime(ErrorKind::InvalidArgument);
            Failure::Error(Box::new(Diagnostic::new(kind, Span::default(), problem)))
        })?;
        pipeline::interpret(program, &source, Budget::Steps(sandbox.max_steps), |program| {
            program.with_options(sandbox.options.clone()).run_in(
                &host,
                &mut BufReader::new(Input { sandbox, unread: Cursor::new(sandbox.input.into()) }),
                &mut output,
            )
        })
    });
    let errors = match outcome {
        None => unit.diagnostics.drain(..).filter(Diagnostic::is_error).collect(),
        Some(Ok(())) => vec![],
        Some(Err(Failure::Error(error))) if error.kind == Kind::Limit => {
            vec![Diagnostic { kind: Kind::StepLimit, ..*error }]
        }
        Some(Err(Failure::Error(error))) => vec![unit.explain(*error)],
        Some(Err(Failure::ClosedPipe(span))) => vec![Diagnostic::new(
            Kind::OutputLimit,
            span,
            say::too_much_output(&sandbox.max_output),
        )],
    };
    Outcome {
        output: output.text,
        notices: host.notices.into_inner().unwrap_or_else(PoisonError::into_inner),
        errors: Diagnostics::new(&errors, &source, options.locale),
    }
}

struct Host<'a> {
    sandbox: &'a Sandbox<'a>,
    locale: Locale,
    notices: Mutex<String>,
}

impl sandbox::Sandbox for Host<'_> {
    fn file(&self, name: &str) -> Option<Cow<'_, [u8]>> {
        let files = &self.sandbox.files;
        files.get(name).or(files.get(name.trim_start_matches("./"))).map(|&bytes| bytes.into())
    }

    fn show(&self, pixels: &[u32]) -> bool {
        let rgba: Vec<_> = pixels.iter().map(|pixel| (pixel << 8 | 0xff).to_be_bytes()).collect();
        let (width, height) = (sandbox::FRAME_WIDTH, pixels.len() / sandbox::FRAME_WIDTH);
        (self.sandbox.on_frame)(Frame { width, height, rgba: rgba.as_flattened() })
    }

    fn wait(&self, duration: Duration) {
        (self.sandbox.on_event)(Event::Wait(duration));
    }

    fn notify(&self, notice: Message) {
        let notice = notice.in_locale(self.locale);
        (self.sandbox.on_event)(Event::Notice(&notice));
        self.notices.lock().unwrap_or_else(PoisonError::into_inner).push_str(&notice);
    }
}

struct Input<'a> {
    sandbox: &'a Sandbox<'a>,
    unread: Cursor<String>,
}

impl Read for Input<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.unread.position() == self.unread.get_ref().len() as u64 {
            self.unread = Cursor::new((self.sandbox.ask)());
        }
        self.unread.read(buffer)
    }
}

/// Output up to a length. Then it acts as a closed pipe, which no program catches.
struct Bounded<'a> {
    sandbox: &'a Sandbox<'a>,
    text: String,
}

impl Write for Bounded<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // The runtime writes whole characters, and the limit must not cut one.
        let text = String::from_utf8_lossy(bytes);
        let fitting = &text[..text.floor_char_boundary(self.sandbox.max_output - self.text.len())];
        if !fitting.is_empty() {
            self.text += fitting;
            (self.sandbox.on_event)(Event::Output(fitting));
        }
        if fitting.len() < text.len() {
            Err(io::ErrorKind::BrokenPipe.into())
        } else {
            Ok(bytes.len())
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
