//! The ways to run a translated program.

use std::fmt;
use std::io::{self, BufReader, IsTerminal, Read, Write};
use std::process::ExitCode;
use std::sync::Arc;

use crate::colors::Colors;
use crate::console::Console;
use crate::inputs::Inputs;
use crate::message::{Locale, Message, ToMessage, notify};
use crate::standard_input::StandardInput;
use crate::{Error, ErrorKind, MAX_BYTES, Result, RunOptions, say};

type Body<'a> = dyn Fn(&mut Console<'_>) -> Result<()> + Send + Sync + 'a;

type Maker = fn(&mut Inputs) -> Program<'static>;

/// A translated program. Each run starts afresh.
///
/// The macros and `lanscii --module` make these. The lifetime is that of the Rust values that
/// the program borrows, if any.
///
/// ```
/// # use lanscii_runtime::{Canvas, ErrorKind, Program};
/// # let stairs = Program::new("stairs.lsc", |console| {
/// #     (1..=console.read_int()? as usize).try_for_each(|n| console.write(Canvas::from_text(&"_".repeat(n))?))
/// # });
/// // let stairs = lanscii! { %n @row | read n; row = #; [1 .. n | row = row ~ <_>; write row] };
/// let mut printed = Vec::new();
/// stairs.run_with("2\n".as_bytes(), &mut printed)?;
/// assert_eq!(printed, b"_\n__\n");
/// assert_eq!(stairs.canvases_with("2\n".as_bytes())?[1].width(), 2);
/// assert_eq!(stairs.render().unwrap_err().kind(), ErrorKind::EndOfInput);
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// # Errors
///
/// Every way to run it returns the [`Error`] that the program stops with, which has a
/// [kind](ErrorKind) and a place in the source. Without input, a `read` is [`ErrorKind::EndOfInput`].
/// A failing reader or writer is [`ErrorKind::Io`], and collecting more than 1 GiB is
/// [`ErrorKind::TooLarge`]. `?` turns an error into an [`io::Error`].
#[derive(Clone)]
#[must_use = "a program does nothing until it is run or rendered"]
pub struct Program<'a> {
    file: &'a str,
    body: Arc<Body<'a>>,
    options: RunOptions,
    /// Makes the program anew, if it has inputs that can be set.
    remake: Option<Maker>,
    locale: Locale,
}

