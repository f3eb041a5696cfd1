//! Ending another process, or removing a file, when this process ends, however it does.
//!
//! A signal handler would be the host program's business, and cannot see `SIGKILL`. So a shell in a
//! process group of its own waits for a pipe from this process to close.

use std::io::PipeWriter;
use std::path::Path;
use std::process::{Child, Stdio};

/// Dropping it lets go. Where there is no shell, nothing happens.
pub struct Tether(Option<(Child, PipeWriter)>);

impl Tether {
    /// The file is removed after the process is ended.
    pub fn new(process: Option<&Child>, file: Option<&Path>) -> Self {
        Self(keeper(
            &process.map_or(String::new(), |process| process.id().to_string()),
            file.unwrap_or("".as_ref()),
        ))
    }

    /// Standard input for a process that must have ended too, before anything is removed.
    pub fn hold(&self) -> Stdio {
        self.0
            .as_ref()
            .and_then(|(_, pipe)| pipe.try_clone().ok())
            .map_or(Stdio::null(), Stdio::from)
    }
}

#[cfg(unix)]
fn keeper(process: &str, file: &Path) -> Option<(Child, PipeWriter)> {
    use std::os::unix::process::CommandExt;

    // It keeps standard error open, so whoever reads that to its end finds all tidied away.
    const SCRIPT: &str = r#"exec 3>&2 2>/dev/null; trap '' HUP INT TERM; read _; [ -z "$0" ] || kill "$0"; command -p rm -f -- "$1""#;
    let (waited_on, held) = std::io::pipe().ok()?;
    let mut shell = std::process::Command::new("/bin/sh");
    shell.args(["-c", SCRIPT, process]).arg(file);
    Some((shell.process_group(0).stdin(waited_on).stdout(Stdio::null()).spawn().ok()?, held))
}

#[cfg(not(unix))]
fn keeper(_: &str, _: &Path) -> Option<(Child, PipeWriter)> {
    None
}

impl Drop for Tether {
    fn drop(&mut self) {
        let _ = self.0.as_mut().map(|(keeper, _)| keeper.kill().and_then(|()| keeper.wait()));
    }
}
