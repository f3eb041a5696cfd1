//! A running program's input and output.

#[cfg(feature = "__drawing")]
mod media;
#[cfg(feature = "system")]
mod system;

use std::io::{self, BufRead, Read, Write};

use crate::colors::Colors;
use crate::decode::eight_bit;
use crate::message::{Locale, Message, ToMessage, notify};
use crate::sandbox::Sandbox;
use crate::{Error, ErrorKind, MAX_BYTES, Result, RunOptions, say};

/// Output is handed on once this many bytes are waiting.
#[cfg(any(feature = "canvas", feature = "print"))]
pub(crate) const BUFFER_BYTES: usize = 32 << 10;

/// So that a loop that asks again ends when its input does.
const MAX_ENDS_CAUGHT: u32 = 1000;

/// What a run is told, and hands on to any thread that it moves to.
#[derive(Clone, Default)]
pub(crate) struct Settings<'a> {
    /// Whether a person is typing the input, and so needs prompts.
    pub prompts: bool,
    /// Whether a person is watching the output, which then must not lag.
    pub eager: bool,
    pub colors: Colors,
    pub locale: Locale,
    /// A recording is taken out once it is saved.
    pub options: RunOptions,
    /// The program's file name.
    pub title: &'a str,
}

/// The buffered input and output of a running program.
pub struct Console<'a> {
    pub(crate) input: &'a mut dyn BufRead,
    pub(crate) output: &'a mut dyn Write,
    pub(crate) pending: Vec<u8>,
    /// How often the end of the input was met.
    ends_met: u32,
    /// Why some output was lost. A program may catch that error, but must not end as a success.
    loss: Option<Message>,
    pub(crate) settings: Settings<'a>,
    pub(crate) sandbox: Option<&'a dyn Sandbox>,
    /// What files and their images have taken, since a meter last asked.
    pub(crate) loaded_bytes: usize,
    /// Where written canvases go instead of the output, if the caller wants them as values,
    /// and how many cells they have.
    #[cfg(feature = "canvas")]
    pub(crate) gallery: Option<(&'a mut Vec<crate::Canvas>, usize)>,
    /// Where a picture with more than ASCII is painted, before it becomes text.
    #[cfg(feature = "canvas")]
    pub(crate) cells: Vec<u8>,
    #[cfg(feature = "system")]
    system: system::System,
    #[cfg(feature = "__drawing")]
    media: media::Media,
}

impl<'a> Console<'a> {
    pub(crate) fn new(input: &'a mut dyn BufRead, output: &'a mut dyn Write) -> Self {
        Self {
            input,
            output,
            pending: Vec::new(),
            ends_met: 0,
            loss: None,
            settings: Settings::default(),
            sandbox: None,
            loaded_bytes: 0,
            #[cfg(feature = "canvas")]
            gallery: None,
            #[cfg(feature = "canvas")]
            cells: Vec::new(),
            #[cfg(feature = "system")]
            system: Default::default(),
            #[cfg(feature = "__drawing")]
            media: Default::default(),
        }
    }

    /// Reads lines until one is an integer.
    pub fn read_int(&mut self) -> Result<i32> {
        self.read_parsed(say::AN_INTEGER, |line| line.parse().ok())
    }

    /// Reads lines until one is `true` or `false`, in any letter case.
    pub fn read_bool(&mut self) -> Result<bool> {
        self.read_parsed(say::TRUE_OR_FALSE, |line| line.to_ascii_lowercase().parse().ok())
    }

    pub(crate) fn read_parsed<T>(
        &mut self,
        wanted: Message,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Result<T> {
        loop {
            let line = self.next_line(wanted.clone())?;
            let line = line.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
            match parse(line) {
                Some(value) => return Ok(value),
                None => {
                    self.notify(say::try_again(&wanted, &excerpt(line)));
                }
            }
        }
    }

    /// The next line of input, without its ending.
    pub(crate) fn next_line(&mut self, wanted: Message) -> Result<String> {
        self.flush()?;
        if self.settings.prompts {
            self.notify(Message::joined(["(".to_message(), ") ".to_message()], &wanted));
        }
        let mut line = Vec::new();
        let mut input = Read::take(&mut self.input, MAX_BYTES as u64 + 1);
        match input.read_until(b'\n', &mut line) {
            Err(cause) => Err(Error::io(say::READ_THE_INPUT, cause)),
            Ok(0) => {
                self.ends_met = self.ends_met.saturating_add(1);
                let message = say::input_ended(&wanted);
                Err(Error::new(ErrorKind::EndOfInput, message)
                    .final_if(self.ends_met > MAX_ENDS_CAUGHT))
            }
            Ok(length) if length > MAX_BYTES => Err(Error::too_large(say::THE_LINE)),
            Ok(_) => {
                let line = line.strip_suffix(b"\n").unwrap_or(&line);
                let line = line.strip_suffix(b"\r").unwrap_or(line);
                let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
                Ok(eight_bit(line))
            }
        }
    }

    /// Ends an instruction that added to `pending`.
    #[inline]
    #[cfg(any(feature = "canvas", feature = "print"))]
    pub(crate) fn settle(&mut self) -> Result<()> {
        if self.settings.eager || self.pending.len() >= BUFFER_BYTES {
            self.flush()
        } else {
            Ok(())
        }
    }

    /// Writes something large straight to the output, after what is pending.
    pub(crate) fn bypass(
        &mut self,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let earlier = self.output.write_all(&self.pending);
        self.pending.clear();
        let written = earlier.and_then(|()| write(self.output)).and_then(|()| self.output.flush());
        written.map_err(|cause| self.lose_output(cause))
    }

    #[cold]
    pub(crate) fn lose_output(&mut self, cause: io::Error) -> Error {
        let error = Error::io(say::WRITE_THE_OUTPUT, cause);
        self.loss.get_or_insert_with(|| error.to_be_worded().clone());
        error
    }

    /// Ends a run, whether it has failed or not.
    pub(crate) fn finish(&mut self) -> Result<()> {
        #[cfg(feature = "media")]
        self.finish_media().inspect_err(|_| _ = self.flush())?;
        self.flush()?;
        self.loss.take().map_or(Ok(()), |loss| Err(Error::new(ErrorKind::Io, loss)))
    }

    #[doc(hidden)]
    pub fn take_loaded_bytes(&mut self) -> usize {
        std::mem::take(&mut self.loaded_bytes)
    }

    pub(crate) fn notify(&self, message: Message) {
        match self.sandbox {
            Some(sandbox) => sandbox.notify(message),
            None => notify(message, self.settings.locale),
        }
    }

    #[doc(hidden)]
    pub fn flush(&mut self) -> Result<()> {
        if self.pending.is_empty() { Ok(()) } else { self.bypass(|_| Ok(())) }
    }
}

/// Text from outside, quoted and cut to a length that fits in a message.
pub(crate) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{:?}…", &text[..end]),
        None => format!("{text:?}"),
    }
}
