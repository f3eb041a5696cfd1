//! From cells to UTF-8.

use crate::canvas::characters::glyph::{Depth, Glyph, MAX_SIMPLE_TAG};
use crate::canvas::storage::kernel;

/// Adds the text of some rows, each of which ends in a newline.
pub(crate) fn encode(cells: &[u8], depth: Depth, text: &mut Vec<u8>) {
    match depth {
        Depth::Ascii => text.extend_from_slice(cells),
        Depth::Text => characters(cells.as_chunks().0, text),
    }
}

fn characters(mut cells: &[[u8; 4]], text: &mut Vec<u8>) {
    let mut length = text.len();
    text.resize(length + 4 * cells.len(), 0);
    while let [first, rest @ ..] = cells {
        let (glyph, room) = (Glyph(*first), &mut text[length..]);
        let (read, written) = match rest.first() {
            _ if first[3] <= MAX_SIMPLE_TAG => kernel::encode(cells, room),
            Some(&next) if glyph.is_completed_by(Glyph(next)) => (2, glyph.encode(room)),
            _ => (1, if glyph.is_half() { Glyph::SPACE } else { glyph }.encode(room)),
        };
        (cells, length) = (&cells[read..], length + written);
    }
    text.truncate(length);
}
