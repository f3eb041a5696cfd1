//! Input and output for the hand-written programs. Output is written as it is made, so that none
//! pays for memory that its picture does not need.

#![allow(dead_code)]

use std::io::{self, Write};

/// Reads a size, and prints what `draw` makes of it.
pub fn main(draw: fn(usize, &mut Vec<u8>)) {
    let size = io::read_to_string(io::stdin()).unwrap().trim().parse().unwrap();
    let mut out = Vec::new();
    draw(size, &mut out);
    io::stdout().write_all(&out).unwrap();
}

pub trait Output {
    /// Writes what there is, once that is enough.
    fn spill(&mut self);
    fn end_row(&mut self);
    fn run(&mut self, cell: u8, count: usize);
}

impl Output for Vec<u8> {
    #[inline]
    fn spill(&mut self) {
        if self.len() >= 1 << 16 {
            io::stdout().write_all(self).unwrap();
            self.clear();
        }
    }

    #[inline]
    fn end_row(&mut self) {
        self.push(b'\n');
        self.spill();
    }

    #[inline]
    fn run(&mut self, cell: u8, count: usize) {
        self.resize(self.len() + count, cell);
    }
}
