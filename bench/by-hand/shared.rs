//! Input and output for the hand-written programs.

use std::io::{self, Write};

/// Reads a size, and prints what `draw` makes of it.
pub fn main(draw: fn(usize) -> Vec<u8>) {
    let size = io::read_to_string(io::stdin()).unwrap().trim().parse().unwrap();
    io::stdout().write_all(&draw(size)).unwrap();
}
