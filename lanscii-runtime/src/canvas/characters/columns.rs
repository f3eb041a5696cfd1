//! Where a character ends, and how many columns it takes.

use super::widths::WIDTHS;

// What the table says of a code point, beside its columns.
const COLUMNS: u8 = 3;
/// A joiner may come before it or after it.
const EMOJI: u8 = 4;
/// U+FE0F gives it two columns, or else U+FE0E one.
const HAS_OTHER_WIDTH: u8 = 8;
const TAKES_A_TONE: u8 = 16;

const JOINER: char = '\u{200d}';

/// How many cells a code point takes by itself: 1 or 2, or 0 for a mark or a control.
#[inline]
pub const fn columns(character: char) -> usize {
    match usual_columns(character) {
        Some(columns) => columns,
        None => (properties(character) & COLUMNS) as usize,
    }
}

/// For those that need no search of the table. Only a joiner makes one a part of another character.
#[inline(always)]
const fn usual_columns(character: char) -> Option<usize> {
    match character as u32 {
        0x20..=0x7e | 0xae..=0x2ff | 0x2190..=0x22ff | 0x2500..=0x25fc | 0x2800..=0x28ff => Some(1),
        0x4e00..=0x9fff => Some(2),
        _ => None,
    }
}

const fn properties(character: char) -> u8 {
    let (mut low, mut high) = (0, WIDTHS.len());
    while high - low > 1 {
        let middle = (low + high) / 2;
        if WIDTHS[middle] >> 5 <= character as u32 { low = middle } else { high = middle }
    }
    WIDTHS[low] as u8 & 31
}

/// A character, as far as it has been read: a base, and what follows it.
#[derive(Clone, Copy)]
pub(crate) struct Character {
    base: char,
    last: char,
    pub columns: usize,
    /// Of the parts that are kept.
    pub bytes: usize,
    is_full: bool,
}

impl Character {
    /// Marks past so many bytes are dropped.
    pub const MAX_BYTES: usize = 64;

    #[inline]
    pub fn new(base: char) -> Self {
        Self { base, last: base, columns: columns(base), bytes: base.len_utf8(), is_full: false }
    }

    #[inline]
    pub fn is_simple(&self) -> bool {
        self.bytes == self.base.len_utf8()
    }

    /// Takes in the next code point, and returns whether it is a part.
    #[inline(always)]
    pub fn takes(&mut self, next: char) -> bool {
        (usual_columns(next).is_none() || self.last == JOINER) && self.takes_unusual(next)
    }

    fn takes_unusual(&mut self, next: char) -> bool {
        let Some(columns) = self.columns_with(next) else { return false };
        self.is_full |= self.bytes + next.len_utf8() > Self::MAX_BYTES;
        if !self.is_full {
            (self.last, self.columns, self.bytes) = (next, columns, self.bytes + next.len_utf8());
        }
        true
    }

    #[inline]
    fn columns_with(&self, next: char) -> Option<usize> {
        let is_flag_letter = |character| matches!(character, '\u{1f1e6}'..='\u{1f1ff}');
        let has = |character, property| properties(character) & property != 0;
        match next {
            '\u{fe0e}' | '\u{fe0f}' if self.is_simple() && has(self.base, HAS_OTHER_WIDTH) => {
                Some(if next == '\u{fe0f}' { 2 } else { 1 })
            }
            '\u{fe01}' if self.is_simple() && "‘’“”".contains(self.base) => Some(2),
            _ if columns(next) == 0 => (!next.is_control()).then_some(self.columns),
            '\u{1f3fb}'..='\u{1f3ff}' => has(self.last, TAKES_A_TONE).then_some(2),
            _ if is_flag_letter(next) => {
                (self.is_simple() && is_flag_letter(self.base)).then_some(2)
            }
            _ => (self.last == JOINER && has(self.base, EMOJI) && has(next, EMOJI)).then_some(2),
        }
    }
}
