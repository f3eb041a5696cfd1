//! Images from PNG files.

use std::fs::File;
use std::io::BufReader;
use std::path::Path;
use std::sync::Arc;

use png::{Decoder, DecodingError, Transformations};

use crate::{Error, MAX_BYTES, Result};

/// An image, which is cheap to clone. The default has no pixels.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Texture(Arc<Image>);

#[derive(Debug, Default, PartialEq)]
pub(super) struct Image {
    pub width: usize,
    pub height: usize,
    /// Row after row of `0xAARRGGBB`.
    pub pixels: Vec<u32>,
}

impl Texture {
    pub(super) fn image(&self) -> &Image {
        &self.0
    }
}

/// Reads a PNG file. `dot.png` is one white pixel, unless a file has that name.
pub fn read_texture(name: &str) -> Result<Texture> {
    let path = Path::new(name);
    if name == "dot.png" && !path.exists() {
        return Ok(Texture(Arc::new(Image { width: 1, height: 1, pixels: vec![u32::MAX] })));
    }
    let too_large = || Error::too_large(format_args!("the image `{name}`"));
    let damaged = |cause| match cause {
        DecodingError::LimitsExceeded => too_large(),
        cause => Error::about_file("read the PNG image", path, cause),
    };
    let file = File::open(path).map_err(|cause| Error::about_file("read", path, cause))?;
    let mut decoder =
        Decoder::new_with_limits(BufReader::new(file), png::Limits { bytes: MAX_BYTES });
    decoder.set_transformations(Transformations::normalize_to_color8());
    let (width, height) = decoder.read_header_info().map_err(damaged)?.size();
    if u64::from(width) * u64::from(height) > (MAX_BYTES / size_of::<u32>()) as u64 {
        return Err(too_large());
    }

    let mut reader = decoder.read_info().map_err(damaged)?;
    let mut bytes = vec![0; reader.output_buffer_size().ok_or_else(too_large)?];
    let frame = reader.next_frame(&mut bytes).map_err(damaged)?;
    let pixels =
        bytes[..frame.buffer_size()].chunks_exact(frame.color_type.samples()).map(|samples| {
            u32::from_be_bytes(match *samples {
                [red, green, blue, alpha] => [alpha, red, green, blue],
                [red, green, blue] => [255, red, green, blue],
                [grey, alpha] => [alpha, grey, grey, grey],
                _ => [255, samples[0], samples[0], samples[0]],
            })
        });
    Ok(Texture(Arc::new(Image {
        width: frame.width as usize,
        height: frame.height as usize,
        pixels: pixels.collect(),
    })))
}
