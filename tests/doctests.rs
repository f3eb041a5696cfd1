//! Makes `cargo test` compile and run the Rust in the README and the manual.
#![cfg(doctest)]

#[doc = include_str!("../README.md")]
struct Readme;

#[doc = include_str!("../docs/embedding.md")]
struct Embedding;

#[doc = include_str!("../docs/cookbook.md")]
struct Cookbook;

#[doc = include_str!("../lanscii-macro/README.md")]
#[doc = include_str!("../lanscii-runtime/README.md")]
struct Packages;
