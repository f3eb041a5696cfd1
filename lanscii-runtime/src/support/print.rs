//! Printing anything that has a text.

use std::fmt::{self, Display};

use super::Console;
use crate::console::BUFFER_BYTES;
use crate::{Error, MAX_BYTES, Result};

impl Console<'_> {
    /// Writes a value.
    pub fn print(&mut self, value: impl Display) -> Result<()> {
        self.print_formatted(format_args!("{value}"))
    }

    /// Writes a value and a newline.
    pub fn print_line(&mut self, value: impl Display) -> Result<()> {
        self.print_formatted(format_args!("{value}\n"))
    }

    /// What `write!` calls. It fails as joining the parts into one text would.
    #[inline]
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<()> {
        let start = self.pending.len();
        if fmt::write(&mut Buffered(&mut self.pending), text).is_ok() {
            return self.settle();
        }
        self.pending.truncate(start);
        fmt::write(&mut Counted(0), text).map_err(|_| Error::too_large_text())?;
        self.print_formatted(text)
    }

    fn print_formatted(&mut self, text: fmt::Arguments<'_>) -> Result<()> {
        let mut printer = Printer { console: self, outcome: Ok(()) };
        let _ = fmt::write(&mut printer, text);
        printer.outcome.and_then(|()| self.settle())
    }
}

/// Takes text until the buffer is well overfull.
struct Buffered<'a>(&'a mut Vec<u8>);

impl fmt::Write for Buffered<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.0.len() + text.len() > 2 * BUFFER_BYTES {
            return Err(fmt::Error);
        }
        self.0.extend_from_slice(text.as_bytes());
        Ok(())
    }
}

/// Takes text up to the size limit, and keeps only its length.
struct Counted(usize);

impl fmt::Write for Counted {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.len();
        if self.0 > MAX_BYTES { Err(fmt::Error) } else { Ok(()) }
    }
}

/// Hands long output on as it comes, so that it is never all in memory.
struct Printer<'a, 'io> {
    console: &'a mut Console<'io>,
    outcome: Result<()>,
}

impl fmt::Write for Printer<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.console.pending.len() + text.len() <= BUFFER_BYTES {
            self.console.pending.extend_from_slice(text.as_bytes());
            return Ok(());
        }
        self.outcome = self.console.bypass(|output| output.write_all(text.as_bytes()));
        self.outcome.as_ref().map_err(|_| fmt::Error).copied()
    }
}
