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
    while let [first, rest @ ..] = cells {
        let (glyph, needed) = (Glyph::of(*first), length + 4 * cells.len() + SPARE);
        if text.len() < needed {
            text.resize(needed + 4 * SPARE, 0);
        }
        let style = if colors == Colors::Palette { glyph.style.in_palette() } else { glyph.style };
        if N > 4 && std::mem::replace(&mut shown, style) != style {
            length += style.write_code(&mut text[length..]);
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
    let (style, mut length) = (Glyph::of(cells[0]).style.bits(), 0);
    for (done, cell) in cells.iter().enumerate() {
        if cell[3] > MAX_SIMPLE_TAG || Glyph::of(*cell).style.bits() != style {
            return (done, length);
        }
        text[length..length + 4].copy_from_slice(&cell[..4]);
        length += 1 + usize::from(cell[3]);
    }
    (cells.len(), length)
}
