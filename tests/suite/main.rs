//! The tests that span the crates. They are one executable, so that they share their builds.

mod art;
mod classroom;
mod command;
mod corpus;
mod docs;
mod editor;
mod embedding;
mod inputs;
mod layers;
mod limits;
mod macros;
mod media;
#[cfg(target_os = "linux")]
mod outside;
mod random;
mod released;
mod sandbox;
mod snapshots;
mod support;
