//! Lanscii's functions that are made of windows and joins.

use std::io::Write;

use super::geometry::{Layout, Rect};
use super::picture::{Paint, Picture, proved};
use super::size::{Axis, Side, Size};
use super::store::{LARGE, Store};
use super::{Canvas, Grow, Tile};
use crate::{Error, ErrorKind, Result, say};

impl Canvas {
    /// One row: a number in decimal, with its minus sign.
    pub fn digits(number: i32) -> Self {
        let mut text = [0; "-2147483648".len()];
        let mut rest = &mut text[..];
        write!(rest, "{number}").expect("any number fits");
        let unused = rest.len();
        let digits = &text[..text.len() - unused];
        Self::of(Store::of_rows(digits, Size::new(digits.len(), 1)))
    }

    /// Lanscii's `tile`. Exactly `width` by `height`: copies of this canvas from the top left, cut on
    /// the right and below. The empty canvas tiles as spaces, and one cell takes no memory.
    ///
    /// ```
    /// let wave = lanscii_runtime::Canvas::from_text("~-")?;
    /// assert_eq!(wave.tiled(5, 2)?.to_string(), "~-~-~\n~-~-~");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    #[doc(alias = "tile")]
    pub fn tiled(&self, width: i32, height: i32) -> Result<Self> {
        Ok(self.repeated(Size::asked(width, height)?))
    }

    fn repeated(&self, size: Size) -> Self {
        let own = self.size();
        if own.is_empty() || size.is_empty() {
            return Self::blank(size);
        }
        if self.planes().all(|plane| plane.only_cell().is_some()) {
            return self.map_planes(|plane, blank| {
                Store::uniform(plane.only_cell().unwrap_or(blank), size)
            });
        }
        if size.cells() < LARGE {
            return self
                .map_planes(|plane, _| Store::painted(size, |cells| plane.repeat_in(cells, size)));
        }
        let band = |height: usize| {
            let piece = |width: usize| self.part(Rect::sized(Size::new(width, height)));
            in_a_row(Axis::Across, size.width, own.width, &piece)
        };
        in_a_row(Axis::Down, size.height, own.height, &band)
    }

    /// This canvas inside a border of `+`, `-` and `|`, and so always 2 wider and 2 higher.
    ///
    /// ```
    /// use lanscii_runtime::Canvas;
    ///
    /// let name = Canvas::from_text("José")?;
    /// assert_eq!(name.clone().frame()?.to_string(), "+----+\n|José|\n+----+");
    /// let round = Canvas::from_text("╭─╮\n│ │\n╰─╯")?;
    /// assert_eq!(name.frame_with(&round)?.to_string(), "╭────╮\n│José│\n╰────╯");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it would have more than 2³⁰ cells.
    pub fn frame(self) -> Result<Self> {
        self.frame_with(Tile::new([b"+-+", b"| |", b"+-+"]))
    }

    /// As [`Self::frame`], with the corners and edges of a picture, such as a `&Canvas`.
    ///
    /// # Errors
    ///
    /// Also [`ErrorKind::InvalidArgument`], unless the border is 3 by 3.
    pub fn frame_with(self, border: impl Picture) -> Result<Self> {
        self.inside(&border.draw())
    }

    fn inside(mut self, border: &Self) -> Result<Self> {
        let (Size { width, height }, found) = (self.size(), border.size());
        if found != Size::new(3, 3) {
            let message = say::border_is_3_by_3(&say::size(&found.width, &found.height));
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        Size::checked(width + 2, height + 2)?;
        let cell = |x, y| border.part(Rect { x, y, width: 1, height: 1 });
        for (side, x) in [(Side::Left, 0), (Side::Right, 2)] {
            self.grow(side, &cell(x, 1).repeated(Size::checked(1, height)?));
        }
        for (side, y) in [(Side::Top, 0), (Side::Bottom, 2)] {
            let edge = cell(1, y).repeated(Size::checked(width, 1)?);
            self.grow(side, cell(0, y).left_of(&edge).left_of(&cell(2, y)));
        }
        Ok(self)
    }
}

/// Copies of a piece up to a length, the last one cut. `piece` makes one of any length up to its
/// `period`. Doubling shares the cells, so a long row costs little.
fn in_a_row(axis: Axis, length: usize, period: usize, piece: &dyn Fn(usize) -> Canvas) -> Canvas {
    let (mut row, mut copies) = (Canvas::new(), length / period);
    let mut doubled = if copies > 0 { piece(period) } else { Canvas::new() };
    while copies > 0 {
        if copies % 2 == 1 {
            row.grow(axis.back(), &doubled);
        }
        copies /= 2;
        if copies > 0 {
            let copy = doubled.clone();
            proved(doubled.attach(axis.back(), copy));
        }
    }
    if !length.is_multiple_of(period) {
        row.grow(axis.back(), &piece(length % period));
    }
    row
}

impl Store {
    /// Fills the rows of a picture with copies of this one, which is not empty.
    fn repeat_in(&self, cells: &mut [u8], size: Size) {
        let (own, window) = (self.size(), Rect::sized(size));
        self.read(window, cells, Layout::by_rows(size.width));
        for row in cells.chunks_exact_mut(size.width).take(own.height) {
            repeat_start(row, own.width);
        }
        repeat_start(cells, size.width * own.height.min(size.height));
    }
}

fn repeat_start(cells: &mut [u8], mut filled: usize) {
    while filled < cells.len() {
        cells.copy_within(..filled.min(cells.len() - filled), filled);
        filled *= 2;
    }
}

/// Lanscii's `width`.
#[inline(always)]
pub fn width_of(picture: impl Picture) -> i32 {
    picture.size().width as i32
}

/// Lanscii's `height`.
#[inline(always)]
pub fn height_of(picture: impl Picture) -> i32 {
    picture.size().height as i32
}

/// Lanscii's `min`. Clippy has opinions on what programs do with Rust's.
#[inline(always)]
pub fn min_of(a: i32, b: i32) -> i32 {
    a.min(b)
}

/// Lanscii's `max`.
#[inline(always)]
pub fn max_of(a: i32, b: i32) -> i32 {
    a.max(b)
}
