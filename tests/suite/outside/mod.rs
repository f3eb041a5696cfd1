//! The product against the real cargo, file system, X server and XML readers.

mod cargo;
mod devices;
mod files;
mod formats;
mod signals;

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::time::Duration;

use crate::support::Folder;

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
