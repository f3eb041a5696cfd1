//! What one cell shows, as a byte for each plane of a canvas.
//!
//! ASCII is itself in the first plane, and zero in the others. Any other character has the top bit
//! of the first set, and its bits in all three: seven, eight and six. So turning, which only looks
//! for strokes in the first, leaves it as it is.

use super::widths::WIDTHS;
use crate::message::Message;
use crate::say;

pub(crate) const PLANES: usize = 3;

/// In the last plane, these mark the two cells of a two-column character.
const LEFT: u8 = 0x40;
const RIGHT: u8 = 0x80;

/// In generated text, these come before a character of which only that half is meant.
const ONLY_LEFT: char = '\u{1}';
const ONLY_RIGHT: char = '\u{2}';

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Glyph(pub [u8; PLANES]);

impl Glyph {
    pub const SPACE: Self = Self([b' ', 0, 0]);

    pub const fn new(code: u32, half: u8) -> Self {
        let first = if code < 0x80 { code as u8 } else { code as u8 | 0x80 };
        Self([first, (code >> 7) as u8, (code >> 15) as u8 | half])
    }

    #[inline]
    pub const fn code(self) -> u32 {
        let [low, middle, high] = self.0;
        low as u32 & 0x7f | (middle as u32) << 7 | (high as u32 & 0x3f) << 15
    }

    pub fn character(self) -> char {
        char::from_u32(self.code()).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    #[inline]
    pub fn is_half(self) -> bool {
        self.0[2] >= LEFT
    }

    /// Itself, unless it is a half.
    #[inline]
    pub fn other_half(self) -> Self {
        let [low, middle, high] = self.0;
        Self([low, middle, if self.is_half() { high ^ (LEFT | RIGHT) } else { high }])
    }

    /// Whether this and the next cell make a two-column character.
    #[inline]
    pub fn is_completed_by(self, next: Self) -> bool {
        self.0[2] & LEFT != 0 && next == self.other_half()
    }
}

/// Reads a row that is trusted to hold only cells.
pub(crate) struct Glyphs<'a> {
    text: &'a [u8],
    at: usize,
    right_half: Option<Glyph>,
}

impl<'a> Glyphs<'a> {
    pub const fn of(row: &'a str) -> Self {
        Self { text: row.as_bytes(), at: 0, right_half: None }
    }

    pub const fn next(&mut self) -> Option<Glyph> {
        if self.right_half.is_some() || self.at == self.text.len() {
            return self.right_half.take();
        }
        let code = self.code();
        Some(match code {
            _ if code == ONLY_LEFT as u32 => Glyph::new(self.code(), LEFT),
            _ if code == ONLY_RIGHT as u32 => Glyph::new(self.code(), RIGHT),
            _ if width(code) < 2 => Glyph::new(code, 0),
            _ => {
                self.right_half = Some(Glyph::new(code, RIGHT));
                Glyph::new(code, LEFT)
            }
        })
    }

    /// `str::chars` is not `const`.
    const fn code(&mut self) -> u32 {
        if self.at == self.text.len() {
            return ' ' as u32;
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
        code
    }
}

/// The text from which [`Glyphs`] reads these very cells, lone halves too.
pub(crate) fn spelling(mut cells: &[Glyph]) -> String {
    let mut text = String::new();
    while let [cell, rest @ ..] = cells {
        let is_whole = rest.first().is_some_and(|&next| cell.is_completed_by(next));
        if cell.is_half() && !is_whole {
            text.push(if cell.0[2] & LEFT != 0 { ONLY_LEFT } else { ONLY_RIGHT });
        }
        text.push(cell.character());
        cells = &rest[usize::from(is_whole)..];
    }
    text
}

/// How many cells a character takes: 1 or 2, or 0 if no cell can show it.
#[inline]
pub const fn columns(character: char) -> usize {
    width(character as u32)
}

#[inline]
const fn width(code: u32) -> usize {
    // ASCII, and the box-drawing and block characters.
    if matches!(code, 0x20..=0x7e | 0x2500..=0x259f) {
        return 1;
    }
    let (mut low, mut high) = (0, WIDTHS.len());
    while high - low > 1 {
        let middle = (low + high) / 2;
        if WIDTHS[middle] >> 2 <= code { low = middle } else { high = middle }
    }
    WIDTHS[low] as usize & 3
}

/// Why no cell can show a character whose [`columns`] are 0.
pub fn refusal(character: char) -> Message {
    let code = format!("U+{:04X}", character as u32);
    match character {
        '\t' => say::NO_CELL_FOR_A_TAB,
        '\u{1b}' => say::NO_CELL_FOR_COLOUR,
        _ if character.is_control() => say::no_cell_for_a_control(&code),
        '\u{300}'..='\u{36f}'
        | '\u{1ab0}'..='\u{1aff}'
        | '\u{1dc0}'..='\u{1dff}'
        | '\u{20d0}'..='\u{20ff}'
        | '\u{fe20}'..='\u{fe2f}' => say::no_cell_for_an_accent(&code),
        '\u{200d}' | '\u{fe00}'..='\u{fe0f}' => say::no_cell_for_a_joiner(&code),
        _ => say::no_cell_without_width(&code),
    }
}
