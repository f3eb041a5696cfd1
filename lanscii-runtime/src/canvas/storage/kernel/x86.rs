//! The AVX2 kernels for cells.

use std::arch::x86_64::*;

use super::{SIDE, Square, Turns, portable};
use crate::avx2::{Avx2, load, store};

impl Avx2 {
    pub(super) fn copy_turned(self, from: &[u8], to: &mut [u8], turns: Turns) {
        // SAFETY: `self` exists only where AVX2 was detected.
        unsafe { copy_turned(from, to, turns) }
    }

    pub(super) fn gather(self, from: &[u8], step: usize, to: &mut [u8]) {
        // SAFETY: as above.
        unsafe { gather(from, step, to) }
    }

    pub(super) fn encode(self, low: &[u8], middle: &[u8], text: &mut Vec<u8>) {
        // SAFETY: as above.
        unsafe { encode(low, middle, text) }
    }

    pub(super) fn transpose_turned(self, from: &Square, to: &mut Square, turns: Turns) {
        // SAFETY: as above.
        unsafe { transpose_turned(from, to, turns) }
    }
}

#[inline(always)]
pub fn prefetch(address: *const u8) {
    // SAFETY: every x86-64 processor has SSE, and a prefetch never faults.
    unsafe { _mm_prefetch::<_MM_HINT_T1>(address.cast()) }
}

#[target_feature(enable = "avx2")]
fn copy_turned(from: &[u8], to: &mut [u8], turns: Turns) {
    let table = turn_table(turns);
    let ((from_vectors, from_rest), (to_vectors, to_rest)) =
        (from.as_chunks::<32>(), to.as_chunks_mut::<32>());
    for (from, to) in from_vectors.iter().zip(to_vectors) {
        store(to, turn(load(from), table));
    }
    portable::copy_turned(from_rest, to_rest, turns);
}

/// 16 cells at a time: a shuffle takes its share of them from each 16 bytes that they span.
#[target_feature(enable = "avx2")]
fn gather(from: &[u8], step: usize, to: &mut [u8]) {
    const MAX_STEP: usize = 15;
    if step > MAX_STEP {
        return portable::gather(from, step, to);
    }
    // An index with its top bit set picks nothing.
    let mut picks = [[0x80; 16]; MAX_STEP];
    (0..16).for_each(|cell| picks[cell * step / 16][cell] = (cell * step % 16) as u8);
    let mut done = 0;
    for (from, to) in from.chunks_exact(32 * step).zip(to.as_chunks_mut::<32>().0) {
        let (low, high) = from.as_chunks().0.split_at(step);
        let mut cells = _mm256_setzero_si256();
        for ((low, high), picks) in low.iter().zip(high).zip(&picks) {
            let picked = _mm256_shuffle_epi8(load_halves(low, high), load_halves(picks, picks));
            cells = _mm256_or_si256(cells, picked);
        }
        store(to, cells);
        done += 32;
    }
    portable::gather(&from[done * step..], step, &mut to[done..]);
}

/// Each cell becomes a word with all the bytes that it may need, and a shuffle keeps those it does.
#[target_feature(enable = "avx2")]
fn encode(low: &[u8], middle: &[u8], text: &mut Vec<u8>) {
    /// For four cells, by a bit for each that is not ASCII, and then for each that has three bytes.
    static PICKS: [[u8; 16]; 256] = {
        let (mut all, mut index) = ([[0; 16]; 256], 0);
        while index < 4 * 256 {
            let (picks, cell) = (&mut all[index / 4], index % 4);
            let (is_beyond, is_long) = (index >> (2 + cell) & 1, index >> (6 + cell) & 1);
            let mut byte = 2 - is_beyond - (is_beyond & is_long);
            // The last pick is free to hold the length.
            while byte < 3 {
                picks[picks[15] as usize] = (4 * cell + byte) as u8;
                (picks[15], byte) = (picks[15] + 1, byte + 1);
            }
            index += 1;
        }
        all
    };
    let (all, words) = (_mm256_set1_epi32, |cells: &[u8; 8]| {
        _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(i64::from_le_bytes(*cells)))
    });
    let ((lows, low_rest), (middles, middle_rest)) = (low.as_chunks(), middle.as_chunks());
    let mut bytes = [0; 3 * 128 + 16];
    for (lows, middles) in lows.chunks(16).zip(middles.chunks(16)) {
        if lows.as_flattened().is_ascii() {
            text.extend_from_slice(lows.as_flattened());
            continue;
        }
        let mut length = 0;
        for (low, middle) in lows.iter().map(words).zip(middles.iter().map(words)) {
            let (is_beyond, is_long) =
                (_mm256_cmpgt_epi32(low, all(0x7f)), _mm256_cmpgt_epi32(middle, all(0xf)));
            let sixth = _mm256_and_si256(low, _mm256_and_si256(is_beyond, all(0x40)));
            let second = _mm256_or_si256(
                _mm256_slli_epi32::<9>(_mm256_and_si256(middle, all(0x1f))),
                _mm256_slli_epi32::<2>(sixth),
            );
            let (first, last) = (
                _mm256_srli_epi32::<5>(middle),
                _mm256_slli_epi32::<16>(_mm256_xor_si256(low, sixth)),
            );
            let marks = _mm256_blendv_epi8(all(0xc000), all(0x80e0), is_long);
            let spelt =
                _mm256_or_si256(_mm256_or_si256(first, second), _mm256_or_si256(last, marks));
            let kinds = _mm256_packs_epi16(_mm256_packs_epi32(is_beyond, is_long), all(0));
            let kinds = _mm256_movemask_epi8(kinds).to_le_bytes();
            let (picks, mut kept) = ([0, 2].map(|at| &PICKS[usize::from(kinds[at])]), [0u8; 32]);
            store(&mut kept, _mm256_shuffle_epi8(spelt, load_halves(picks[0], picks[1])));
            for (half, picks) in kept.as_chunks::<16>().0.iter().zip(picks) {
                bytes[length..][..16].copy_from_slice(half);
                length += usize::from(picks[15]);
            }
        }
        text.extend_from_slice(&bytes[..length]);
    }
    portable::encode(low_rest, middle_rest, text);
}

