//! From stored cells to text.

pub mod bands;
mod mismatch;
pub mod utf8;
