//! Standard output up to a length, buffered where any thread can hand it on.

use std::io::{self, BufWriter, Stdout, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

#[derive(Clone)]
pub struct Output(Arc<Mutex<Bounded>>);

struct Bounded {
    stdout: BufWriter<Stdout>,
    /// `None` once there has been too much.
    bytes_left: Option<usize>,
    is_waiting: bool,
}

impl Output {
    pub fn new(max_bytes: usize) -> Self {
        let stdout = BufWriter::with_capacity(32 << 10, io::stdout());
        Self(Arc::new(Mutex::new(Bounded {
            stdout,
            bytes_left: Some(max_bytes),
            is_waiting: false,
        })))
    }

    pub fn hand_on(&self) -> io::Result<()> {
        let mut output = self.lock();
        output.is_waiting = false;
        output.stdout.flush()
    }

    /// Whether some is still to be handed on. It does not wait for a thread that is writing.
    pub fn is_waiting(&self) -> bool {
        self.0.try_lock().is_ok_and(|output| output.is_waiting)
    }

    pub fn is_full(&self) -> bool {
        self.lock().bytes_left.is_none()
    }

    fn lock(&self) -> MutexGuard<'_, Bounded> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Past the limit it acts as a closed pipe, which no program catches.
impl Write for &Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut output = self.lock();
        output.is_waiting = true;
        let left = output.bytes_left.unwrap_or(0);
        output.bytes_left = left.checked_sub(bytes.len());
        if output.bytes_left.is_some() {
            return output.stdout.write_all(bytes).map(|()| bytes.len());
        }
        let whole = bytes[..left].utf8_chunks().next().map_or("", |chunk| chunk.valid());
        output.stdout.write_all(whole.as_bytes()).and(Err(io::ErrorKind::BrokenPipe.into()))
    }

    /// The runtime asks after each instruction. The watchdog does it often enough.
    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
