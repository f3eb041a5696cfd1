//! What only the generated files of earlier releases call, as thin wrappers.

mod literal;
mod sketch;
mod text_tile;

use std::borrow::Cow;

pub use self::literal::text_literal;
pub use self::text_tile::TextTile;
use crate::Result;
use crate::canvas::Canvas;
use crate::canvas::api::input::CanvasInput;
use crate::canvas::views::join::Join;
use crate::canvas::views::paint::Paint;

/// Takes a canvas in. `GivenCanvas` takes text too.
pub fn canvas_input<'a>(canvas: impl CanvasInput<'a>) -> Cow<'a, Canvas> {
    canvas.into_cow()
}

impl<First: Paint, Second: Paint, const ACROSS: bool> Join<First, Second, ACROSS> {
    /// Checks the size of a join whose edges are proved to agree.
    #[inline(always)]
    pub fn within_limit(self) -> Result<Self> {
        self.checked()
    }
}
