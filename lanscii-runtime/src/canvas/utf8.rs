//! From the planes of some cells to text.

use super::characters::glyph::Glyph;
use super::storage::kernel;

/// Adds the text of some rows, each of which ends in a newline in the first plane.
pub(crate) fn encode(planes: &[&[u8]], text: &mut Vec<u8>) {
    match *planes {
        [low, middle] => kernel::encode(low, middle, text),
        [low, middle, high, ..] => any(low, middle, high, text),
        _ => text.extend_from_slice(planes[0]),
    }
}

fn any(low: &[u8], middle: &[u8], high: &[u8], text: &mut Vec<u8>) {
    let (glyph, mut at) = (|at: usize| Glyph([low[at], middle[at], high[at]]), 0);
    // Pictures repeat a character, which is then encoded once.
    let (mut latest, mut bytes, mut length) = (Glyph::SPACE, [b' '; 4], 1);
    while at < low.len() {
        if low[at].is_ascii() {
            let cells =
                low[at..].first_chunk().copied().unwrap_or([low[at], 0x80, 0, 0, 0, 0, 0, 0]);
            let plain =
                (u64::from_le_bytes(cells) & 0x8080_8080_8080_8080).trailing_zeros() as usize / 8;
            push(text, cells, plain);
            at += plain;
            continue;
        }
        let mut cell = glyph(at);
        at += 1;
        if at < low.len() && cell.is_completed_by(glyph(at)) {
            at += 1;
        } else if cell.is_half() {
            cell = Glyph::SPACE;
        }
        if cell != latest {
            (latest, length) = (cell, cell.character().encode_utf8(&mut bytes).len());
        }
        push(text, bytes, length);
    }
}

/// Copying a constant number of bytes takes no call.
#[inline(always)]
fn push<const N: usize>(text: &mut Vec<u8>, bytes: [u8; N], length: usize) {
    let end = text.len() + length;
    text.extend_from_slice(&bytes);
    text.truncate(end);
}
