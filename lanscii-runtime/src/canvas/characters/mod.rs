//! What a cell can show, and the bytes that stand for it.

pub mod cell;
pub mod columns;
pub mod glyph;
pub mod spelling;
pub mod widths;
