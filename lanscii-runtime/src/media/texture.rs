//! Images from PNG, JPEG, BMP and GIF files.

use std::io::Cursor;
use std::path::Path;
use std::sync::Arc;

use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageReader};

use super::format::{Fault, Medium};
use crate::sandbox::Sandbox;
use crate::{MAX_BYTES, Result, say};

const IMAGE: Medium = Medium { noun: say::THE_IMAGE, formats: &["png", "jpg", "bmp", "gif"] };

/// An image, which is cheap to clone. The default has no pixels.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Texture(Arc<Image>);

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Image {
    pub width: usize,
    pub height: usize,
    /// Row after row of `0xAARRGGBB`.
    pub pixels: Vec<u32>,
}

impl Texture {
    pub(crate) fn image(&self) -> &Image {
        &self.0
    }
}

/// Reads an image file. `dot.png` is one white pixel, unless a file has that name.
pub fn read_texture(name: &str) -> Result<Texture> {
    read(name, None)
}

pub(crate) fn read(name: &str, sandbox: Option<&dyn Sandbox>) -> Result<Texture> {
    let exists =
        || sandbox.map_or_else(|| Path::new(name).exists(), |sandbox| sandbox.file(name).is_some());
    if name == "dot.png" && !exists() {
        return Ok(Texture(Arc::new(Image { width: 1, height: 1, pixels: vec![u32::MAX] })));
    }
    Ok(Texture(Arc::new(IMAGE.read(name, sandbox, |_, bytes| decode(&bytes))?)))
}

/// A GIF gives its first frame.
fn decode(bytes: &[u8]) -> Result<Image, Fault> {
    let fits = |(width, height): (u32, u32)| match u64::from(width) * u64::from(height) {
        0 => Err(say::NO_PIXELS.into()),
        pixels if pixels > (MAX_BYTES / size_of::<u32>()) as u64 => Err(Fault::TooLarge),
        _ => Ok(()),
    };
    // The PNG decoder tells a size only once it has found the pixels too.
    if let [b"\x89PNG", _, _, b"IHDR", width, height, ..] =
        Vec::from_iter(bytes.as_chunks().0.iter().take(6))[..]
    {
        fits((u32::from_be_bytes(*width), u32::from_be_bytes(*height)))?;
    }
    let mut reader = ImageReader::new(Cursor::new(bytes)).with_guessed_format()?;
    let mut limits = image::Limits::default();
    limits.max_alloc = Some(2 * MAX_BYTES as u64);
    reader.limits(limits);
    let mut decoder = reader.into_decoder()?;
    fits(decoder.dimensions())?;
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let mut image = DynamicImage::from_decoder(decoder)?;
    image.apply_orientation(orientation);
    let image = image.into_rgba8();
    let pixels = image.pixels().map(|pixel| u32::from_be_bytes(pixel.0).rotate_right(8)).collect();
    Ok(Image { width: image.width() as usize, height: image.height() as usize, pixels })
}
