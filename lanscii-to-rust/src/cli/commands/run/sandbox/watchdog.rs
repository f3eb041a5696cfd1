//! The thread that holds the process to its time and memory.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{process, thread};

use super::MEBIBYTE;
use super::output::Output;
use crate::cli::say;
use crate::diagnostic::{Kind, Message};

/// A program can touch a few megabytes in this time.
const POLL: Duration = Duration::from_millis(2);

/// How long output may wait, and how long the last of it may take: the program runs on meanwhile.
const LAG: Duration = Duration::from_millis(20);

/// Does the work, or else reports a limit and ends the process.
pub fn guard<T>(
    seconds: f64,
    mebibytes: f64,
    output: &Output,
    report: &(impl Fn(Kind, Message) + Sync),
    work: impl FnOnce() -> T,
) -> T {
    let (start, (working, ended)) = (Instant::now(), mpsc::channel::<()>());
    let passed = move || match memory_stats::memory_stats() {
        Some(used) if used.physical_mem as f64 > mebibytes * MEBIBYTE => {
            Some((Kind::MemoryLimit, say::too_much_memory(&mebibytes)))
        }
        _ => (start.elapsed().as_secs_f64() > seconds)
            .then(|| (Kind::TimeLimit, say::out_of_time(&seconds))),
    };
    thread::scope(|scope| {
        scope.spawn(move || {
            let mut courier = None;
            while ended.recv_timeout(POLL) == Err(RecvTimeoutError::Timeout) {
                let courier = courier.get_or_insert_with(|| start_courier(output.clone()));
                if let Some((kind, message)) = passed() {
                    let (done, handed_on) = mpsc::channel();
                    let _ = courier.send(done).map(|()| handed_on.recv_timeout(LAG));
                    report(kind, message);
                    process::exit(3);
                }
            }
        });
        let _working = working;
        work()
    })
}

/// Hands output on now and then, and when asked. A reader that stalls blocks only this thread.
fn start_courier(output: Output) -> mpsc::Sender<mpsc::Sender<()>> {
    let (ask, asked) = mpsc::channel::<mpsc::Sender<()>>();
    thread::spawn(move || {
        loop {
            let request = asked.recv_timeout(LAG);
            // The program's own thread meets any error again.
            let _ = output.hand_on();
            match request {
                Ok(done) => _ = done.send(()),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return,
            }
        }
    });
    ask
}
