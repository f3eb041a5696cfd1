//! One character of a picture, and how it turns.

use std::fmt;

/// One character of a canvas.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Cell {
    /// `/`
    Slash = b'/',
    /// `\`
    Backslash = b'\\',
    /// `|`
    Bar = b'|',
    /// `-`
    Dash = b'-',
    /// `_`
    Underscore = b'_',
    /// A space.
    Space = b' ',
}

impl Cell {
    /// The cell that shows `character`, if there is one.
    pub const fn from_char(character: char) -> Option<Self> {
        Some(match character {
            '/' => Self::Slash,
            '\\' => Self::Backslash,
            '|' => Self::Bar,
            '-' => Self::Dash,
            '_' => Self::Underscore,
            ' ' => Self::Space,
            _ => return None,
        })
    }

    /// The character that this cell shows.
    pub const fn to_char(self) -> char {
        self as u8 as char
    }

    /// This cell after a quarter turn: `/` and `\` swap, `-` and `_` become `|`, `|` becomes `-`.
    #[must_use]
    pub const fn turned(self) -> Self {
        match self {
            Self::Slash => Self::Backslash,
            Self::Backslash => Self::Slash,
            Self::Bar => Self::Dash,
            Self::Dash | Self::Underscore => Self::Bar,
            Self::Space => Self::Space,
        }
    }

    pub(super) fn as_bytes(self) -> &'static [u8] {
        match self {
            Self::Slash => b"/",
            Self::Backslash => b"\\",
            Self::Bar => b"|",
            Self::Dash => b"-",
            Self::Underscore => b"_",
            Self::Space => b" ",
        }
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_char().fmt(f)
    }
}

/// The effect of some number of turns. Two are not none, because `_` never comes back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Turns {
    None = 0,
    Odd = 1,
    Even = 2,
}

impl Turns {
    pub fn of(count: u64) -> Self {
        match count {
            0 => Self::None,
            _ if count % 2 == 1 => Self::Odd,
            _ => Self::Even,
        }
    }

    pub fn plus(self, more: Self) -> Self {
        Self::of(self as u64 + more as u64)
    }

    pub fn apply(self, cell: Cell) -> Cell {
        match self {
            Self::None => cell,
            Self::Odd => cell.turned(),
            Self::Even => cell.turned().turned(),
        }
    }

    /// [`Self::apply`] as comparisons, which compilers vectorise.
    #[inline(always)]
    pub fn apply_to_byte(self, byte: u8) -> u8 {
        let flip = |when: bool, from: u8, to: u8| if when { from ^ to } else { 0 };
        match self {
            Self::None => byte,
            Self::Odd => {
                byte ^ flip((byte == b'/') | (byte == b'\\'), b'/', b'\\')
                    ^ flip((byte == b'|') | (byte == b'-'), b'|', b'-')
                    ^ flip(byte == b'_', b'_', b'|')
            }
            Self::Even => byte ^ flip(byte == b'_', b'_', b'-'),
        }
    }
}
