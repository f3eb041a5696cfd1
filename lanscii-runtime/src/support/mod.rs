//! What generated code calls. Hand-written Rust has no need of it.
//!
//! Generated files outlive the compiler that wrote them, so this module only ever grows. Its
//! hidden items are not part of that: they serve the compiler of this exact version.

#[cfg(feature = "array")]
mod array;
#[cfg(feature = "color")]
mod color;
#[cfg(feature = "decimal")]
mod decimal;
mod depth;
#[cfg(feature = "files")]
mod files;
mod int;
#[cfg(feature = "canvas")]
pub mod palette;
#[cfg(feature = "print")]
mod print;
#[cfg(feature = "real")]
mod real;
#[cfg(feature = "files")]
mod replace;
#[cfg(feature = "set")]
mod set;
#[cfg(feature = "recursion")]
mod stack;
#[cfg(feature = "files")]
mod tether;

#[cfg(feature = "text")]
mod text;

#[cfg(feature = "array")]
pub use self::array::Array;
#[cfg(feature = "color")]
pub use self::color::Color;
#[cfg(feature = "decimal")]
pub use self::decimal::{
    Decimal, cosine, decimal_text, parse_decimal, pixel_of, sine, square_root, tangent, truncated,
};
pub use self::depth::Depth;
#[cfg(feature = "files")]
pub use self::files::{read_text, write_text};
pub use self::int::{Checked, Division, Power, inclusive, unsigned_div, unsigned_rem};
#[cfg(feature = "real")]
pub use self::real::real_text;
#[cfg(feature = "set")]
pub use self::set::{Each, Member, Set};
#[cfg(feature = "text")]
pub use self::text::{
    Concat, Text, char_of, code_of, length_of, parse_char, parse_int, parse_truth,
};
#[cfg(feature = "files")]
#[doc(hidden)]
pub use self::{replace::is_stored, replace::replace_file, tether::Tether};
#[cfg(feature = "canvas")]
pub use crate::canvas::{
    Arrange, CanvasInput, CanvasOrText, GivenCanvas, Grow, Literal, Picture, Side, TextTile, Tile,
    canvas_input, digits, flat_literal, height_of, lines, max_of, min_of, rgb, select_branchless,
    text, text_literal, try_height_of, try_width_of, width_of,
};
#[cfg(feature = "canvas")]
#[doc(hidden)]
pub use crate::canvas::{
    Control, Deferred, Event, clusters_numbered, columns, levels, read_cells, take_bytes_moved,
};
pub use crate::console::Console;
#[doc(hidden)]
pub use crate::decode::{decode, utf16_unit, windows_1252, with_newlines};
pub use crate::inputs::Inputs;
#[cfg(feature = "media")]
#[doc(hidden)]
pub use crate::media::devices::speaker::exit_in_silence;
#[cfg(feature = "__drawing")]
pub use crate::media::texture::{Texture, read_texture};
pub use crate::program::with_inputs;
use crate::{Error, ErrorKind, Result, say};

/// Gives an error its place in the source.
pub trait At {
    /// Notes that a failure happened at this line and column.
    fn at(self, line: u32, column: u32) -> Self;
}

impl<T> At for Result<T> {
    #[inline(always)]
    fn at(self, line: u32, column: u32) -> Self {
        match self {
            Ok(value) => Ok(value),
            Err(error) => Err(error.at(line, column)),
        }
    }
}

/// The value of a variable that might not have been assigned yet.
#[inline]
pub fn assigned<T>(variable: Option<T>, name: &str) -> Result<T> {
    variable.ok_or_else(|| uninitialized(name))
}

#[cold]
fn uninitialized(name: &str) -> Error {
    Error::new(ErrorKind::Uninitialized, say::uninitialized(&name))
}

/// The result of a function that might have ended without one.
#[inline]
pub fn returned<T>(result: Option<T>, function: &str) -> Result<T> {
    result.ok_or_else(|| Error::new(ErrorKind::NoValue, say::no_value(&function)))
}

/// How an attempted block ends.
pub enum Exit<T> {
    /// It reaches its end.
    End,
    /// It leaves the loop around it.
    Break,
    /// It leaves the function.
    Return(T),
}

/// Runs a block, and gives `None` if it fails. A closed pipe still ends the program, and so does an
/// input that has ended a thousand times before.
#[inline]
pub fn attempt<T>(block: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
    match block() {
        Err(error) if error.is_final() => Err(error),
        outcome => Ok(outcome.ok()),
    }
}
