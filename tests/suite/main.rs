//! The tests that span the crates. They are one executable, so that they share their builds.

mod classes;
mod colour;
mod command;
mod corpus;
mod detection;
mod docs;
mod editor;
mod embedding;
mod foresight;
mod formatting;
mod import;
mod inputs;
mod layers;
mod limits;
mod locales;
mod macros;
mod marking;
mod media;
#[cfg(target_os = "linux")]
mod outside;
mod random;
mod released;
mod sandbox;
mod snapshots;
mod suggestions;
mod support;
mod svg;
mod watch;
