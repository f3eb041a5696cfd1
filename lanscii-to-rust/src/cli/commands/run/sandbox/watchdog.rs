//! The thread that holds the process to its time and memory. It never waits for a reader.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{process, thread};

use super::output::Output;
use super::{MEBIBYTE, gauges};
use crate::cli::say;
use crate::diagnostic::{Kind, Message};

/// A program can touch a few megabytes in this time.
const POLL: Duration = Duration::from_millis(2);

/// How long output may wait, and how long the last of it may take: the program runs on meanwhile.
const LAG: Duration = Duration::from_millis(20);

/// How many polls the last message gets, while nothing shows that it is stuck.
const MAX_REPORTING_POLLS: usize = 1000;

/// With less processor time than this, a program has only waited.
const WORK: Duration = Duration::from_millis(1);

pub struct Limits {
    pub seconds: f64,
    pub mebibytes: f64,
    /// Whether to count processor time, where the system tells it, and not the clock.
    pub counts_work: bool,
}

/// Does the work, or else reports a limit and ends the process.
pub fn guard<T>(
    limits: &Limits,
    output: &Output,
    report: &(impl Fn(Kind, Message) + Sync),
    work: impl FnOnce() -> T,
) -> T {
    let (mut meter, (working, ended)) = (Meter::start(limits), mpsc::channel::<()>());
    thread::scope(|scope| {
        scope.spawn(move || {
            let (mut courier, mut delivered) = (None, Instant::now());
            while ended.recv_timeout(POLL) == Err(RecvTimeoutError::Timeout) {
                let courier = courier.get_or_insert_with(|| start_courier(output.clone()));
                let (passed, (done, handed_on)) = (meter.passed(), mpsc::channel());
                if passed.is_some() || delivered.elapsed() > LAG && output.is_waiting() {
                    let _ = courier.try_send(done);
                    delivered = Instant::now();
                }
                if let Some((kind, message)) = passed {
                    let _ = handed_on.recv_timeout(LAG);
                    let reporting = scope.spawn(move || report(kind, message));
                    let mut stuck = Duration::ZERO;
                    for _ in 0..MAX_REPORTING_POLLS {
                        thread::sleep(POLL);
                        stuck += POLL * u32::from(gauges::is_standard_error_full());
                        if reporting.is_finished() || stuck > LAG {
                            break;
                        }
                    }
                    process::exit(3);
                }
            }
        });
        let _working = working;
        work()
    })
}

/// What the program has used.
struct Meter<'a> {
    limits: &'a Limits,
    start: Instant,
    own_memory: usize,
    /// The processor time when it was last seen to work, and the polls since. A suspended run has none.
    worked: Duration,
    idle_polls: u32,
}

impl<'a> Meter<'a> {
    fn start(limits: &'a Limits) -> Self {
        Self {
            limits,
            start: Instant::now(),
            own_memory: gauges::memory(),
            worked: Duration::ZERO,
            idle_polls: 0,
        }
    }

    fn passed(&mut self) -> Option<(Kind, Message)> {
        let Limits { seconds, mebibytes, .. } = *self.limits;
        if gauges::memory().saturating_sub(self.own_memory) as f64 > mebibytes * MEBIBYTE {
            return Some((Kind::MemoryLimit, say::too_much_memory(&mebibytes)));
        }
        (self.time().as_secs_f64() > seconds).then(|| (Kind::TimeLimit, say::out_of_time(&seconds)))
    }

    fn time(&mut self) -> Duration {
        let Some(worked) = gauges::processor_time_of_others().filter(|_| self.limits.counts_work)
        else {
            return self.start.elapsed();
        };
        self.idle_polls = self.idle_polls.saturating_add(1);
        if worked > self.worked + WORK {
            (self.worked, self.idle_polls) = (worked, 0);
        }
        // A busy machine may keep it waiting for a moment.
        worked.max((POLL * self.idle_polls).saturating_sub(Duration::from_secs(1)))
    }
}

/// Hands output on when asked. A reader that stalls blocks only this thread.
fn start_courier(output: Output) -> mpsc::SyncSender<mpsc::Sender<()>> {
    let (ask, asked) = mpsc::sync_channel::<mpsc::Sender<()>>(2);
    thread::spawn(move || {
        for done in asked {
            // The program's own thread meets any error again.
            let _ = output.hand_on();
            let _ = done.send(());
        }
    });
    ask
}
