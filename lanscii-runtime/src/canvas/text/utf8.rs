//! From cells to UTF-8, with colour codes.

use crate::canvas::characters::columns::Character;
use crate::canvas::characters::glyph::{Depth, Glyph, MAX_SIMPLE_TAG};
use crate::canvas::characters::style::{MAX_CODE, Style};
use crate::canvas::storage::kernel;
use crate::colors::Colors;

/// What one cell may take beyond four bytes.
const SPARE: usize = MAX_CODE + Character::MAX_BYTES;

/// Adds the text of some rows, each of which ends in a newline. That has no style, and so ends a row's.
pub(crate) fn encode(cells: &[u8], depth: Depth, colors: Colors, text: &mut Vec<u8>) {
    match depth {
        Depth::Ascii => text.extend_from_slice(cells),
        Depth::Text => characters(cells.as_chunks().0, colors, text, kernel::encode),
        Depth::Styled => characters(cells.as_chunks().0, colors, text, in_one_style),
    }
}

/// `simple` is as [`kernel::encode`], and also stops where the style changes.
#[inline(always)]
fn characters<const N: usize>(
    mut cells: &[[u8; N]],
    colors: Colors,
    text: &mut Vec<u8>,
    simple: impl Fn(&[[u8; N]], &mut [u8]) -> (usize, usize),
) {
    let (mut length, mut shown) = (text.len(), Style::NONE);
    let mut recent = RecentCodes([(Style::NONE, 0, [0; MAX_CODE]); 8]);
    while let [first, rest @ ..] = cells {
        let (glyph, needed) = (Glyph::of(*first), length + 4 * cells.len() + SPARE);
        if text.len() < needed {
            text.resize(needed + 4 * SPARE, 0);
        }
        let style = if colors == Colors::Palette { glyph.style.in_palette() } else { glyph.style };
        if N > 4 && std::mem::replace(&mut shown, style) != style {
            length += recent.write(style, &mut text[length..]);
        }
        let room = &mut text[length..];
        let (read, written) = match rest.first() {
            _ if first[3] <= MAX_SIMPLE_TAG => simple(cells, room),
            Some(&next) if glyph.is_completed_by(Glyph::of(next)) => (2, glyph.encode(room)),
            _ => (1, if glyph.is_half() { Glyph::SPACE } else { glyph }.encode(room)),
        };
        (cells, length) = (&cells[read..], length + written);
    }
    text.truncate(length);
}

#[inline(always)]
fn in_one_style(cells: &[[u8; 12]], text: &mut [u8]) -> (usize, usize) {
    let mut length = 0;
    for (done, cell) in cells.iter().enumerate() {
        if cell[3] > MAX_SIMPLE_TAG || cell[4..] != cells[0][4..] {
            return (done, length);
        }
        text[length..][..4].copy_from_slice(&cell[..4]);
        length += 1 + usize::from(cell[3]);
    }
    (cells.len(), length)
}

/// A picture mostly goes back and forth between a few styles. Each has its length and its code.
struct RecentCodes([(Style, u8, [u8; MAX_CODE]); 8]);

impl RecentCodes {
    #[inline(always)]
    fn write(&mut self, style: Style, room: &mut [u8]) -> usize {
        let hash = style.bits().wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 61;
        let (known, length, code) = &mut self.0[hash as usize];
        if *known != style || *length == 0 {
            (*known, *length) = (style, style.write_code(code) as u8);
        }
        room[..MAX_CODE].copy_from_slice(code);
        usize::from(*length)
    }
}
