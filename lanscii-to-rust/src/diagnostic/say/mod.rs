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
pub use lanscii_runtime::message::Wording;
#[cfg(feature = "__lines")]
pub use lines::*;
pub use shared::*;

use super::{Message, ToMessage};

/// Each entry is a name, its parts if it has any, and its wording in English and in Spanish.
macro_rules! catalogue {
    ($($name:ident $(($($part:ident),+))?: $english:literal, $spanish:literal;)*) => {
        $(catalogue!(@one $name $(($($part),+))? $english $spanish);)*
    };
    // The macros speak no Spanish, so they do not have it in their build.
    (@spanish $text:literal) => { if cfg!(feature = "spanish") { $text } else { "" } };
    (@one $name:ident $english:literal $spanish:literal) => {
        pub const $name: Message = Message::fixed(const { &Wording { parts: &[], locales: [$english, catalogue!(@spanish $spanish)] } });
    };
    (@one $name:ident ($($part:ident),+) $english:literal $spanish:literal) => {
        pub fn $name($($part: &dyn ToMessage),+) -> Message {
            // rustc checks that each wording has exactly these parts.
            #[cfg(feature = "spanish")]
            const _: fn() = || _ = [format_args!($english, $($part = ""),+), format_args!($spanish, $($part = ""),+)];
            const WORDING: &Wording = &Wording { parts: &[$(stringify!($part)),+], locales: [$english, catalogue!(@spanish $spanish)] };
            Message::new(WORDING, &[$($part),+])
        }
    };
}
pub(crate) use catalogue;
