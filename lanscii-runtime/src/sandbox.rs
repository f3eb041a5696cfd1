//! What stands in for files, devices and the clock, where a program must reach none.

use std::borrow::Cow;
use std::time::Duration;

use crate::message::Message;

/// In pixels.
pub const FRAME_WIDTH: usize = 800;

/// In a sandbox nothing is written to a file, and nothing sounds.
pub trait Sandbox: Sync {
    /// The bytes of a file that the program may read.
    fn file(&self, name: &str) -> Option<Cow<'_, [u8]>>;

    /// Takes a frame, as rows of `0x__RRGGBB`, and returns whether there is to be another.
    fn show(&self, pixels: &[u32]) -> bool;

    /// Stands in for the program's own waiting.
    fn wait(&self, duration: Duration);

    /// Takes what would go to standard error.
    fn notify(&self, notice: Message);

    /// If so, colour codes go by the terminal and the options. Otherwise they are exact.
    fn prints_to_standard_output(&self) -> bool {
        false
    }
}
