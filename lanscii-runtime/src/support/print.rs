//! Printing anything that has a text.

use std::fmt::{self, Display};

use super::Console;
use crate::Result;
use crate::console::BUFFER_BYTES;

impl Console<'_> {
    /// Writes a value.
    pub fn print(&mut self, value: impl Display) -> Result<()> {
        self.print_formatted(format_args!("{value}"))
    }

    /// Writes a value and a newline.
    pub fn print_line(&mut self, value: impl Display) -> Result<()> {
        self.print_formatted(format_args!("{value}\n"))
    }

    fn print_formatted(&mut self, text: fmt::Arguments<'_>) -> Result<()> {
        let mut printer = Printer { console: self, outcome: Ok(()) };
        let _ = fmt::write(&mut printer, text);
        printer.outcome.and_then(|()| self.settle())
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
