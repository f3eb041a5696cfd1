//! What a cell can show, and the bytes that stand for it.

pub mod cell;
pub mod glyph;
pub mod widths;
