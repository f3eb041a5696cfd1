//! The product against the real cargo, file system, X server and XML readers.

mod cargo;
mod devices;
mod files;
mod formats;
mod signals;

use std::time::Duration;

#[track_caller]
fn wait_until(mut holds: impl FnMut() -> bool) {
    let held = (0..3000).any(|_| {
        std::thread::sleep(Duration::from_millis(20));
        holds()
    });
    assert!(held, "it never happened");
}
