//! Translates Lanscii, a small language for ASCII art, into readable, fast Rust.
//!
//! This is the library behind the `lanscii` command and the `lanscii-macro` crate. With the
//! `translate` feature it offers [`translate`], from source text to Rust text, and
//! [`translate_folder`] for build scripts. The generated code needs the `lanscii-runtime` crate.
//!
//! # Features
//!
//! | feature | has | by default |
//! |---|---|---|
//! | `translate` | [`translate`], [`translate_folder`], [`check`], [`interpret`] and [`line_art`] | through `cli` |
//! | `asgard` `setlan` `luma` `dibujar` | each sibling [`Language`] | through `cli` |
//! | `spanish` | the messages for [`Options::locale`] | through `cli` |
//! | `cli` | the command | yes |

#![forbid(unsafe_code)]
#![warn(missing_docs)]
// The IR serves every language and route, so a build with only some leaves parts of it idle.
#![cfg_attr(
    not(feature = "cli"),
    allow(dead_code, unused_imports, unused_macro_rules, rustdoc::broken_intra_doc_links)
)]

#[cfg(feature = "translate")]
mod api;
#[cfg(feature = "translate")]
mod art;
#[cfg(feature = "__audit")]
#[doc(hidden)]
pub mod audit;
#[cfg(feature = "translate")]
mod build_script;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod diagnostic;
#[doc(hidden)]
pub mod embed;
mod files;
mod front;
#[cfg(fuzzing)]
pub mod fuzzing;
#[cfg(feature = "__ide")]
#[doc(hidden)]
#[allow(missing_docs)]
pub mod ide;
mod interpreter;
mod ir;
mod language;
mod passes;
mod pipeline;
mod routines;
mod rust;
#[allow(missing_docs)]
mod source;

#[cfg(feature = "translate")]
pub use api::{
    Diagnostic, Diagnostics, Event, Frame, Options, Outcome, Sandbox, Translation, check,
    interpret, line_art, translate,
};
#[cfg(feature = "translate")]
pub use build_script::{BuildError, translate_folder};
pub use language::Language;
