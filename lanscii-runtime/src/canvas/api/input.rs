//! Canvases that Rust code hands to an embedded program.

use std::borrow::Cow;

use crate::canvas::{Canvas, ParseCanvasError};
use crate::{Error, ErrorKind, Result, say};

/// A `Canvas` or a `&Canvas`.
pub trait CanvasInput<'a> {
    /// The canvas, owned or borrowed.
    fn into_cow(self) -> Cow<'a, Canvas>;
}

impl<'a> CanvasInput<'a> for Canvas {
    fn into_cow(self) -> Cow<'a, Canvas> {
        Cow::Owned(self)
    }
}

impl<'a> CanvasInput<'a> for &'a Canvas {
    fn into_cow(self) -> Cow<'a, Canvas> {
        Cow::Borrowed(self)
    }
}

/// What an `@` input accepts: a `Canvas`, a `&Canvas`, or text for [`Canvas::from_text`].
#[diagnostic::on_unimplemented(
    message = "`@` takes a `Canvas`, a `&Canvas`, text or a `char`, not `{Self}`",
    label = "neither a canvas nor text",
    note = "`format_args!(\"{{value}}\")` makes text of whatever can be displayed"
)]
pub trait CanvasOrText<'a> {
    #[doc(hidden)]
    fn into_canvas(self) -> Result<Cow<'a, Canvas>, ParseCanvasError>;
}

#[diagnostic::do_not_recommend]
impl<'a, T: CanvasInput<'a>> CanvasOrText<'a> for T {
    fn into_canvas(self) -> Result<Cow<'a, Canvas>, ParseCanvasError> {
        Ok(self.into_cow())
    }
}

macro_rules! texts {
    ($value:ident => $as_text:expr; $($text:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a> CanvasOrText<'a> for $text {
            fn into_canvas(self) -> Result<Cow<'a, Canvas>, ParseCanvasError> {
                let $value = self;
                Canvas::from_text($as_text).map(Cow::Owned)
            }
        }
    )*};
}

texts!(text => text; &str, &&str, &String, &Cow<'_, str>);
texts!(owned => &owned; String, Cow<'_, str>);
texts!(shown => &shown.to_string(); char, std::path::Display<'_>, std::fmt::Arguments<'_>);

/// The value of an `@` input. Text that is no picture is an error when the program runs.
pub struct GivenCanvas<'a>(Result<Cow<'a, Canvas>, ParseCanvasError>);

impl<'a> GivenCanvas<'a> {
    /// Takes the value in.
    pub fn new(value: impl CanvasOrText<'a>) -> Self {
        Self(value.into_canvas())
    }

    /// As [`Self::get`], for a macro's `use` line, which may be in another file than its program.
    pub fn get_at(&self, name: &str, file: &str, line: u32, column: u32) -> Result<&Canvas> {
        self.get(name).map_err(|error| error.at(line, column).in_file(file))
    }

    /// The canvas, for the input of this name.
    pub fn get(&self, name: &str) -> Result<&Canvas> {
        self.0.as_deref().map_err(|cause| {
            Error::new(
                ErrorKind::InvalidConversion,
                say::input_is_no_picture(&name, &cause.to_be_worded()),
            )
        })
    }
}
