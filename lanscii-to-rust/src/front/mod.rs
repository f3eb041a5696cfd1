//! From source text to the IR: the shared machinery, and two families of languages built on it.
//!
//! Errors collect within a phase (characters, grammar, meaning) and stop between phases.

mod blocks;
#[cfg(feature = "__lines")]
mod lines;
mod shared;

#[cfg(feature = "asgard")]
pub use blocks::asgard;
pub use blocks::lanscii;
#[cfg(feature = "setlan")]
pub use blocks::setlan;
#[cfg(feature = "dibujar")]
pub use lines::dibujar;
#[cfg(feature = "luma")]
pub use lines::luma;
#[cfg(feature = "__ide")]
pub use shared::lexer::picture_of;
#[cfg(feature = "__ide")]
pub use shared::outline::Outline;
pub use shared::{FrontEnd, Input, Settings, Unit, near, previews, symbols, token};
