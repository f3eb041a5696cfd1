//! What a cell can show, and the bytes that stand for it.

pub mod cell;
pub mod glyph;
pub mod utf8;
pub mod widths;
