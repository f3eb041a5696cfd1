//! The runtime's functions, by the kind of value that they work on.

pub mod canvas;
pub mod input;
