//! What a cell can show, and the bytes that stand for it.

pub mod cell;
pub mod clusters;
pub mod columns;
pub mod glyph;
pub mod reader;
pub mod spelling;
pub mod style;
pub mod widths;
