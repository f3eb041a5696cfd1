//! Standard input, locked only while it is read.

use std::io::{self, BufRead, Cursor, Read};

/// It takes no more than one line at a time, and so leaves the rest to the program around it.
#[derive(Default)]
pub(crate) struct StandardInput(Cursor<Vec<u8>>);

impl BufRead for StandardInput {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        const MAX_CHUNK: u64 = 64 << 10;
        if self.0.fill_buf()?.is_empty() {
            self.0.set_position(0);
            self.0.get_mut().clear();
            io::stdin().lock().take(MAX_CHUNK).read_until(b'\n', self.0.get_mut())?;
        }
        self.0.fill_buf()
    }

    fn consume(&mut self, length: usize) {
        self.0.consume(length);
    }
}

impl Read for StandardInput {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.fill_buf()?;
        self.0.read(buffer)
    }
}
