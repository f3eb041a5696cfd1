//! Recursion that ends in an error, never in a stack overflow.

use std::io::{self, BufReader, Read, Write};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;

use super::depth::{LIMIT, MAX_CALLS};
use super::{Console, Depth};
use crate::{Error, Result, say};

/// Stack for the calls that are not counted.
const BASE_STACK: usize = 16 << 20;

impl Console<'_> {
    /// Runs `body` on a thread with room for the deepest allowed recursion, given the most
    /// stack that one call can take. The caller's reader and writer stay on the caller's thread.
    #[inline]
    pub fn with_deep_stack(
        &mut self,
        call_bytes: usize,
        body: impl Fn(Depth, &mut Console<'_>) -> Result<()> + Sync,
    ) -> Result<()> {
        let (body, settings) = (&body, &self.settings.clone());
        self.flush()?;
        thread::scope(|scope| {
            let mut calls = MAX_CALLS;
            loop {
                let (ask, requests) = mpsc::channel();
                let stack =
                    call_bytes.saturating_mul(calls as usize + 1).saturating_add(BASE_STACK);
                let worker =
                    thread::Builder::new().stack_size(stack).spawn_scoped(scope, move || {
                        let (mut input, mut output) =
                            (BufReader::new(Relay(ask.clone())), Relay(ask));
                        let mut console = Console::new(&mut input, &mut output);
                        console.settings = settings.clone();
                        LIMIT.set(calls);
                        (
                            body(Depth(calls), &mut console).and(console.finish()),
                            console.settings.options,
                        )
                    });
                match worker {
                    Ok(worker) => {
                        self.serve(requests);
                        let outcome;
                        (outcome, self.settings.options) =
                            worker.join().unwrap_or_else(|e| std::panic::resume_unwind(e));
                        return outcome;
                    }
                    // Where so large a stack is refused, a lower limit keeps the promise.
                    Err(_) if calls > 1 => calls /= 2,
                    Err(cause) => return Err(Error::io(say::START_A_THREAD, cause)),
                }
            }
        })
    }

    #[inline]
    fn serve(&mut self, requests: Receiver<Request>) {
        for Request { transfer, reply } in requests {
            let outcome = match transfer {
                Transfer::Read(length) => {
                    let mut bytes = vec![0; length];
                    self.input.read(&mut bytes).map(|length| bytes[..length].to_vec())
                }
                Transfer::Write(bytes) => {
                    self.output.write_all(&bytes).and_then(|()| self.output.flush()).map(|()| bytes)
                }
            };
            let _ = reply.send(outcome);
        }
    }
}

enum Transfer {
    Read(usize),
    Write(Vec<u8>),
}

struct Request {
    transfer: Transfer,
    reply: Sender<io::Result<Vec<u8>>>,
}

/// The worker's end: it has the caller's thread do each read and write. What uses a channel is
/// `inline`, so that only programs that recurse pay for building that.
struct Relay(Sender<Request>);

impl Relay {
    #[inline]
    fn request(&self, transfer: Transfer) -> io::Result<Vec<u8>> {
        let (reply, answer) = mpsc::channel();
        let _ = self.0.send(Request { transfer, reply });
        answer.recv().map_err(io::Error::other)?
    }
}

impl Read for Relay {
    #[inline]
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.request(Transfer::Read(buffer.len()))?.as_slice().read(buffer)
    }
}

impl Write for Relay {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.request(Transfer::Write(bytes.to_vec())).map(|written| written.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
