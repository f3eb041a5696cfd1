//! Everything that the compiler may say, in English and in Spanish.

mod blocks;
mod characters;
mod faults;
mod functions;
#[cfg(feature = "__lines")]
mod lines;
mod shared;

pub use blocks::*;
pub use characters::*;
pub use faults::*;
pub use functions::*;
pub use lanscii_runtime::{catalogue, message::Wording};
#[cfg(feature = "__lines")]
pub use lines::*;
pub use shared::*;

use super::{Message, ToMessage};

/// The macros speak no Spanish, so they do not have it in their build.
pub const HAS_SPANISH: bool = cfg!(feature = "spanish");
