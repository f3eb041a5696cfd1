//! What one cell holds, and the bytes that stand for it.
//!
//! A character's bytes are its UTF-8, so that printing is mostly copying, and then a tag. ASCII is
//! one byte and zeros. So cells that are all ASCII are stored as that byte alone, and turning, which
//! only looks for strokes in the first byte, leaves any other character as it is.

use super::cell::Turns;

/// How many of its first bytes are stored for each cell of a picture. The others are zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(u32)]
pub enum Depth {
    Ascii = 1,
    Text = 4,
}

impl Depth {
    pub(crate) const FULL: Self = Self::Text;

    #[inline(always)]
    pub(crate) const fn bytes(self) -> usize {
        self as usize
    }
}

/// The highest tag that only counts the bytes of UTF-8 after the first.
pub(crate) const MAX_SIMPLE_TAG: u8 = 2;

/// The tag of a character whose UTF-8 would not fit. It has its code instead.
const ASTRAL: u8 = 3;

/// In the tag, these mark the two cells of a two-column character.
pub(super) const LEFT: u8 = 0x40;
pub(super) const RIGHT: u8 = 0x80;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Glyph(pub(crate) [u8; Depth::FULL.bytes()]);

impl Glyph {
    pub(crate) const SPACE: Self = Self::ascii(b' ');

    #[inline(always)]
    pub(crate) const fn ascii(byte: u8) -> Self {
        Self([byte, 0, 0, 0])
    }

    #[inline]
    pub(crate) const fn new(character: char) -> Self {
        let (code, mut bytes) = (character as u32, [0; 4]);
        let length = character.encode_utf8(&mut bytes).len();
        bytes[3] = length as u8 - 1;
        if bytes[3] == ASTRAL {
            bytes = [code as u8 | 0x80, (code >> 7) as u8, (code >> 15) as u8, ASTRAL];
        }
        Self(bytes)
    }

    /// The cell at an index of some that are stored so deep.
    #[inline(always)]
    pub(crate) fn read(cells: &[u8], depth: Depth, index: usize) -> Self {
        match depth {
            Depth::Ascii => Self::ascii(cells[index]),
            Depth::Text => Self(cells.as_chunks().0[index]),
        }
    }

    #[inline(always)]
    pub(crate) fn write(self, cells: &mut [u8], depth: Depth, index: usize) {
        match depth {
            Depth::Ascii => cells[index] = self.0[0],
            Depth::Text => cells.as_chunks_mut().0[index] = self.0,
        }
    }

    /// The least that holds it.
    #[inline(always)]
    pub(crate) const fn depth(self) -> Depth {
        if self.0[0].is_ascii() { Depth::Ascii } else { Depth::Text }
    }

    #[inline(always)]
    pub(crate) fn turned(mut self, turns: Turns) -> Self {
        self.0[0] = turns.apply(self.0[0]);
        self
    }

    #[inline]
    pub(crate) fn character(self) -> char {
        let [first, second, third, tag] = self.0.map(u32::from);
        let code = match tag as u8 & !(LEFT | RIGHT) {
            0 => first,
            1 => (first & 0x1f) << 6 | second & 0x3f,
            2 => (first & 0xf) << 12 | (second & 0x3f) << 6 | third & 0x3f,
            _ => first & 0x7f | second << 7 | third << 15,
        };
        char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    /// Writes its character where there is room for four bytes, and returns how many it takes.
    #[inline]
    pub(crate) fn encode(self, text: &mut [u8]) -> usize {
        match self.as_half(0).0[3] {
            ASTRAL => self.character().encode_utf8(text).len(),
            more => {
                text[..4].copy_from_slice(&self.0[..4]);
                1 + usize::from(more)
            }
        }
    }

    /// [`LEFT`], [`RIGHT`] or neither.
    #[inline]
    pub(super) const fn half(self) -> u8 {
        self.0[3] & (LEFT | RIGHT)
    }

    #[inline]
    pub(super) const fn as_half(mut self, half: u8) -> Self {
        self.0[3] = self.0[3] & !(LEFT | RIGHT) | half;
        self
    }

    #[inline]
    pub(crate) fn is_half(self) -> bool {
        self.half() != 0
    }

    /// Itself, unless it is a half.
    #[inline]
    pub(crate) fn other_half(self) -> Self {
        if self.is_half() { self.as_half(self.half() ^ (LEFT | RIGHT)) } else { self }
    }

    /// Whether this and the next cell make a two-column character.
    #[inline]
    pub(crate) fn is_completed_by(self, next: Self) -> bool {
        self.half() == LEFT && next == self.as_half(RIGHT)
    }
}
