//! What generated code calls. Hand-written Rust has no need of it.
//!
//! Generated files outlive the compiler that wrote them, so this module only ever grows.

mod decode;
mod depth;
mod int;
#[cfg(feature = "print")]
mod print;
#[cfg(feature = "real")]
mod real;
#[cfg(feature = "set")]
mod set;
#[cfg(feature = "recursion")]
mod stack;
#[cfg(feature = "text")]
mod text;

pub use self::decode::decode;
pub use self::depth::Depth;
pub use self::int::{Checked, Division, inclusive, unsigned_div, unsigned_rem};
#[cfg(feature = "real")]
pub use self::real::real_text;
#[cfg(feature = "set")]
pub use self::set::{Each, Member, Set};
#[cfg(feature = "text")]
pub use self::text::{Concat, char_of, code_of, length_of};
#[cfg(feature = "canvas")]
pub use crate::canvas::input::{CanvasInput, canvas_input};
pub use crate::console::Console;
use crate::{Error, ErrorKind, Result};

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
    Error::new(ErrorKind::Uninitialized, format!("`{name}` is read before it has a value"))
}

/// The result of a function that might have ended without one.
#[inline]
pub fn returned<T>(result: Option<T>, function: &str) -> Result<T> {
    result.ok_or_else(|| {
        Error::new(ErrorKind::NoValue, format!("`{function}` ended without giving a value"))
    })
}
