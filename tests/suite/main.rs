//! The tests that span the crates. They are one executable, so that they share their builds.

mod command;
mod corpus;
mod docs;
mod limits;
mod random;
mod snapshots;
mod support;
