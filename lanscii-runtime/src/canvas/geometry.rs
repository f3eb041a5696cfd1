//! Rectangles, the eight ways to lay one down, and where its cells are in memory.

/// A symmetry of the square: first a transposition, then mirrors, each optional.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Orientation {
    transposed: bool,
    mirror_x: bool,
    mirror_y: bool,
}

impl Orientation {
    pub const UPRIGHT: Self = Self { transposed: false, mirror_x: false, mirror_y: false };
    pub const TRANSPOSED: Self = Self { transposed: true, ..Self::UPRIGHT };
    pub const CLOCKWISE: Self = Self { mirror_x: true, ..Self::TRANSPOSED };

    pub fn then(self, next: Self) -> Self {
        let (x, y) = next.swap(self.mirror_x, self.mirror_y);
        Self {
            transposed: self.transposed != next.transposed,
            mirror_x: x != next.mirror_x,
            mirror_y: y != next.mirror_y,
        }
    }

    pub fn inverse(self) -> Self {
        let (mirror_x, mirror_y) = self.swap(self.mirror_x, self.mirror_y);
        Self { mirror_x, mirror_y, ..self }
    }

    pub fn swap<T>(self, x: T, y: T) -> (T, T) {
        if self.transposed { (y, x) } else { (x, y) }
    }
}

/// A rectangle on the plane, with `y` growing downward.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Rect {
    pub x: isize,
    pub y: isize,
    pub width: isize,
    pub height: isize,
}

impl Rect {
    pub fn sized(width: usize, height: usize) -> Self {
        Self { x: 0, y: 0, width: width as isize, height: height as isize }
    }

    pub fn cells(self) -> usize {
        (self.width * self.height) as usize
    }

    /// This rectangle after the whole plane is reoriented around the origin.
    pub fn oriented(self, orientation: Orientation) -> Self {
        let (x, y) = orientation.swap(self.x, self.y);
        let (width, height) = orientation.swap(self.width, self.height);
        Self {
            x: if orientation.mirror_x { -x - width } else { x },
            y: if orientation.mirror_y { -y - height } else { y },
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

    pub fn intersection(self, other: Self) -> Option<Self> {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        let width = (self.x + self.width).min(other.x + other.width) - x;
        let height = (self.y + self.height).min(other.y + other.height) - y;
        (width > 0 && height > 0).then_some(Self { x, y, width, height })
    }
}

/// Where each cell of an area lies in a buffer.
#[derive(Clone, Copy, Debug)]
pub(super) struct Layout {
    pub area: Rect,
    /// The index of the top left cell.
    pub start: isize,
    /// The distance to the cell on the right.
    pub across: isize,
    /// The distance to the cell below.
    pub down: isize,
}

impl Layout {
    pub fn by_rows(area: Rect, start: usize) -> Self {
        Self { area, start: start as isize, across: 1, down: area.width }
    }

    pub fn by_columns(area: Rect, start: usize) -> Self {
        Self { area, start: start as isize, across: area.height, down: 1 }
    }

    pub fn index(&self, x: isize, y: isize) -> isize {
        self.start + (x - self.area.x) * self.across + (y - self.area.y) * self.down
    }

    /// The same cells, after the whole plane is reoriented around the origin.
    pub fn oriented(self, orientation: Orientation) -> Self {
        let area = self.area.oriented(orientation);
        let (mut across, mut down) = orientation.swap(self.across, self.down);
        let mut start = self.start;
        if orientation.mirror_x {
            start += (area.width - 1) * across;
            across = -across;
        }
        if orientation.mirror_y {
            start += (area.height - 1) * down;
            down = -down;
        }
        Self { area, start, across, down }
    }

    pub fn restricted(self, area: Rect) -> Self {
        Self { area, start: self.index(area.x, area.y), ..self }
    }

    /// One layout for both, if they touch along a whole edge and their steps agree.
    pub fn merged(self, other: Self) -> Option<Self> {
        let flip = |layout: Self| layout.oriented(Orientation::TRANSPOSED);
        let stacked = |a: Self, b: Self| a.stacked_on(b).or_else(|| b.stacked_on(a));
        stacked(self, other).or_else(|| stacked(flip(self), flip(other)).map(flip))
    }

    fn stacked_on(self, lower: Self) -> Option<Self> {
        let (top, bottom) = (self.area, lower.area);
        if (top.x, top.width, top.y + top.height) != (bottom.x, bottom.width, bottom.y) {
            return None;
        }
        let down = lower.start - self.index(top.x, bottom.y - 1);
        let agrees = |part: Self| part.area.height == 1 || part.down == down;
        let area = Rect { height: top.height + bottom.height, ..top };
        (agrees(self) && agrees(lower) && (top.width == 1 || self.across == lower.across))
            .then_some(Self { area, down, ..self })
    }
}
