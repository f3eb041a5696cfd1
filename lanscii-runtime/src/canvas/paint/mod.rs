//! What generated code calls to paint pictures and to grow canvases in place.

pub mod grow;
pub mod input;
pub mod picture;
pub mod planes;
pub mod repeat;
pub mod sketch;
pub mod tile;
