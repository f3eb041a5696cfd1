//! Lanscii's functions that are made of windows and joins.

use std::io::Write;

use crate::canvas::paint::picture::{Paint, Picture};
use crate::canvas::storage::geometry::Rect;
use crate::canvas::storage::size::{Side, Size};
use crate::canvas::storage::store::Store;
use crate::canvas::{Canvas, Grow, Tile};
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
