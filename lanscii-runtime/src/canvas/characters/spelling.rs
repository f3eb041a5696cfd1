//! Cells as generated code writes them: as text with colour codes, which keeps lone halves.

use super::clusters::Cluster;
use super::columns::Character;
use super::glyph::{Glyph, LEFT};
use super::style::Style;

/// These come before a character of which only that half is meant.
pub(crate) const ONLY_LEFT: char = '\u{1}';
pub(crate) const ONLY_RIGHT: char = '\u{2}';

/// This comes between two characters that would else be read as one.
const APART: char = '\u{3}';

/// Visits the cells of a row that is trusted to hold only such.
#[inline]
pub(crate) fn for_each_glyph(row: &str, mut visit: impl FnMut(Glyph)) {
    let (mut rest, mut style, mut only) = (row.chars(), Style::NONE, None);
    loop {
        let start = rest.as_str();
        match rest.next() {
            None => return,
            Some('\x1b') => {
                let (code, after) = rest.as_str().split_once('m').unwrap_or_default();
                style.apply(code.trim_start_matches('['));
                rest = after.chars();
            }
            Some(mark @ (ONLY_LEFT | ONLY_RIGHT)) => only = Some(usize::from(mark == ONLY_RIGHT)),
            Some(APART) => {}
            Some(base) => {
                let mut character = Character::new(base);
                while rest.clone().next().is_some_and(|next| character.takes(next)) {
                    rest.next();
                }
                let glyph = match character.is_simple() {
                    true => Glyph::new(base),
                    false => Cluster::kept(&start[..character.bytes])
                        .map_or(Glyph::new(base), Glyph::of_cluster),
                };
                let glyph = Glyph { style, ..glyph };
                match only.take() {
                    Some(half) => visit(glyph.halves()[half]),
                    None if character.columns == 2 => {
                        glyph.halves().iter().for_each(|&half| visit(half))
                    }
                    None => visit(glyph),
                }
            }
        }
    }
}

/// The code point that starts at a byte, and where the next does. `str::chars` is not `const`.
pub(crate) const fn decode(text: &str, mut at: usize) -> (char, usize) {
    let first = text.as_bytes()[at];
    let (mut code, end) = match first.leading_ones() {
        0 => (first as u32, at + 1),
        length => (first as u32 & 0x7f >> length, at + length as usize),
    };
    while at + 1 < end {
        at += 1;
        code = code << 6 | (text.as_bytes()[at] & 0x3f) as u32;
    }
    (char::from_u32(code).expect("it is UTF-8"), end)
}

/// The number of cells in a row, if its bytes alone tell that each character is one cell: so it is
/// for ASCII, Latin letters, arrows, boxes, blocks and braille. LLVM works this out for a constant.
#[inline(always)]
pub(crate) fn narrow_width(row: &str) -> Option<usize> {
    if let [0x20..0x7f] | [0xc2..=0xcb, _] | [0xe2, 0x86..=0x8b | 0x94..=0x96 | 0xa0..=0xa3, _] =
        row.as_bytes()
    {
        return Some(1);
    }
    let (mut width, mut is_narrow, mut previous) = (0, true, 0);
    for &byte in row.as_bytes() {
        width += usize::from(byte & 0xc0 != 0x80);
        is_narrow &= match previous {
            0xe2 => matches!(byte, 0x86..=0x8b | 0x94..=0x96 | 0xa0..=0xa3),
            _ => matches!(byte, 0x20..=0xcb | 0xe2),
        };
        previous = byte;
    }
    is_narrow.then_some(width)
}

/// The first cell of a row that has a [`narrow_width`], and the rest of it.
#[inline(always)]
pub(crate) fn split_narrow(row: &[u8]) -> Option<(Glyph, &[u8])> {
    match *row {
        [first @ ..0x80, ref rest @ ..] => Some((Glyph::ascii(first), rest)),
        [first @ ..0xe0, second, ref rest @ ..] => {
            Some((Glyph::plain([first, second, 0, 1]), rest))
        }
        [first, second, third, ref rest @ ..] => {
            Some((Glyph::plain([first, second, third, 2]), rest))
        }
        _ => None,
    }
}

/// The text in which [`for_each_glyph`] finds these very cells.
pub(crate) fn spelling(mut cells: &[Glyph]) -> String {
    let (mut text, mut style, mut latest) = (String::new(), Style::NONE, None::<Character>);
    while let [cell, rest @ ..] = cells {
        if std::mem::replace(&mut style, cell.style) != style {
            text += &style.code();
        }
        let is_whole =
            rest.first().is_some_and(|&next| cell.is_completed_by(next) && next.style == style);
        let spelt = cell.text();
        let (base, mut parts) = (spelt.chars().next().unwrap_or(' '), spelt.chars().skip(1));
        if cell.is_half() && !is_whole {
            text.push(if cell.half() == LEFT { ONLY_LEFT } else { ONLY_RIGHT });
        } else if latest.is_some_and(|mut latest| latest.takes(base)) {
            text.push(APART);
        }
        let character = latest.insert(Character::new(base));
        parts.all(|part| character.takes(part));
        text += &spelt;
        cells = &rest[usize::from(is_whole)..];
    }
    text
}
