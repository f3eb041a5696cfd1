//! An operand that is owned or borrowed.

use std::borrow::Cow;

use crate::Result;
use crate::canvas::views::paint::attach;
use crate::canvas::{Canvas, Cell, Grow, Side};

/// A canvas that is owned or borrowed.
///
/// A sketch is made from a `Canvas`, a `&Canvas` or a [`Cell`]. Large parts are shared, not
/// copied, and a part that it owns grows in place.
#[doc(hidden)]
#[derive(Clone, Debug)]
#[must_use = "a sketch does nothing until it is drawn"]
pub struct Sketch<'a>(pub(crate) Cow<'a, Canvas>);

impl Sketch<'_> {
    pub(crate) fn add_to(self, host: &mut Canvas, side: Side) -> Result<()> {
        match self.0 {
            Cow::Owned(canvas) if canvas.store.holdings.is_empty() => {
                attach(&mut host.store, side, canvas.store)
            }
            canvas => host.try_grow(side, &*canvas),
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
