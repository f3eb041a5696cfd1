//! Sound played through the system's own player.
//!
//! The crates that open a sound device need ALSA's development package on Linux, which a machine
//! with only Rust lacks. Every desktop has one of these programs instead.

use std::collections::BTreeMap;
use std::process::{Child, Command, Stdio};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use tempfile::TempPath;

use super::sound::Sound;
use crate::message::{Locale, notify};
use crate::say;
use crate::support::Tether;

/// Each takes the file's path last, except that PowerShell finds it in the environment.
const PLAYERS: &[&[&str]] = &[
    &["pw-play"],
    &["paplay"],
    &["aplay", "-q"],
    &["afplay"],
    &[
        "powershell",
        "-NoProfile",
        "-Command",
        "(New-Object Media.SoundPlayer $env:LANSCII_SOUND).PlaySync() #",
    ],
];

/// How much longer than its sound a player may take before it counts as stuck.
const PATIENCE: Duration = Duration::from_secs(5);

/// Further sounds are dropped, so that a loop cannot start players without end.
const MAX_AT_ONCE: usize = 16;

#[derive(Default)]
pub struct Speaker {
    /// The outer `None` means that none has been looked for yet.
    player: Option<Option<&'static [&'static str]>>,
    playing: Vec<Playing>,
}

impl Speaker {
    pub fn play(&mut self, sound: &Sound, wait: bool, locale: Locale) {
        let player = *self.player.get_or_insert_with(|| find_player(locale));
        self.playing.retain(|playing| playing.outcome().is_none());
        let playing = player
            .filter(|_| wait || self.playing.len() < MAX_AT_ONCE)
            .and_then(|player| Playing::start(player, sound));
        match (playing, wait) {
            (Some(playing), true) => _ = playing.finish(sound.duration()),
            // In silence, the program still keeps its rhythm.
            (None, true) => std::thread::sleep(sound.duration()),
            (playing, false) => self.playing.extend(playing),
        }
    }
}

fn find_player(locale: Locale) -> Option<&'static [&'static str]> {
    let probe = Sound::silence(Duration::from_millis(1)).ok()?;
    let works = |player: &&[&str]| {
        Playing::start(player, &probe).is_some_and(|playing| playing.finish(Duration::ZERO))
    };
    let found = PLAYERS.iter().copied().find(works);
    if found.is_none() {
        notify(say::NO_PLAYER, locale);
    }
    found
}

/// Every player of this process, by its process number.
static PROCESSES: Mutex<BTreeMap<u32, Process>> = Mutex::new(BTreeMap::new());

fn processes() -> MutexGuard<'static, BTreeMap<u32, Process>> {
    PROCESSES.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Ends the process from any thread, and leaves no player or file of its sound behind.
pub fn exit_in_silence() -> ! {
    let mut processes = processes();
    processes.clear();
    std::process::exit(0)
}

struct Process {
    child: Child,
    _file: TempPath,
    _tether: Tether,
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

/// It stops when it is dropped.
struct Playing(u32);

impl Playing {
    fn start(player: &[&str], sound: &Sound) -> Option<Self> {
        let mut processes = processes();
        let file = tempfile::Builder::new().suffix(".wav").tempfile().ok()?.into_temp_path();
        std::fs::write(&file, sound.wav().ok()?).ok()?;
        let mut command = Command::new(player[0]);
        command.args(&player[1..]).arg(&file).env("LANSCII_SOUND", &file);
        let child = command
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .ok()?;
        let id = child.id();
        processes.insert(
            id,
            Process { _tether: Tether::new(Some(&child), Some(&file)), child, _file: file },
        );
        Some(Self(id))
    }

    /// Whether the sound was played, once the player has ended.
    fn outcome(&self) -> Option<bool> {
        let status = processes().get_mut(&self.0)?.child.try_wait();
        status.map_or(Some(false), |status| Some(status?.success()))
    }

    fn finish(self, duration: Duration) -> bool {
        let deadline = Instant::now() + duration + PATIENCE;
        while self.outcome().is_none() && Instant::now() < deadline {
            std::thread::sleep(Duration::from_millis(2));
        }
        self.outcome() == Some(true)
    }
}

impl Drop for Playing {
    fn drop(&mut self) {
        processes().remove(&self.0);
    }
}
