//! Images, frames and sound. Drawing needs no device, so a sandbox does without [`devices`].

mod blend;
#[cfg(feature = "media")]
pub mod devices;
mod format;
pub mod screen;
pub mod texture;