/// Each 128-bit lane transposes its own 16 × 16 cells, by four rounds of interleaving.
#[target_feature(enable = "avx2")]
fn transpose_turned(from: &Square, to: &mut Square, turns: Turns) {
    let table = turn_table(turns);
    for top in 0..SIDE / 32 {
        for left in 0..SIDE / 16 {
            let mut rows = [_mm256_setzero_si256(); 16];
            for (row, vector) in rows.iter_mut().enumerate() {
                let half = |row: usize| &from.0[top * 32 + row].as_chunks().0[left];
                *vector = load_halves(half(row), half(row + 16));
            }
            let columns = interleave(interleave(interleave(interleave(rows))));
            for (column, vector) in columns.into_iter().enumerate() {
                store(
                    &mut to.0[left * 16 + column].as_chunks_mut::<32>().0[top],
                    turn(vector, table),
                );
            }
        }
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn interleave(rows: [__m256i; 16]) -> [__m256i; 16] {
    let mut mixed = rows;
    for row in 0..8 {
        mixed[2 * row] = _mm256_unpacklo_epi8(rows[row], rows[row + 8]);
        mixed[2 * row + 1] = _mm256_unpackhi_epi8(rows[row], rows[row + 8]);
    }
    mixed
}

/// The six cells differ in the exclusive or of their two nibbles, which indexes these tables: one
/// of the cells themselves, and one of the bits that change in each.
#[inline]
#[target_feature(enable = "avx2")]
fn turn_table(turns: Turns) -> [__m256i; 2] {
    const fn tables(turns: Turns) -> [[u8; 16]; 2] {
        let (cells, mut tables, mut index) = (*b"/\\|-_ ", [[0; 16]; 2], 0);
        while index < cells.len() {
            let cell = cells[index];
            let slot = ((cell ^ (cell >> 4)) & 15) as usize;
            (tables[0][slot], tables[1][slot]) = (cell, cell ^ turns.apply(cell));
            index += 1;
        }
        tables
    }
    static TABLES: [[[u8; 16]; 2]; 3] =
        [tables(Turns::None), tables(Turns::Odd), tables(Turns::Even)];
    let [cells, changes] = &TABLES[turns as usize];
    [load_halves(cells, cells), load_halves(changes, changes)]
}

/// Text only shares a slot with one of the six, and so stays as it is.
#[inline]
#[target_feature(enable = "avx2")]
fn turn(cells: __m256i, [known, changes]: [__m256i; 2]) -> __m256i {
    let nibbles = _mm256_xor_si256(cells, _mm256_srli_epi16::<4>(cells));
    let slots = _mm256_and_si256(nibbles, _mm256_set1_epi8(15));
    let is_known = _mm256_cmpeq_epi8(cells, _mm256_shuffle_epi8(known, slots));
    _mm256_xor_si256(cells, _mm256_and_si256(is_known, _mm256_shuffle_epi8(changes, slots)))
}

#[inline]
#[target_feature(enable = "avx2")]
fn load_halves(low: &[u8; 16], high: &[u8; 16]) -> __m256i {
    // SAFETY: each reference covers its 16 bytes, and the loads need no alignment.
    unsafe { _mm256_loadu2_m128i(high.as_ptr().cast(), low.as_ptr().cast()) }
}
