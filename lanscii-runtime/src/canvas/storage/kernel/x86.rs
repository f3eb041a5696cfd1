//! The AVX2 kernels for cells.

use std::arch::x86_64::*;

use super::{Lines, SQUARE, Turns, portable};
use crate::avx2::{Avx2, load, store};
use crate::canvas::characters::glyph::MAX_SIMPLE_TAG;

impl Avx2 {
    pub(super) fn copy_turned(self, from: &[u8], to: &mut [u8], turns: Turns) {
        // SAFETY: `self` exists only where AVX2 was detected.
        unsafe { copy_turned(from, to, turns) }
    }

    pub(super) fn gather(self, from: &[u8], step: usize, to: &mut [u8]) {
        // SAFETY: as above.
        unsafe { gather(from, step, to) }
    }

    pub(super) fn encode(self, cells: &[[u8; 4]], text: &mut [u8]) -> (usize, usize) {
        // SAFETY: as above.
        unsafe { encode(cells, text) }
    }

    pub(super) fn transpose_turned(
        self,
        from: &[u8],
        columns: Lines,
        to: &mut [u8],
        rows: Lines,
        turns: Turns,
    ) {
        // SAFETY: as above.
        unsafe { transpose_turned(from, columns, to, rows, turns) }
    }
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

/// A shuffle keeps the bytes that each four cells need.
#[target_feature(enable = "avx2")]
fn encode(cells: &[[u8; 4]], text: &mut [u8]) -> (usize, usize) {
    /// For four cells, by the low bit of each tag, and then the next. The last pick is their length.
    static PICKS: [[u8; 16]; 256] = {
        let (mut all, mut index) = ([[0; 16]; 256], 0);
        while index < 4 * 256 {
            let (picks, cell, mut byte) = (&mut all[index / 4], index % 4, 0);
            let tag = (index >> (2 + cell) & 1) + 2 * (index >> (6 + cell) & 1);
            while byte <= tag && byte < 3 {
                picks[picks[15] as usize] = (4 * cell + byte) as u8;
                (picks[15], byte) = (picks[15] + 1, byte + 1);
            }
            index += 1;
        }
        all
    };
    let signs = |words| _mm256_movemask_ps(_mm256_castsi256_ps(words)) as usize;
    let (mut done, mut length) = (0, 0);
    for eight in cells.as_flattened().as_chunks::<32>().0 {
        let words = load(eight);
        let tags = _mm256_srli_epi32::<24>(words);
        if signs(_mm256_cmpgt_epi32(tags, _mm256_set1_epi32(MAX_SIMPLE_TAG.into()))) != 0 {
            break;
        }
        let (low, high) =
            (signs(_mm256_slli_epi32::<7>(words)), signs(_mm256_slli_epi32::<6>(words)));
        let picks = [&PICKS[low & 15 | (high & 15) << 4], &PICKS[low >> 4 & 15 | high & 0xf0]];
        let (mut kept, room) = ([0u8; 32], &mut text[length..][..32]);
        store(&mut kept, _mm256_shuffle_epi8(words, load_halves(picks[0], picks[1])));
        room[..16].copy_from_slice(&kept[..16]);
        room[usize::from(picks[0][15] & 15)..][..16].copy_from_slice(&kept[16..]);
        (done, length) = (done + 8, length + usize::from(picks[0][15] + picks[1][15]));
    }
    let (more, longer) = portable::encode(&cells[done..], &mut text[length..]);
    (done + more, length + longer)
}

/// Each vector holds two lines, eight apart. Three rounds of interleaving leave halves of rows.
#[target_feature(enable = "avx2")]
fn transpose_turned(from: &[u8], columns: Lines, to: &mut [u8], rows: Lines, turns: Turns) {
    let column = |line: usize| &from[columns.range(line)].as_chunks::<SQUARE>().0[0];
    let mut pairs = [_mm256_setzero_si256(); 8];
    for (line, pair) in pairs.iter_mut().enumerate() {
        *pair = load_halves(column(line), column(line + 8));
    }
    for (pair, halves) in interleave(interleave(interleave(pairs))).into_iter().enumerate() {
        let (mut two, both) = ([0u8; 32], _mm256_permute4x64_epi64::<0b11_01_10_00>(halves));
        store(&mut two, if turns == Turns::None { both } else { turn(both, turn_table(turns)) });
        to[rows.range(2 * pair)].copy_from_slice(&two[..SQUARE]);
        to[rows.range(2 * pair + 1)].copy_from_slice(&two[SQUARE..]);
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn interleave(lines: [__m256i; 8]) -> [__m256i; 8] {
    let mut mixed = lines;
    for line in 0..4 {
        mixed[2 * line] = _mm256_unpacklo_epi8(lines[line], lines[line + 4]);
        mixed[2 * line + 1] = _mm256_unpackhi_epi8(lines[line], lines[line + 4]);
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
