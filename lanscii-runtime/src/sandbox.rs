//! What stands in for files, devices and the clock, where a program must reach none.

use crate::message::Message;

/// In pixels.
pub const FRAME_WIDTH: usize = 800;

/// In a sandbox nothing is written to a file, nothing sounds and nothing waits.
pub trait Sandbox: Sync {
    /// The bytes of a file that the program may read.
    fn file(&self, name: &str) -> Option<&[u8]>;

    /// Takes a frame, as rows of `0x__RRGGBB`, and returns whether there is to be another.
    fn show(&self, pixels: &[u32]) -> bool;

    /// Takes what would go to standard error.
    fn notify(&self, notice: Message);
}
