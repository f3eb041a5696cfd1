//! What one cell holds, and the bytes that stand for it.
//!
//! First come four for its character: the UTF-8, so that printing is mostly copying, and then a tag.
//! Eight follow for its style. Plain ASCII is one byte and zeros, so such cells are stored as that byte
//! alone. Turning only looks for strokes in the first byte, and so leaves any other character as it is.

use super::cell::Turns;
use super::clusters::Cluster;
use super::columns::Character;
use super::style::Style;

/// How many of its first bytes are stored for each cell of a picture. The others are zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(u32)]
pub enum Depth {
    Ascii = 1,
    Text = 4,
    Styled = 12,
}

impl Depth {
    pub(crate) const FULL: Self = Self::Styled;

    #[inline(always)]
    pub(crate) const fn bytes(self) -> usize {
        self as usize
    }
}

/// The highest tag that only counts the bytes of UTF-8 after the first.
pub(crate) const MAX_SIMPLE_TAG: u8 = 2;

/// The tag of a character whose UTF-8 would not fit. It has its code instead.
const ASTRAL: u8 = 3;

/// The tag of a character of several parts. It has the number of its [`Cluster`] instead.
const CLUSTER: u8 = 4;

/// In the tag, these mark the two cells of a two-column character.
pub(super) const LEFT: u8 = 0x40;
const RIGHT: u8 = 0x80;

/// All that a cell has stored.
pub(crate) type Bytes = [u8; Depth::FULL.bytes()];

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Glyph {
    /// Its first four bytes, as one word: LLVM moves an array of them byte by byte.
    pub(crate) code: u32,
    pub(crate) style: Style,
}

impl Glyph {
    pub(crate) const SPACE: Self = Self::ascii(b' ');

    #[inline(always)]
    pub(crate) const fn plain(code: [u8; 4]) -> Self {
        Self { code: u32::from_le_bytes(code), style: Style::NONE }
    }

    /// The bytes of its character.
    #[inline(always)]
    pub(crate) const fn stored(self) -> [u8; 4] {
        self.code.to_le_bytes()
    }

    #[inline(always)]
    pub(crate) const fn ascii(byte: u8) -> Self {
        Self::plain([byte, 0, 0, 0])
    }

    #[inline]
    pub(crate) const fn new(character: char) -> Self {
        let mut code = [0; 4];
        let more = character.encode_utf8(&mut code).len() as u8 - 1;
        if more == ASTRAL {
            Self::numbered(character as u32, ASTRAL)
        } else {
            Self::plain([code[0], code[1], code[2], more])
        }
    }

    pub(crate) fn of_cluster(number: u32) -> Self {
        Self::numbered(number, CLUSTER)
    }

    #[inline]
    const fn numbered(number: u32, tag: u8) -> Self {
        Self::plain([number as u8 | 0x80, (number >> 7) as u8, (number >> 15) as u8, tag])
    }

    #[inline]
    fn number(self) -> u32 {
        let [first, second, third, _] = self.stored().map(u32::from);
        first & 0x7f | second << 7 | third << 15
    }

    #[inline]
    fn tag(self) -> u8 {
        self.stored()[3] & !(LEFT | RIGHT)
    }

    #[inline]
    pub(crate) fn cluster(self) -> Option<u32> {
        (self.tag() == CLUSTER).then(|| self.number())
    }

    #[inline(always)]
    pub(crate) const fn bytes(self) -> Bytes {
        let ([a, b, c, d], [e, f, g, h, i, j, k, l]) =
            (self.stored(), self.style.bits().to_le_bytes());
        [a, b, c, d, e, f, g, h, i, j, k, l]
    }

    /// From as many of its bytes as are stored.
    #[inline(always)]
    pub(crate) fn of<const N: usize>(stored: [u8; N]) -> Self {
        let [_, _, _, _, style @ ..] = resized::<N, 12>(stored);
        Self { style: Style::from_bits(u64::from_le_bytes(style)), ..Self::plain(resized(stored)) }
    }

