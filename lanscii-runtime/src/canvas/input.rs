//! Canvases that Rust code hands to an embedded program.

use std::borrow::Cow;

use super::Canvas;

/// What `use @name = …` accepts.
#[diagnostic::on_unimplemented(
    message = "`@` takes a `Canvas` or a `&Canvas`, not `{Self}`",
    label = "not a canvas"
)]
pub trait CanvasInput<'a> {
    /// The canvas, owned or borrowed.
    fn into_cow(self) -> Cow<'a, Canvas>;
}

#[diagnostic::do_not_recommend]
impl<'a> CanvasInput<'a> for Canvas {
    fn into_cow(self) -> Cow<'a, Canvas> {
        Cow::Owned(self)
    }
}

#[diagnostic::do_not_recommend]
impl<'a> CanvasInput<'a> for &'a Canvas {
    fn into_cow(self) -> Cow<'a, Canvas> {
        Cow::Borrowed(self)
    }
}

/// Takes a canvas in, with a clear compile error for anything else.
pub fn canvas_input<'a>(canvas: impl CanvasInput<'a>) -> Cow<'a, Canvas> {
    canvas.into_cow()
}
