//! Ending another process when this one ends, however it does.
//!
//! A signal handler would be the host program's business, and cannot see `SIGKILL`. So a shell in a
//! process group of its own waits for a pipe from this process to close.

use std::path::Path;
use std::process::Child;

/// Dropping it lets the process go.
pub struct Tether(Option<Child>);

impl Tether {
    /// The file is removed after the process. Where there is no shell, nothing happens.
    pub fn new(process: &Child, file: Option<&Path>) -> Self {
        Self(keeper(process.id(), file.unwrap_or("".as_ref())))
    }
}

#[cfg(unix)]
fn keeper(process: u32, file: &Path) -> Option<Child> {
    use std::os::unix::process::CommandExt;
    use std::process::{Command, Stdio};

    let mut shell = Command::new("/bin/sh");
    shell
        .args(["-c", r#"read _; kill "$0"; command -p rm -f -- "$1""#, &process.to_string()])
        .arg(file);
    shell
        .process_group(0)
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .ok()
}

#[cfg(not(unix))]
fn keeper(_: u32, _: &Path) -> Option<Child> {
    None
}

impl Drop for Tether {
    fn drop(&mut self) {
        let _ = self.0.as_mut().map(|keeper| keeper.kill().and_then(|()| keeper.wait()));
    }
}
