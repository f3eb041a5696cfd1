//! What the languages of lines, `fin` and functions share: Luma and Dibujar.

mod checker;
mod functions;
pub mod grammar;
mod habits;
mod headers;
#[cfg(feature = "__ide")]
mod outline;
pub mod spanish;
pub mod tree;
mod values;

#[cfg(feature = "dibujar")]
pub mod dibujar;
#[cfg(feature = "luma")]
pub mod luma;

pub use checker::{Checker, Conversion, Fractions, Rules};
pub use functions::Outcome;
pub use headers::respelt;
