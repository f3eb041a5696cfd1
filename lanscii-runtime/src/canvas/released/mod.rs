//! What only the generated files of earlier releases call, as thin wrappers.

mod sketch;
mod text_tile;

use std::borrow::Cow;

pub use self::text_tile::TextTile;
use crate::Result;
use crate::canvas::Canvas;
use crate::canvas::api::input::CanvasInput;
use crate::canvas::api::picture::Picture;
use crate::canvas::views::join::Join;
use crate::canvas::views::literal::lines;
use crate::canvas::views::paint::Paint;

/// Takes a canvas in. `GivenCanvas` takes text too.
pub fn canvas_input<'a>(canvas: impl CanvasInput<'a>) -> Cow<'a, Canvas> {
    canvas.into_cow()
}

/// As [`Canvas::literal`], for rows that hold more than ASCII.
pub fn text_literal(rows: &[&str]) -> Canvas {
    lines(rows).draw()
}

impl<First: Paint, Second: Paint, const ACROSS: bool> Join<First, Second, ACROSS> {
    /// Checks the size of a join whose edges are proved to agree.
    #[inline(always)]
    pub fn within_limit(self) -> Result<Self> {
        self.checked()
    }
}
