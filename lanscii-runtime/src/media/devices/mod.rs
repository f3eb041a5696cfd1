//! Where frames and sound go: a window and a speaker, or recordings.

pub mod audio;
pub mod film;
pub mod sound;
pub mod speaker;
pub mod window;