/// A program whose inputs have their defaults, unless [`Program::main`] is given others.
pub fn with_inputs(make: fn(&mut Inputs) -> Program<'static>) -> Program<'static> {
    Program { remake: Some(make), ..make(&mut Inputs::none()) }
}

impl<'a> Program<'a> {
    /// Wraps the code generated from `file`.
    pub fn new(
        file: &'a str,
        body: impl Fn(&mut Console<'_>) -> Result<()> + Send + Sync + 'a,
    ) -> Self {
        Self {
            file,
            body: Arc::new(body),
            options: RunOptions::default(),
            remake: None,
            locale: Locale::English,
        }
    }

    /// The same program, with settings for its frames, sound and random numbers.
    pub fn with_options(self, options: RunOptions) -> Self {
        Self { options, ..self }
    }

    #[doc(hidden)]
    pub fn in_locale(self, locale: Locale) -> Self {
        Self { locale, ..self }
    }

    /// Runs on standard input and output. Each is locked only while it is in use.
    pub fn run(&self) -> Result<()> {
        let (mut input, mut output) = (StandardInput::default(), io::stdout());
        let (prompts, eager) = (io::stdin().is_terminal(), output.is_terminal());
        let mut console = Console::new(&mut input, &mut output);
        (console.settings.prompts, console.settings.eager) = (prompts, eager);
        console.settings.colors = Colors::of_output(self.options.color, eager);
        self.run_on(console)
    }

    /// Runs on any reader and writer. Both are buffered, so the reader may be read ahead.
    ///
    /// What the program wrote before an error still reaches `output`. The notice about an invalid
    /// line of input goes to standard error.
    pub fn run_with(&self, input: impl Read, mut output: impl Write) -> Result<()> {
        self.run_on(Console::new(&mut BufReader::new(input), &mut output))
    }

    /// As [`Self::run_with`], with no way to reach anything else.
    #[doc(hidden)]
    pub fn run_in(
        &self,
        sandbox: &dyn crate::sandbox::Sandbox,
        input: &mut dyn io::BufRead,
        output: &mut dyn Write,
    ) -> Result<()> {
        let mut console = Console::new(input, output);
        (console.sandbox, console.settings.eager) = (Some(sandbox), true);
        if sandbox.prints_to_standard_output() {
            console.settings.colors =
                Colors::of_output(self.options.color, io::stdout().is_terminal());
        }
        self.run_on(console)
    }

    /// Runs with no input, and returns what the program wrote.
    pub fn render(&self) -> Result<String> {
        let mut output = Collected(Vec::new(), false);
        let outcome = self.run_on(Console::new(&mut io::empty(), &mut output));
        let Collected(bytes, overflowed) = output;
        if overflowed {
            return Err(Error::too_large(say::THE_OUTPUT).in_file(self.file));
        }
        outcome?;
        // Only a canvas literal that was written by hand can garble the text.
        Ok(String::from_utf8(bytes)
            .unwrap_or_else(|garbled| String::from_utf8_lossy(garbled.as_bytes()).into_owned()))
    }

    /// Runs with no input, and returns all that the program wrote as one canvas: stacked, and
    /// padded on the right.
    ///
    /// # Errors
    ///
    /// Those of [`Self::render`], and [`ErrorKind::InvalidConversion`] past 2³⁰ cells.
    #[cfg(feature = "canvas")]
    pub fn canvas(&self) -> Result<crate::Canvas> {
        crate::Canvas::from_text(&self.render()?)
            .map_err(|cause| Error::from(cause).in_file(self.file))
    }

    /// Runs with no input, and returns the canvases that the program wrote, in order. Text
    /// that a sibling language prints is not among them: see [`Self::canvas`].
    #[cfg(feature = "canvas")]
    pub fn canvases(&self) -> Result<Vec<crate::Canvas>> {
        self.canvases_with(io::empty())
    }

    /// As [`Self::canvases`], reading from `input`.
    #[cfg(feature = "canvas")]
    pub fn canvases_with(&self, input: impl Read) -> Result<Vec<crate::Canvas>> {
        let (mut input, mut output) = (BufReader::new(input), io::sink());
        let mut gallery = Vec::new();
        let mut console = Console::new(&mut input, &mut output);
        console.gallery = Some((&mut gallery, 0));
        self.run_on(console)?;
        Ok(gallery)
    }

    /// Runs as a whole `main` does. The process's arguments are its [`RunOptions`], and
    /// `--set NAME=VALUE` for the inputs of a module's `program()`. Messages are in English or
    /// Spanish, as `--locale` or the environment says. An error is printed and gives exit code 3,
    /// except that a closed pipe ends the program quietly.
    pub fn main(self) -> ExitCode {
        let (mut inputs, mut locale) = (Inputs::none(), Locale::of_environment());
        let options = RunOptions::parse(std::env::args_os().skip(1), &mut inputs, &mut locale);
        let program = self.remake.map_or(self, |remake| remake(&mut inputs)).in_locale(locale);
        let mut usage = vec![say::OPTIONS, inputs.usage()];
        #[cfg(feature = "canvas")]
        usage.push(say::COLOR_USAGE);
        #[cfg(feature = "media")]
        usage.push(say::MEDIA_USAGE);
        usage.push(say::COMMON_USAGE);
        let usage = Message::joined(usage, &"");
        if std::env::args_os().any(|argument| argument == "--help" || argument == "-h") {
            let _ = io::stdout()
                .write_all(say::runs(&program.file, &usage).in_locale(locale).as_bytes());
            return ExitCode::SUCCESS;
        }
        let options = options.and_then(|options| inputs.finish().map(|()| options));
        let (complaint, code) = match options.map(|options| program.with_options(options).run()) {
            Err(problem) => (say::wrong_usage(&problem, &usage), 2),
            Ok(Err(error)) if !error.is_closed_pipe() => {
                ((error.report(locale) + "\n").to_message(), 3)
            }
            Ok(_) => return ExitCode::SUCCESS,
        };
        notify(complaint, locale);
        ExitCode::from(code)
    }

    fn run_on<'io>(&'io self, mut console: Console<'io>) -> Result<()> {
        if let Some(problem) = self.options.problem() {
            return Err(Error::new(ErrorKind::InvalidArgument, problem));
        }
        let settings = &mut console.settings;
        (settings.options, settings.title, settings.locale) =
            (self.options.clone(), self.file, self.locale);
        let outcome = (self.body)(&mut console);
        outcome.and(console.finish()).map_err(|error| error.in_file(self.file))?;
        let unsaved = &console.settings.options;
        for path in unsaved.record.iter().chain(&unsaved.record_sound) {
            notify(say::nothing_recorded(&path.display()), self.locale);
        }
        Ok(())
    }
}

/// Output up to the size limit, and whether there was more.
struct Collected(Vec<u8>, bool);

impl Write for Collected {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.1 |= self.0.len() + bytes.len() > MAX_BYTES;
        // No program catches this kind.
        if self.1 { Err(io::ErrorKind::BrokenPipe.into()) } else { self.0.write(bytes) }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl fmt::Debug for Program<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Program").field("file", &self.file).finish_non_exhaustive()
    }
}
