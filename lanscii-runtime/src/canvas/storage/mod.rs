//! How cells are held, shared and copied.

mod access;
pub mod block;
mod buffer;
pub mod geometry;
pub mod kernel;
pub mod piece;
pub mod size;
pub mod store;
pub mod tally;
mod walk;
