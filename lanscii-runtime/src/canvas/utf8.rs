//! From the planes of some cells to text.

use super::glyph::Glyph;

/// So many cells are looked at together, which compilers vectorise.
const RUN: usize = 32;

/// Adds the text of some rows, each of which ends in a newline in the first plane.
pub(super) fn encode(planes: &[&[u8]], text: &mut Vec<u8>) {
    match *planes {
        [low, middle] => narrow(low, middle, text),
        [low, middle, high, ..] => any(low, middle, high, text),
        _ => text.extend_from_slice(planes[0]),
    }
}

/// Two planes hold only characters of one column and up to three bytes.
fn narrow(low: &[u8], middle: &[u8], text: &mut Vec<u8>) {
    for (low, middle) in low.chunks(RUN).zip(middle.chunks(RUN)) {
        if low.is_ascii() {
            text.extend_from_slice(low);
            continue;
        }
        // The bytes of each character, with their number in the highest.
        let mut words = [0; RUN];
        for (word, (&low, &middle)) in words.iter_mut().zip(low.iter().zip(middle)) {
            let (low, middle) = (u32::from(low), u32::from(middle));
            let code = low & 0x7f | middle << 7;
            let (last, sixes) = (code & 0x3f, code >> 6);
            let two = 0x0200_80c0 | sixes | last << 8;
            let three = 0x0380_80e0 | code >> 12 | (sixes & 0x3f) << 8 | last << 16;
            let beyond = if code < 0x800 { two } else { three };
            *word = if low < 0x80 { 0x0100_0000 | low } else { beyond };
        }
        let (mut bytes, mut length) = ([0; 4 * RUN + 4], 0);
        for word in &words[..low.len()] {
            bytes[length % (4 * RUN)..][..4].copy_from_slice(&word.to_le_bytes());
            length += (word >> 24) as usize;
        }
        text.extend_from_slice(&bytes[..length]);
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
