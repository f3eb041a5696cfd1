//! What turns generated Rust into an executable: `rustc`, `cargo`, the runtime's source and the cache.

pub mod cache;
pub mod cargo;
pub mod project;
pub mod standalone;
pub mod tool;