    /// The cell at an index of some that are stored so deep.
    #[inline(always)]
    pub(crate) fn read(cells: &[u8], depth: Depth, index: usize) -> Self {
        match depth {
            Depth::Ascii => Self::ascii(cells[index]),
            Depth::Text => Self::plain(cells.as_chunks().0[index]),
            Depth::Styled => Self::of::<12>(cells.as_chunks().0[index]),
        }
    }

    #[inline(always)]
    pub(crate) fn write(self, cells: &mut [u8], depth: Depth, index: usize) {
        match depth {
            Depth::Ascii => cells[index] = self.code as u8,
            Depth::Text => cells.as_chunks_mut().0[index] = self.stored(),
            Depth::Styled => {
                let (code, style) = cells.as_chunks_mut::<12>().0[index].split_at_mut(4);
                code.copy_from_slice(&self.stored());
                style.copy_from_slice(&self.style.bits().to_le_bytes());
            }
        }
    }

    /// The least that holds it.
    #[inline(always)]
    pub(crate) const fn depth(self) -> Depth {
        match (self.style.bits(), (self.code as u8).is_ascii()) {
            (0, true) => Depth::Ascii,
            (0, false) => Depth::Text,
            _ => Depth::Styled,
        }
    }

    #[inline(always)]
    pub(crate) fn turned(mut self, turns: Turns) -> Self {
        self.code ^= u32::from(self.code as u8 ^ turns.apply(self.code as u8));
        self
    }

    /// Its character, unless that has several parts.
    #[inline]
    pub(crate) fn character(self) -> Option<char> {
        let [first, second, third, _] = self.stored().map(u32::from);
        char::from_u32(match self.tag() {
            0 => first,
            1 => (first & 0x1f) << 6 | second & 0x3f,
            2 => (first & 0xf) << 12 | (second & 0x3f) << 6 | third & 0x3f,
            ASTRAL => self.number(),
            _ => return None,
        })
    }

    /// Writes its character, and returns how many bytes that takes. There must be room for four, or
    /// for the longest cluster.
    #[inline]
    pub(crate) fn encode(self, text: &mut [u8]) -> usize {
        match self.tag() {
            more @ ..=MAX_SIMPLE_TAG => {
                text[..4].copy_from_slice(&self.stored());
                1 + usize::from(more)
            }
            ASTRAL => {
                self.character().unwrap_or(char::REPLACEMENT_CHARACTER).encode_utf8(text).len()
            }
            _ => {
                let cluster = Cluster::numbered(self.number()).expect("its canvas holds it");
                text[..cluster.text.len()].copy_from_slice(cluster.text.as_bytes());
                cluster.text.len()
            }
        }
    }

    pub(crate) fn text(self) -> String {
        let mut bytes = [0; Character::MAX_BYTES];
        let length = self.encode(&mut bytes);
        String::from_utf8_lossy(&bytes[..length]).into_owned()
    }

    /// The cells of a character that takes two columns.
    #[inline]
    pub(crate) const fn halves(self) -> [Self; 2] {
        [self.as_half(LEFT), self.as_half(RIGHT)]
    }

    /// [`LEFT`], [`RIGHT`] or neither.
    #[inline]
    pub(super) const fn half(self) -> u8 {
        self.stored()[3] & (LEFT | RIGHT)
    }

    #[inline]
    const fn as_half(mut self, half: u8) -> Self {
        self.code ^= ((self.half() ^ half) as u32) << 24;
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

    /// Whether this and the next cell make a two-column character, whatever their styles.
    #[inline]
    pub(crate) fn is_completed_by(self, next: Self) -> bool {
        self.half() == LEFT && next.code == self.as_half(RIGHT).code
    }
}

/// The same cell at another depth.
#[inline(always)]
pub(crate) fn resized<const FROM: usize, const TO: usize>(cell: [u8; FROM]) -> [u8; TO] {
    let mut other = [0; TO];
    other[..FROM.min(TO)].copy_from_slice(&cell[..FROM.min(TO)]);
    other
}
