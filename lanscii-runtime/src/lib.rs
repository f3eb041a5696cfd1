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
//! it never exits the process, and panics only if the compiler has proved something false.
//!
//! # Features
//!
//! | feature | has | by default |
//! |---|---|---|
//! | `canvas` | [`Canvas`], which is all that Lanscii and ASGARD need | yes |
//! | `array` `color` `files` `print` `real` `recursion` `set` `system` `text` | what Setlan, Luma and Dibujar call | yes |
//! | `decimal` | Dibujar's decimals | no |
//! | `media` | Dibujar's images, window and sound | no |
//!
//! Only the last two have dependencies. This crate needs `std`; a `no_std` crate draws its art while
//! compiling, with `lanscii_macro::lanscii_str!`.

// `--standalone` copies this code into files for plain `rustc`, so the parts without
// dependencies keep to what every edition accepts.
#![deny(unsafe_code)]
#![warn(missing_docs)]

#[cfg(target_arch = "x86_64")]
#[cfg(any(feature = "canvas", feature = "__drawing"))]
#[allow(unsafe_code)]
mod avx2;
#[cfg(feature = "canvas")]
mod canvas;
mod colors;
mod console;
mod decode;
mod error;
mod inputs;
#[cfg(feature = "__drawing")]
mod media;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod message;
#[doc(hidden)]
pub mod needs;
mod options;
mod program;
#[doc(hidden)]
pub mod sandbox;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod say;
#[cfg(feature = "__source")]
#[doc(hidden)]
pub mod source;
mod standard_input;
#[doc(hidden)]
pub mod support;

#[cfg(feature = "canvas")]
#[doc(hidden)]
pub use self::canvas::Sketch;
#[cfg(feature = "canvas")]
pub use self::canvas::{Canvas, Cell, CellStyle, ParseCanvasError};
pub use self::error::{Error, ErrorKind, Position, Result};
pub use self::options::RunOptions;
pub use self::program::Program;

/// The most bytes that one value may take.
#[doc(hidden)]
pub const MAX_BYTES: usize = 1 << 30;

/// Declares a module for each program that a build script's `translate_folder` found in a folder.
///
/// `art/big-logo.lsc` becomes `big_logo`, with a function `program()`, and subfolders become
/// modules around theirs. The name must be one that was given to `translate_folder`, or else
/// rustc says that it cannot read an `.index.rs`.
///
/// ```ignore
/// mod art {
///     lanscii_runtime::include_folder!("art");
/// }
///
/// art::big_logo::program().run()?;
/// ```
#[macro_export]
macro_rules! include_folder {
    ($folder:literal $(,)?) => {
        ::core::include!(::core::concat!(
            ::core::env!("OUT_DIR"),
            // `INDEXES` in the compiler's `build_script/out_dir.rs`, which explains it.
            "/.lanscii/folders/1/2/3/4/",
            $folder,
            "/.index.rs"
        ));
    };
}
