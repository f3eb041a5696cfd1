//! The AVX2 kernels for cells.

use std::arch::x86_64::*;

use super::{Lines, SQUARE, Turns, copy_turned, portable};
use crate::avx2::{Avx2, load, store};
use crate::canvas::characters::glyph::MAX_SIMPLE_TAG;

impl Avx2 {
    pub(super) fn encode(self, cells: &[[u8; 4]], text: &mut [u8]) -> (usize, usize) {
        // SAFETY: `self` exists only where AVX2 was detected.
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
        store(&mut two, both);
        copy_turned(&two[..SQUARE], &mut to[rows.range(2 * pair)], turns);
        copy_turned(&two[SQUARE..], &mut to[rows.range(2 * pair + 1)], turns);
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

#[inline]
#[target_feature(enable = "avx2")]
fn load_halves(low: &[u8; 16], high: &[u8; 16]) -> __m256i {
    // SAFETY: each reference covers its 16 bytes, and the loads need no alignment.
    unsafe { _mm256_loadu2_m128i(high.as_ptr().cast(), low.as_ptr().cast()) }
}
