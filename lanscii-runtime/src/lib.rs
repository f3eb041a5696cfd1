//! ASCII-art canvases, and everything else that Rust generated from Lanscii calls.
//!
//! A [`Canvas`] is a rectangle of [`Cell`]s that can be parsed, joined, turned and printed:
//!
//! ```
//! use lanscii_runtime::Canvas;
//!
//! let roof: Canvas = r"/\".parse()?;
//! let diamond = roof.clone().above(roof.cells_turned())?;
//! assert_eq!(diamond.to_string(), "/\\\n\\/");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A [`Program`] is a translated program, ready to run. It stops with an [`Error`] or not at all:
//! it never panics and never exits the process.

// `--standalone` copies this code into files for plain `rustc`, so the parts without
// dependencies keep to what every edition accepts.
#![deny(unsafe_code)]
#![warn(missing_docs)]

#[cfg(target_arch = "x86_64")]
#[cfg(any(feature = "canvas", feature = "media"))]
#[allow(unsafe_code)]
mod avx2;
#[cfg(feature = "canvas")]
mod canvas;
mod console;
mod error;
mod inputs;
#[cfg(feature = "media")]
mod media;
mod options;
mod program;
#[cfg(feature = "__source")]
#[doc(hidden)]
pub mod source;
mod standard_input;
pub mod support;

#[cfg(feature = "canvas")]
pub use self::canvas::{Canvas, Cell, ParseCanvasError, Sketch};
pub use self::error::{Error, ErrorKind, Position, Result};
pub use self::options::RunOptions;
pub use self::program::Program;

/// The most bytes that one value may take.
const MAX_BYTES: usize = 1 << 30;
