//! Telling the user, and the exit code.

mod json;

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use annotate_snippets::{Group, Level};
use clap::ColorChoice;

use super::arguments::{Arguments, Command, MessageFormat, is_dash};
use crate::cli::say;
use crate::diagnostic::{Diagnostic, Locale, Message, Voice, render_all};
use crate::source::Source;

pub type Outcome<T = ()> = Result<T, Failure>;

pub enum Failure {
    /// All is said, and only the exit code is left.
    Exit(u8),
    /// Wrong usage, or something that cannot be read or written.
    Unusable { message: Message, help: Option<Message> },
}

impl Failure {
    pub const MISTAKE: Self = Self::Exit(1);
    pub const RUN_TIME: Self = Self::Exit(3);
    pub const CLOSED_PIPE: Self = Self::Exit(0);

    pub fn new(message: Message) -> Self {
        Self::Unusable { message, help: None }
    }

    pub fn of_printing(cause: io::Error) -> Self {
        match cause.kind() {
            io::ErrorKind::BrokenPipe => Self::CLOSED_PIPE,
            _ => Self::new(say::cannot_print(&cause)),
        }
    }

    pub fn with_help(message: Message, help: Message) -> Self {
        Self::Unusable { message, help: Some(help) }
    }
}

/// For `map_err`: "cannot ACTION `PATH`: cause".
pub fn cannot(action: Message, path: &Path) -> impl Fn(io::Error) -> Failure + use<> {
    let path = path.display().to_string();
    move |cause| Failure::new(say::cannot_use_file(&action, &path, &say::cause(&cause)))
}

pub fn print(text: &str) -> Outcome {
    let mut stdout = io::stdout().lock();
    stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()).map_err(Failure::of_printing)
}

pub struct Reporter {
    format: MessageFormat,
    pub voice: Voice,
    /// Whether pictures get their colours, if that is not left to the terminal.
    pub color: Option<bool>,
    /// JSON goes to standard output, as cargo's does, unless that is taken by the result.
    on_stdout: bool,
}

impl Reporter {
    pub fn new(arguments: &Arguments, locale: Locale) -> Self {
        let format = arguments.message_format;
        let color = match arguments.color {
            ColorChoice::Always => true,
            ColorChoice::Never => false,
            ColorChoice::Auto => {
                let declined = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
                let dumb = std::env::var_os("TERM").is_some_and(|term| term == "dumb");
                format == MessageFormat::Human && !declined && !dumb && io::stderr().is_terminal()
            }
        };
        let stdout_is_free = match &arguments.command {
            None => !arguments
                .translate
                .output
                .as_ref()
                .map_or(arguments.translate.files.iter().any(|f| is_dash(f)), |o| is_dash(o)),
            Some(Command::Check(check)) => check.show.is_none(),
            Some(Command::Build(_)) => true,
            Some(Command::Fmt(format)) => !format.files.iter().any(|file| is_dash(file)),
            Some(Command::Import(import)) => {
                import.output.as_ref().is_some_and(|output| !is_dash(output))
            }
            Some(_) => false,
        };
        Self {
            format,
            voice: Voice { locale, color },
            color: (arguments.color != ColorChoice::Auto).then_some(color),
            on_stdout: format == MessageFormat::Json && stdout_is_free,
        }
    }

    pub fn diagnostics(&self, diagnostics: &[Diagnostic], source: &Source) {
        let short = |diagnostic: &Diagnostic| {
            let (place, level) = (source.place(diagnostic.primary.span.start), diagnostic.level());
            let (kind, message) =
                (diagnostic.kind.name(), diagnostic.message.in_locale(self.voice.locale));
            format!("{}:{}:{}: {level}[{kind}]: {message}\n", source.name, place.line, place.column)
        };
        self.emit(&match self.format {
            MessageFormat::Human => render_all(diagnostics, source, self.voice),
            MessageFormat::Short => diagnostics.iter().map(short).collect(),
            MessageFormat::Json => json::diagnostics(diagnostics, source, self.voice),
        });
    }

    /// Reports errors in a source, and returns the failure that they amount to.
    pub fn mistakes(&self, errors: &[Diagnostic], source: &Source) -> Failure {
        self.diagnostics(errors, source);
        Failure::MISTAKE
    }

    /// An error that is not about a place in a program.
    pub fn error(&self, message: Message, help: Option<Message>) {
        let words = |message: Message| message.in_locale(self.voice.locale);
        let (message, help) = (&words(message), help.map(words));
        let group = Group::with_title(Level::ERROR.primary_title(message.as_str()));
        let group = group.elements(help.as_deref().map(|help| self.voice.help().message(help)));
        let rendered = self.voice.renderer().render(&[group]) + "\n";
        self.emit(&match self.format {
            MessageFormat::Json => json::failure(message, help.as_deref(), &rendered),
            _ => rendered,
        });
    }

    /// A line for a person about what is going on, in any message format.
    pub fn notice(&self, message: Message) {
        let _ = writeln!(io::stderr(), "{}", message.in_locale(self.voice.locale));
    }

    /// Reports a failure, and returns the exit code.
    pub fn conclude(&self, outcome: Outcome) -> u8 {
        match outcome {
            Ok(()) => 0,
            Err(Failure::Exit(code)) => code,
            Err(Failure::Unusable { message, help }) => {
                self.error(message, help);
                2
            }
        }
    }

    /// Does a job for each item even if some fail, and ends with the highest exit code.
    pub fn for_each<T>(
        &self,
        items: impl IntoIterator<Item = T>,
        mut job: impl FnMut(T) -> Outcome,
    ) -> Outcome {
        match items.into_iter().map(|item| self.conclude(job(item))).max() {
            None | Some(0) => Ok(()),
            Some(code) => Err(Failure::Exit(code)),
        }
    }

    /// If messages cannot be written, there is nowhere to say so.
    fn emit(&self, text: &str) {
        let _ = if self.on_stdout {
            io::stdout().write_all(text.as_bytes())
        } else {
            io::stderr().write_all(text.as_bytes())
        };
    }
}
