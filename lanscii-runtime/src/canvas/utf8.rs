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
    while at < low.len() {
        let plain = low[at..].iter().position(|byte| !byte.is_ascii()).unwrap_or(low.len() - at);
        if plain > 0 {
            text.extend_from_slice(&low[at..][..plain]);
            at += plain;
            continue;
        }
        let cell = glyph(at);
        let is_whole = at + 1 < low.len() && cell.is_completed_by(glyph(at + 1));
        let shown = if cell.is_half() && !is_whole { ' ' } else { cell.character() };
        let mut bytes = [0; 4];
        let length = text.len() + shown.encode_utf8(&mut bytes).len();
        text.extend_from_slice(&bytes);
        text.truncate(length);
        at += 1 + usize::from(is_whole);
    }
}
