//! One character of a picture, and how it turns.

use std::fmt;

/// One character of a canvas.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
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
    #[default]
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
    #[inline]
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
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_char().fmt(f)
    }
}

/// The effect of some number of turns. Two are not none, because `_` never comes back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Turns {
    None = 0,
    Odd = 1,
    Even = 2,
}

impl Turns {
    #[inline(always)]
    pub fn plus(self, more: Self) -> Self {
        match self as u8 + more as u8 {
            0 => Self::None,
            1 | 3 => Self::Odd,
            _ => Self::Even,
        }
    }

    /// What each byte becomes, for loops that cannot be vectorised.
    pub fn table(self) -> &'static [u8; 256] {
        const fn table(turns: Turns) -> [u8; 256] {
            let (mut table, mut byte) = ([0; 256], 0);
            while byte < table.len() {
                table[byte] = turns.apply(byte as u8);
                byte += 1;
            }
            table
        }
        static TABLES: [[u8; 256]; 3] = [table(Turns::None), table(Turns::Odd), table(Turns::Even)];
        &TABLES[self as usize]
    }

    /// [`Cell::turned`] as comparisons, which compilers vectorise.
    #[inline(always)]
    pub const fn apply(self, byte: u8) -> u8 {
        #[inline(always)]
        const fn flip(when: bool, from: u8, to: u8) -> u8 {
            if when { from ^ to } else { 0 }
        }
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
