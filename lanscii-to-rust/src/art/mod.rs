//! Tools for writing Lanscii. Like the compiler's core, they do no I/O.

pub mod format;
pub mod import;
pub mod svg;
