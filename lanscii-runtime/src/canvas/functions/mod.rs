//! Lanscii's functions, as methods of `Canvas`.

pub mod crop;
pub mod layout;
pub mod paste;
pub mod reflect;
