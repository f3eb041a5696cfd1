//! Sizes, sides, and the two ways in which a join has no size.

use crate::canvas::characters::glyph::Depth;
use crate::{Error, ErrorKind, MAX_BYTES, Result, say};

/// Where a picture is added to a canvas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// `canvas = picture ~ canvas`
    Left,
    /// `canvas = canvas ~ picture`
    Right,
    /// `canvas = picture & canvas`
    Top,
    /// `canvas = canvas & picture`
    Bottom,
}

/// The direction in which a join makes a picture longer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axis {
    Across,
    Down,
}

/// Both are zero, or neither is. That of a view may be past the limit until it is checked, and so
/// arithmetic on sizes wraps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    pub(crate) width: usize,
    pub(crate) height: usize,
}

impl Side {
    #[inline(always)]
    pub(crate) fn axis(self) -> Axis {
        if matches!(self, Self::Left | Self::Right) { Axis::Across } else { Axis::Down }
    }

    /// Whether what is added here comes first in reading order.
    #[inline(always)]
    pub(crate) fn is_front(self) -> bool {
        matches!(self, Self::Left | Self::Top)
    }

    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
            Self::Top => Self::Bottom,
            Self::Bottom => Self::Top,
        }
    }

    /// What has the side and what is added there, in reading order.
    #[inline(always)]
    pub(crate) fn in_order<T>(self, host: T, added: T) -> (T, T) {
        if self.is_front() { (added, host) } else { (host, added) }
    }

    #[inline(always)]
    pub(crate) fn check(self, host: Size, added: Size) -> Result<()> {
        let (first, second) = self.in_order(host, added);
        self.axis().check(first, second)
    }
}

impl Axis {
    #[inline(always)]
    pub fn back(self) -> Side {
        if self == Self::Across { Side::Right } else { Side::Bottom }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn size(self, length: usize, thickness: usize) -> Size {
        if self == Self::Across {
            Size::new(length, thickness)
        } else {
            Size::new(thickness, length)
        }
    }

    #[inline(always)]
    pub fn length(self, size: Size) -> usize {
        if self == Self::Across { size.width } else { size.height }
    }

    /// The length of the edges that meet.
    #[inline(always)]
    pub fn thickness(self, size: Size) -> usize {
        if self == Self::Across { size.height } else { size.width }
    }

    #[inline(always)]
    pub fn joined(self, a: Size, b: Size) -> Size {
        let length = self.length(a).wrapping_add(self.length(b));
        self.size(length, self.thickness(a).max(self.thickness(b)))
    }

    #[inline(always)]
    pub fn check(self, a: Size, b: Size) -> Result<()> {
        let fit = self.thickness(a) == self.thickness(b)
            && a.cells().wrapping_add(b.cells()) <= MAX_BYTES;
        if fit || a.is_empty() || b.is_empty() { Ok(()) } else { Err(self.misfit(a, b)) }
    }

    #[cold]
    #[inline(never)]
    fn misfit(self, a: Size, b: Size) -> Error {
        if self.thickness(a) == self.thickness(b) {
            return self.joined(a, b).too_large();
        }
        let differ = if self == Self::Across { say::heights_differ } else { say::widths_differ };
        let size = |size: Size| say::size(&size.width, &size.height);
        Error::new(ErrorKind::CanvasMismatch, differ(&size(a), &size(b)))
    }
}

impl Size {
    pub(crate) const EMPTY: Self = Self::new(0, 0);
    pub(crate) const CELL: Self = Self::new(1, 1);

    #[inline(always)]
    pub(crate) const fn new(width: usize, height: usize) -> Self {
        Self { width, height }
    }

    #[inline]
    pub(crate) fn checked(width: usize, height: usize) -> Result<Self> {
        let size = if width.min(height) == 0 { Self::EMPTY } else { Self::new(width, height) };
        size.check().map(|()| size)
    }

    #[inline(always)]
    pub(crate) fn check(self) -> Result<()> {
        match self.width.checked_mul(self.height) {
            Some(..=MAX_BYTES) => Ok(()),
            _ => Err(self.too_large()),
        }
    }

    /// As a program asks for it.
    #[inline(always)]
    pub(crate) fn asked(width: i32, height: i32) -> Self {
        if width > 0 && height > 0 {
            Self::new(width as usize, height as usize)
        } else {
            Self::EMPTY
        }
    }

    #[inline(always)]
    pub(crate) fn cells(self) -> usize {
        self.width.wrapping_mul(self.height)
    }

    /// Where addresses are too few for them, asking for this many fails as running out of memory does.
    #[inline(always)]
    pub(crate) fn bytes(self, depth: Depth) -> usize {
        self.cells().saturating_mul(depth.bytes())
    }

    #[inline(always)]
    pub(crate) fn is_empty(self) -> bool {
        self.width == 0
    }

    /// Whether its cells come in the same order by rows as by columns.
    #[inline(always)]
    pub(crate) fn is_line(self) -> bool {
        self.width == 1 || self.height == 1
    }

    #[inline(always)]
    pub(crate) fn transposed(self) -> Self {
        Self::new(self.height, self.width)
    }

    #[cold]
    #[inline(never)]
    fn too_large(self) -> Error {
        Error::new(
            ErrorKind::TooLarge,
            say::too_many_cells(&say::a_canvas(&self.width, &self.height)),
        )
    }
}
