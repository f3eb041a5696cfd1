//! The files that the command reads and writes.

pub mod generated;
pub mod input;
pub mod names;
pub mod output;
