//! A canvas on its way through several operations.

use std::borrow::Cow;

use super::picture::Paint;
use crate::Result;
use crate::canvas::{Canvas, Cell, Side};

/// A canvas that is owned or borrowed, with the operations of [`Canvas`].
///
/// A sketch is made from a `Canvas`, a `&Canvas` or a [`Cell`]. Large parts are shared, not
/// copied, and a part that it owns grows in place.
///
/// ```
/// use lanscii_runtime::{Canvas, Cell, Sketch};
///
/// let slope: Canvas = "_/".parse()?;
/// let hill = Sketch::of(&slope).beside(Cell::Backslash)?.beside(&slope)?.draw();
/// assert_eq!(hill.to_string(), r"_/\_/");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(hidden)]
#[derive(Clone, Debug)]
#[must_use = "a sketch does nothing until it is drawn"]
pub struct Sketch<'a>(pub(crate) Cow<'a, Canvas>);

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

    pub(crate) fn add_to(self, host: &mut Canvas, side: Side) -> Result<()> {
        match self.0 {
            Cow::Owned(canvas) => host.attach(side, canvas),
            Cow::Borrowed(canvas) => canvas.add_to(host, side),
        }
    }
}

impl From<Canvas> for Sketch<'_> {
    fn from(canvas: Canvas) -> Self {
        Self(Cow::Owned(canvas))
    }
}

impl<'a> From<&'a Canvas> for Sketch<'a> {
    fn from(canvas: &'a Canvas) -> Self {
        Self(Cow::Borrowed(canvas))
    }
}

impl From<Cell> for Sketch<'_> {
    fn from(cell: Cell) -> Self {
        Canvas::from(cell).into()
    }
}
