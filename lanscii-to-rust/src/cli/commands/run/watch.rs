//! `lanscii run --watch`: runs the program again whenever it is saved.
//!
//! Each run is a process of its own, so that an endless one can be stopped. The file is polled by
//! name, which sees saves by rename, and those on network and container folders, alike.

use std::hash::{BuildHasher, RandomState};
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;
use std::process::{self, Child, ChildStdin, Command, Stdio};
use std::sync::{Arc, Mutex, Weak};
use std::time::{Duration, SystemTime};
use std::{env, fs, thread};

use lanscii_runtime::support::exit_in_silence;

use crate::cli::arguments::is_dash;
use crate::cli::files::input::read_bytes;
use crate::cli::report::{Failure, Outcome, Reporter, cannot, print};
use crate::cli::say;

const POLL: Duration = Duration::from_millis(50);

/// Set for each run, to the watcher's process number.
const WATCHER: &str = "LANSCII_WATCHER";

/// Set for each run, to a file that appears when the run is to end. Being killed would leave its
/// sound playing.
const STOP: &str = "LANSCII_STOP";

/// How many polls a run gets for that.
const GRACE: usize = 40;

/// How a run tells the watcher of a closed pipe.
pub const NO_READER: u8 = 141;

/// Whether this process is one of the runs. If so, it now ends when it is told to, or with the watcher.
pub fn is_watched() -> bool {
    let Some(_watcher) = env::var(WATCHER).ok().and_then(|id| id.parse::<u32>().ok()) else {
        return false;
    };
    let stop = env::var_os(STOP).unwrap_or_default();
    thread::spawn(move || {
        while !Path::new(&stop).exists() {
            #[cfg(unix)]
            if std::os::unix::process::parent_id() != _watcher {
                break;
            }
            thread::sleep(POLL);
        }
        exit_in_silence();
    });
    true
}

pub fn watch(file: &Path, reporter: &Reporter) -> Outcome {
    if is_dash(file) {
        return Err(Failure::new(say::WATCH_NEEDS_A_FILE));
    }
    read_bytes(file)?;
    let typed = io::stdin().is_terminal();
    let input = (!typed).then(Recording::of_standard_input);
    let mut current = version(file);
    loop {
        if io::stdout().is_terminal() {
            print("\x1b[H\x1b[2J")?;
        }
        reporter.notice(say::watching(&file.display()));
        let stop =
            env::temp_dir().join(format!("lanscii-stop-{:x}", RandomState::new().hash_one(0)));
        let mut run = start(typed, &stop).map_err(cannot(say::RUN, file))?;
        let running = Arc::new(());
        if let (Some(input), Some(stdin)) = (&input, run.stdin.take()) {
            input.replay(stdin, Arc::downgrade(&running));
        }
        let Some(saved) = next_save(file, &current, &mut run, reporter) else {
            return Err(Failure::CLOSED_PIPE);
        };
        current = saved;
        let _ = fs::File::create_new(&stop);
        for _ in (0..GRACE).take_while(|_| matches!(run.try_wait(), Ok(None))) {
            thread::sleep(POLL);
        }
        let _ = run.kill().and_then(|()| run.wait());
        let _ = fs::remove_file(stop);
    }
}

fn start(typed: bool, stop: &Path) -> io::Result<Child> {
    let mut command = Command::new(env::current_exe()?);
    command.args(env::args_os().skip(1)).env(WATCHER, process::id().to_string()).env(STOP, stop);
    command.stdin(if typed { Stdio::inherit() } else { Stdio::piped() }).spawn()
}

/// `None` while the file is missing, as it is for a moment in some saves.
type Version = Option<(Option<SystemTime>, Vec<u8>)>;

fn version(file: &Path) -> Version {
    Some((fs::metadata(file).ok()?.modified().ok(), read_bytes(file).ok()?))
}

/// Waits until the file has changed, and then stayed the same, so that no half of a save is run.
/// Returns nothing if the run finds that its output has no reader left.
fn next_save(
    file: &Path,
    current: &Version,
    run: &mut Child,
    reporter: &Reporter,
) -> Option<Version> {
    let (mut earlier, mut polls_missing) = (None, 0);
    while !matches!(run.try_wait(), Ok(Some(status)) if status.code() == Some(NO_READER.into())) {
        thread::sleep(POLL);
        let latest = version(file);
        if latest.is_some() && latest != *current && latest == earlier {
            return Some(latest);
        }
        polls_missing = if latest.is_none() { polls_missing + 1 } else { 0 };
        if polls_missing == 20 {
            reporter.notice(say::file_is_gone(&file.display()));
        }
        earlier = latest;
    }
    None
}

/// Piped input so far, and whether it has ended. Every run reads it from its start.
#[derive(Clone, Default)]
struct Recording(Arc<Mutex<(Vec<u8>, bool)>>);

impl Recording {
    /// An endless input, such as that of `yes`, ends here.
    const MAX_BYTES: u64 = 64 << 20;

    fn of_standard_input() -> Self {
        let recording = Self::default();
        let shared = recording.clone();
        thread::spawn(move || {
            let (mut input, mut chunk) = (io::stdin().take(Self::MAX_BYTES), [0; 4096]);
            while let Ok(length @ 1..) = input.read(&mut chunk) {
                shared.with(|(bytes, _)| bytes.extend_from_slice(&chunk[..length]));
            }
            shared.with(|(_, ended)| *ended = true);
        });
        recording
    }

    fn replay(&self, mut stdin: ChildStdin, running: Weak<()>) {
        let (recording, mut sent) = (self.clone(), 0);
        thread::spawn(move || {
            while running.strong_count() > 0 {
                let (more, ended) =
                    recording.with(|(bytes, ended)| (bytes[sent..].to_vec(), *ended));
                if stdin.write_all(&more).is_err() || ended {
                    return;
                }
                sent += more.len();
                thread::sleep(POLL);
            }
        });
    }

    fn with<T>(&self, access: impl FnOnce(&mut (Vec<u8>, bool)) -> T) -> T {
        access(&mut self.0.lock().unwrap_or_else(|poisoned| poisoned.into_inner()))
    }
}
