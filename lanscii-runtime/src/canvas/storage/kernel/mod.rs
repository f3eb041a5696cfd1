//! The inner loops of copying, transposing and encoding. The last two are chosen for the processor at run time.

mod portable;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86;

use crate::canvas::characters::cell::Turns;
use crate::canvas::characters::glyph::{Glyph, resized};

/// A cache line.
pub(crate) const SIDE: usize = 64;

/// The side of a square, which is the unit of transposition.
pub(crate) const SQUARE: usize = 16;

/// Where the lines of a square start in a buffer.
#[derive(Clone, Copy)]
pub(crate) struct Lines {
    pub first: usize,
    pub step: isize,
}

impl Lines {
    #[inline(always)]
    fn range(self, line: usize) -> std::ops::Range<usize> {
        let start = self.first.wrapping_add_signed(line as isize * self.step);
        start..start.wrapping_add(SQUARE)
    }
}

/// Copies cells between slices of one length, turning each.
#[inline(always)]
pub(crate) fn copy_turned(from: &[u8], to: &mut [u8], turns: Turns) {
    if turns == Turns::None {
        return copy(from, to);
    }
    for (to, &from) in to.iter_mut().zip(from) {
        *to = turns.apply(from);
    }
}

/// `copy_from_slice`, without a call for a few cells.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn copy(from: &[u8], to: &mut [u8]) {
    #[inline(always)]
    fn from_both_ends<const N: usize>(from: &[u8], to: &mut [u8]) {
        let rest = from.len() - N;
        to[..N].copy_from_slice(&from[..N]);
        to[rest..][..N].copy_from_slice(&from[rest..]);
    }
    match from.len() {
        1 => to[0] = from[0],
        2..=3 => from_both_ends::<2>(from, to),
        4..=7 => from_both_ends::<4>(from, to),
        8..=16 => from_both_ends::<8>(from, to),
        17..=32 => from_both_ends::<16>(from, to),
        _ => to.copy_from_slice(from),
    }
}

/// `fill`, by whole vectors, and without a call for a few cells.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn fill<const N: usize>(cells: &mut [[u8; N]], glyph: Glyph) {
    #[inline(always)]
    fn both_ends<const N: usize, const COUNT: usize>(cells: &mut [[u8; N]], cell: [u8; N]) {
        let rest = cells.len() - COUNT;
        cells[..COUNT].fill(cell);
        cells[rest..].fill(cell);
    }
    let cell = resized(glyph.bytes());
    match cells.len() {
        0 => {}
        1 => cells[0] = cell,
        2..4 => both_ends::<N, 2>(cells, cell),
        4.. if N > 1 => {
            // Four cells make one vector of words, or three.
            let words = [glyph.code, glyph.style.bits() as u32, (glyph.style.bits() >> 32) as u32];
            let set = |four: &mut [[u8; N]]| {
                for (index, word) in
                    four.as_flattened_mut().as_chunks_mut().0.iter_mut().enumerate()
                {
                    *word = words[index % (N / 4)].to_le_bytes();
                }
            };
            let rest = cells.len() - 4;
            set(&mut cells[rest..]);
            cells.as_chunks_mut::<4>().0.iter_mut().for_each(|four| set(four));
        }
        4..8 => both_ends::<N, 4>(cells, cell),
        8..=16 => both_ends::<N, 8>(cells, cell),
        17..=32 => both_ends::<N, 16>(cells, cell),
        _ => cells.fill(cell),
    }
}

/// Fills `to` with every `step`th cell, from the first.
pub(crate) fn gather(from: &[u8], step: usize, to: &mut [u8]) {
    let Some((last, others)) = to.split_last_mut() else { return };
    *last = from[others.len() * step];
    others.iter_mut().zip(from.chunks_exact(step)).for_each(|(to, group)| *to = group[0]);
}

#[inline]
pub(crate) fn transpose_turned(
    from: &[u8],
    columns: Lines,
    to: &mut [u8],
    rows: Lines,
    turns: Turns,
) {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = crate::avx2::Avx2::detect() {
        return avx2.transpose_turned(from, columns, to, rows, turns);
    }
    portable::transpose_turned(from, columns, to, rows, turns);
}

/// Writes the UTF-8 of the first cells, as far as they have simple tags. Returns how many cells and
/// bytes that were. `text` must have four bytes for each cell.
#[inline]
pub(crate) fn encode(cells: &[[u8; 4]], text: &mut [u8]) -> (usize, usize) {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = crate::avx2::Avx2::detect() {
        return avx2.encode(cells, text);
    }
    portable::encode(cells, text)
}

#[cfg(test)]
mod tests;
