//! The product against the real cargo, file system, X server and XML readers.

mod cargo;
mod devices;
mod files;

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::time::Duration;

use crate::support::Folder;

/// The tests need only Rust, and skip what needs more. CI must have all of it.
fn is_on_path(tool: &str) -> bool {
    let found = std::env::split_paths(&std::env::var_os("PATH").unwrap())
        .any(|folder| folder.join(tool).exists());
    assert!(found || std::env::var_os("CI").is_none(), "CI needs {tool}");
    found
}

fn script(folder: &Folder, name: &str, commands: &str) {
    folder.write(name, format!("#!/bin/sh\n{commands}\n"));
    fs::set_permissions(folder.path(name), PermissionsExt::from_mode(0o755)).unwrap();
}

#[track_caller]
fn wait_until(mut holds: impl FnMut() -> bool) {
    let held = (0..3000).any(|_| {
        std::thread::sleep(Duration::from_millis(20));
        holds()
    });
    assert!(held, "it never happened");
}

/// A process that ends with the test.
struct Running(std::process::Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}
