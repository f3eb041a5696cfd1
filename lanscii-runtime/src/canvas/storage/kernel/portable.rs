//! Kernels in safe Rust, for any processor.

use super::{Lines, SQUARE, Turns, copy_turned};
use crate::canvas::characters::glyph::MAX_SIMPLE_TAG;

/// Works on 8 × 8 cells held in eight words.
pub fn transpose_turned(from: &[u8], columns: Lines, to: &mut [u8], rows: Lines, turns: Turns) {
    let mut square = [[[0; 8]; 2]; SQUARE];
    for (top, left) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
        let mut words: [u64; 8] = std::array::from_fn(|row| {
            u64::from_le_bytes(from[columns.range(top * 8 + row)].as_chunks().0[left])
        });
        swap_corners(&mut words, 4, 0x0000_0000_ffff_ffff);
        swap_corners(&mut words, 2, 0x0000_ffff_0000_ffff);
        swap_corners(&mut words, 1, 0x00ff_00ff_00ff_00ff);
        for (row, word) in words.iter().enumerate() {
            square[left * 8 + row][top] = word.to_le_bytes();
        }
    }
    for (row, cells) in square.iter().enumerate() {
        copy_turned(cells.as_flattened(), &mut to[rows.range(row)], turns);
    }
}

/// In every square of `2 * half` cells a side, swaps the top right and bottom left quarters.
#[inline(always)]
fn swap_corners(words: &mut [u64; 8], half: usize, left_quarters: u64) {
    for row in 0..8 {
        if row & half == 0 {
            let difference = ((words[row] >> (8 * half)) ^ words[row + half]) & left_quarters;
            words[row] ^= difference << (8 * half);
            words[row + half] ^= difference;
        }
    }
}

#[inline]
pub fn encode(cells: &[[u8; 4]], text: &mut [u8]) -> (usize, usize) {
    let mut length = 0;
    for (done, cell) in cells.iter().enumerate() {
        if cell[3] > MAX_SIMPLE_TAG {
            return (done, length);
        }
        text[length..][..4].copy_from_slice(cell);
        length += 1 + usize::from(cell[3]);
    }
    (cells.len(), length)
}
