//! Tools for writing Lanscii. Like the compiler's core, they do no I/O.

#[cfg(feature = "cli")]
pub mod code_page;
#[cfg(feature = "__ide")]
pub mod format;
#[cfg(any(feature = "cli", fuzzing))]
pub mod import;
pub mod style;
pub mod svg;
