//! A canvas on its way through several operations.

use crate::Result;
use crate::canvas::{Canvas, Sketch};

// Programs can have 100,000 calls to these, so inlining them would cost rustc minutes.
impl Sketch<'_> {
    /// Starts from a `Canvas`, a `&Canvas` or a [`Cell`].
    #[inline(never)]
    pub fn of(start: impl Into<Self>) -> Self {
        start.into()
    }

    /// As [`Canvas::beside`].
    #[inline(never)]
    pub fn beside(self, right: impl Into<Self>) -> Result<Self> {
        self.draw().beside(right).map(Self::from)
    }

    /// As [`Canvas::above`].
    #[inline(never)]
    pub fn above(self, below: impl Into<Self>) -> Result<Self> {
        self.draw().above(below).map(Self::from)
    }

    /// As [`Canvas::transposed`].
    pub fn transposed(self) -> Self {
        self.draw().transposed().into()
    }

    /// As [`Canvas::cells_turned`].
    pub fn cells_turned(self) -> Self {
        self.draw().cells_turned().into()
    }

    /// As [`Canvas::grid_turned`].
    pub fn grid_turned(self) -> Self {
        self.draw().grid_turned().into()
    }

    /// Makes the canvas.
    pub fn draw(self) -> Canvas {
        self.0.into_owned()
    }
}
