//! Kernels in safe Rust, for any processor.

use super::{SIDE, Square, Turns};

pub fn copy_turned(from: &[u8], to: &mut [u8], turns: Turns) {
    for (to, &from) in to.iter_mut().zip(from) {
        *to = turns.apply(from);
    }
}

/// Works on 8 × 8 cells held in eight words.
pub fn transpose_turned(from: &Square, to: &mut Square, turns: Turns) {
    for top in 0..SIDE / 8 {
        for left in 0..SIDE / 8 {
            let mut words: [u64; 8] = std::array::from_fn(|row| {
                u64::from_le_bytes(from.0[top * 8 + row].as_chunks().0[left])
            });
            swap_corners(&mut words, 4, 0x0000_0000_ffff_ffff);
            swap_corners(&mut words, 2, 0x0000_ffff_0000_ffff);
            swap_corners(&mut words, 1, 0x00ff_00ff_00ff_00ff);
            for (row, word) in words.iter().enumerate() {
                to.0[left * 8 + row].as_chunks_mut().0[top] = word.to_le_bytes();
            }
        }
    }
    for cell in to.0.as_flattened_mut() {
        *cell = turns.apply(*cell);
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

pub fn gather(from: &[u8], step: usize, to: &mut [u8]) {
    let Some((last, others)) = to.split_last_mut() else { return };
    *last = from[others.len() * step];
    others.iter_mut().zip(from.chunks_exact(step)).for_each(|(to, group)| *to = group[0]);
}

pub fn encode(low: &[u8], middle: &[u8], text: &mut Vec<u8>) {
    for (&low, &middle) in low.iter().zip(middle) {
        let (last, sixes) = (0x80 | low & 0x3f, u16::from(middle) << 1 | u16::from(low >> 6 & 1));
        match sixes {
            _ if low.is_ascii() => text.push(low),
            0..32 => text.extend([0xc0 | sixes as u8, last]),
            _ => text.extend([0xe0 | (sixes >> 6) as u8, 0x80 | sixes as u8 & 0x3f, last]),
        }
    }
}
