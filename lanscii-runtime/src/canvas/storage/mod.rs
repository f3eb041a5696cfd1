//! How the bytes of one plane are held, shared and copied. Nothing here knows of a `Canvas`.

pub mod access;
pub mod block;
pub mod geometry;
pub mod kernel;
pub mod piece;
pub mod size;
pub mod store;
