//! Rectangles, the eight ways to lay one down, and where its cells are in memory.

use super::size::{Axis, Size};

/// A symmetry of the square: first a transposition, then mirrors, each optional.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Orientation(u8);

impl Orientation {
    pub const UPRIGHT: Self = Self::new(false, (false, false));
    pub const TRANSPOSED: Self = Self::new(true, (false, false));
    pub const CLOCKWISE: Self = Self::new(true, (true, false));

    #[inline(always)]
    const fn new(transposes: bool, (mirror_x, mirror_y): (bool, bool)) -> Self {
        Self(transposes as u8 | (mirror_x as u8) << 1 | (mirror_y as u8) << 2)
    }

    #[inline(always)]
    fn transposes(self) -> bool {
        self.0 & 1 != 0
    }

    #[inline(always)]
    fn mirrors(self) -> (bool, bool) {
        (self.0 & 2 != 0, self.0 & 4 != 0)
    }

    #[inline]
    pub fn then(self, next: Self) -> Self {
        Self(Self::new(self.transposes(), next.swap(self.mirrors())).0 ^ next.0)
    }

    pub fn inverse(self) -> Self {
        Self::new(self.transposes(), self.swap(self.mirrors()))
    }

    /// The size of a picture after this, or before it.
    #[inline]
    pub fn size(self, size: Size) -> Size {
        if self.transposes() { size.transposed() } else { size }
    }

    #[inline(always)]
    fn swap<T>(self, (x, y): (T, T)) -> (T, T) {
        if self.transposes() { (y, x) } else { (x, y) }
    }
}

/// A rectangle on the plane, with `y` growing downward.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Rect {
    pub x: isize,
    pub y: isize,
    pub width: isize,
    pub height: isize,
}

impl Rect {
    #[inline]
    pub fn sized(size: Size) -> Self {
        Self { x: 0, y: 0, width: size.width as isize, height: size.height as isize }
    }

    /// A position further out than any canvas reaches is brought in, so that no sum overflows.
    #[inline(always)]
    pub fn at(x: i32, y: i32, size: Size) -> Self {
        let near =
            |at: i32| if isize::BITS > 32 { at } else { at.clamp(1 - (1 << 30), (1 << 30) - 1) };
        Self { x: near(x) as isize, y: near(y) as isize, ..Self::sized(size) }
    }

    /// Whether it lies wholly in a picture of this size.
    #[inline(always)]
    pub fn is_within(self, size: Size) -> bool {
        (self.x | self.y) >= 0
            && (self.x + self.width) as usize <= size.width
            && (self.y + self.height) as usize <= size.height
    }

    /// This rectangle, measured from the corner of another.
    #[inline(always)]
    pub fn inside(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y, ..self }
    }

    #[inline]
    pub fn size(self) -> Size {
        Size::new(self.width as usize, self.height as usize)
    }

    /// The parts before and after a cut, some way along an axis.
    pub fn split(self, axis: Axis, length: usize) -> (Self, Self) {
        let (Self { x, y, width, height }, length) = (self, length as isize);
        match axis {
            Axis::Across => (
                Self { width: length, ..self },
                Self { x: x + length, width: width - length, ..self },
            ),
            Axis::Down => (
                Self { height: length, ..self },
                Self { y: y + length, height: height - length, ..self },
            ),
        }
    }

    /// This rectangle after the whole plane is reoriented around the origin.
    pub fn oriented(self, orientation: Orientation) -> Self {
        let (x, y) = orientation.swap((self.x, self.y));
        let (width, height) = orientation.swap((self.width, self.height));
        Self {
            x: if orientation.mirrors().0 { -x - width } else { x },
            y: if orientation.mirrors().1 { -y - height } else { y },
            width,
            height,
        }
    }

    /// This rectangle after the shift that takes the corner of `from` to that of `to`.
    pub fn shifted(self, from: Self, to: Self) -> Self {
        Self { x: self.x + to.x - from.x, y: self.y + to.y - from.y, ..self }
    }

    /// Squares that cover this rectangle, row by row. Those at the far edges are cut short.
    pub fn tiles(self, side: usize) -> impl Iterator<Item = Self> {
        let cuts = move |start: isize, length: isize| {
            (0..length).step_by(side).map(move |at| (start + at, (length - at).min(side as isize)))
        };
        cuts(self.y, self.height).flat_map(move |(y, height)| {
            cuts(self.x, self.width).map(move |(x, width)| Self { x, y, width, height })
        })
    }

    #[inline(always)]
    pub fn transposed(self) -> Self {
        Self { x: self.y, y: self.x, width: self.height, height: self.width }
    }

    /// The same part seen from the right, in a picture that has so many columns.
    #[inline(always)]
    pub fn mirrored(self, width: usize) -> Self {
        Self { x: width as isize - self.x - self.width, ..self }
    }

    #[inline(always)]
    pub fn intersection(self, other: Self) -> Option<Self> {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        let width = (self.x + self.width).min(other.x + other.width) - x;
        let height = (self.y + self.height).min(other.y + other.height) - y;
        (width > 0 && height > 0).then_some(Self { x, y, width, height })
    }
}

/// Where the cells of a picture lie in a buffer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    /// The index of the top left cell.
    pub start: isize,
    /// The distance to the cell on the right.
    pub across: isize,
    /// The distance to the cell below.
    pub down: isize,
}

impl Layout {
    #[inline(always)]
    pub fn by_rows(stride: usize) -> Self {
        Self { start: 0, across: 1, down: stride as isize }
    }

    /// In a buffer that has the rows of just this part of a picture.
    #[inline(always)]
    pub fn of_part(part: Rect) -> Self {
        Self::by_rows(part.size().width).starting_at(-part.x, -part.y)
    }

    /// Line after line along an axis: columns for `Across`, and rows for `Down`.
    #[inline(always)]
    pub fn by_lines(axis: Axis, thickness: usize) -> Self {
        let rows = Self::by_rows(thickness);
        if axis == Axis::Down { rows } else { rows.transposed() }
    }

    #[inline(always)]
    pub fn index(self, x: isize, y: isize) -> usize {
        // The corner of a picture that is cut can lie far outside the buffer.
        let offset = x.wrapping_mul(self.across).wrapping_add(y.wrapping_mul(self.down));
        self.start.wrapping_add(offset) as usize
    }

    /// The layout of the part whose top left cell is this one.
    #[inline(always)]
    pub fn starting_at(self, x: isize, y: isize) -> Self {
        Self { start: self.index(x, y) as isize, ..self }
    }

    #[inline(always)]
    pub fn transposed(self) -> Self {
        Self { across: self.down, down: self.across, ..self }
    }

    /// The same cells seen from the right, given how many columns they have.
    #[inline(always)]
    pub fn mirrored(self, width: usize) -> Self {
        Self { across: -self.across, ..self.starting_at(width as isize - 1, 0) }
    }

    /// The same cells reoriented, given the size that they then have.
    pub fn oriented(self, orientation: Orientation, size: Size) -> Self {
        let mut layout = if orientation.transposes() { self.transposed() } else { self };
        if orientation.mirrors().0 {
            layout = layout.mirrored(size.width);
        }
        if orientation.mirrors().1 {
            layout = layout.transposed().mirrored(size.height).transposed();
        }
        layout
    }
}
