//! Cells as generated code writes them: as text that keeps lone halves.

use super::columns::columns;
use super::glyph::{Glyph, LEFT, RIGHT};

/// These come before a character of which only that half is meant.
const ONLY_LEFT: char = '\u{1}';
const ONLY_RIGHT: char = '\u{2}';

/// Reads a row that is trusted to hold only cells.
pub(crate) struct Glyphs<'a> {
    text: &'a [u8],
    at: usize,
    right_half: Option<Glyph>,
}

impl<'a> Glyphs<'a> {
    #[inline(always)]
    pub const fn of(row: &'a str) -> Self {
        Self { text: row.as_bytes(), at: 0, right_half: None }
    }

    #[inline(always)]
    pub const fn next(&mut self) -> Option<Glyph> {
        if self.right_half.is_some() || self.at == self.text.len() {
            return self.right_half.take();
        }
        let character = self.character();
        let glyph = Glyph::new(character);
        Some(match character {
            ONLY_LEFT => Glyph::new(self.character()).as_half(LEFT),
            ONLY_RIGHT => Glyph::new(self.character()).as_half(RIGHT),
            _ if columns(character) < 2 => glyph,
            _ => {
                self.right_half = Some(glyph.as_half(RIGHT));
                glyph.as_half(LEFT)
            }
        })
    }

    /// `str::chars` is not `const`.
    #[inline(always)]
    pub const fn character(&mut self) -> char {
        if self.at == self.text.len() {
            return ' ';
        }
        let first = self.text[self.at];
        let (mut code, end) = match first.leading_ones() {
            0 => (first as u32, self.at + 1),
            length => (first as u32 & 0x7f >> length, self.at + length as usize),
        };
        self.at += 1;
        while self.at < end {
            code = code << 6 | (self.text[self.at] & 0x3f) as u32;
            self.at += 1;
        }
        match char::from_u32(code) {
            Some(character) => character,
            None => char::REPLACEMENT_CHARACTER,
        }
    }
}

/// The number of cells in a row, if its bytes alone tell that each character is one cell: so it is
/// for ASCII, Latin letters, boxes, blocks and braille. LLVM works this out for a constant.
#[inline(always)]
pub(crate) fn narrow_width(row: &str) -> Option<usize> {
    if let [0x20..0x7f] | [0xc2..=0xcb, _] | [0xe2, 0x94..=0x96 | 0xa0..=0xa3, _] = row.as_bytes() {
        return Some(1);
    }
    let (mut width, mut is_narrow, mut previous) = (0, true, 0);
    for &byte in row.as_bytes() {
        width += usize::from(byte & 0xc0 != 0x80);
        is_narrow &= match previous {
            0xe2 => matches!(byte, 0x94..=0x96 | 0xa0..=0xa3),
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
        [first @ ..0xe0, second, ref rest @ ..] => Some((Glyph([first, second, 0, 1]), rest)),
        [first, second, third, ref rest @ ..] => Some((Glyph([first, second, third, 2]), rest)),
        _ => None,
    }
}

/// The text from which [`Glyphs`] reads these very cells.
pub(crate) fn spelling(mut cells: &[Glyph]) -> String {
    let mut text = String::new();
    while let [cell, rest @ ..] = cells {
        let is_whole = rest.first().is_some_and(|&next| cell.is_completed_by(next));
        if cell.is_half() && !is_whole {
            text.push(if cell.half() == LEFT { ONLY_LEFT } else { ONLY_RIGHT });
        }
        text.push(cell.character());
        cells = &rest[usize::from(is_whole)..];
    }
    text
}
