//! Spaces around a canvas.

use super::size::Size;
use super::{Canvas, Cell, Grow, Side};
use crate::Result;

impl Canvas {
    /// This canvas with spaces on its right and below it, until it has at least this size.
    ///
    /// ```
    /// let label = lanscii_runtime::Canvas::from_text("v1")?;
    /// assert_eq!(label.padded(3, 2)?.to_string(), "v1 \n   ");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it would have more than 2³⁰ cells.
    pub fn padded(self, width: usize, height: usize) -> Result<Self> {
        self.placed(width, height, |_| 0)
    }

    /// As [`Self::padded`], with the spaces on all sides. An odd one goes on the right or below.
    ///
    /// ```
    /// let label = lanscii_runtime::Canvas::from_text("v1")?;
    /// assert_eq!(label.centered(5, 0)?.to_string(), " v1  ");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    pub fn centered(self, width: usize, height: usize) -> Result<Self> {
        self.placed(width, height, |spare| spare / 2)
    }

    /// `in_front` says how many of some spare columns or rows come before the picture.
    fn placed(mut self, width: usize, height: usize, in_front: fn(usize) -> usize) -> Result<Self> {
        if self.is_empty() {
            return Self::filled(Cell::Space, width, height);
        }
        Size::checked(width.max(self.width()), height.max(self.height()))?;
        let (columns, rows) =
            (width.saturating_sub(self.width()), height.saturating_sub(self.height()));
        for (side, count) in
            [(Side::Left, in_front(columns)), (Side::Right, columns - in_front(columns))]
        {
            self.try_grow(side, &Self::filled(Cell::Space, count, self.height())?)?;
        }
        for (side, count) in [(Side::Top, in_front(rows)), (Side::Bottom, rows - in_front(rows))] {
            self.try_grow(side, &Self::filled(Cell::Space, self.width(), count)?)?;
        }
        Ok(self)
    }
}
