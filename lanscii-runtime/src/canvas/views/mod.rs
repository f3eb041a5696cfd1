//! Pictures that are described, and painted only once, straight to where they are wanted.
//!
//! All of it is inlined, so where sizes are constants a whole expression becomes a few stores.

pub mod crop;
pub mod deferred;
pub mod digits;
pub mod frame;
pub mod join;
pub mod literal;
pub mod paint;
pub mod paste;
pub mod place;
pub mod reflect;
pub mod scratch;
pub mod stored;
pub mod styled;
pub mod tile;
pub mod tiled;
pub mod turn;
