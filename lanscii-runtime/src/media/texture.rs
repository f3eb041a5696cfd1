//! Images from PNG, JPEG, BMP and GIF files.

use std::io::Cursor;
use std::path::Path;
use std::sync::Arc;

use zune_core::bytestream::ZCursor;
use zune_core::colorspace::ColorSpace;
use zune_core::options::DecoderOptions;

use super::format::{Fault, Medium};
use crate::message::ToMessage;
use crate::sandbox::Sandbox;
use crate::{MAX_BYTES, Result, say};

const IMAGE: Medium = Medium { noun: say::THE_IMAGE, formats: &["png", "jpg", "bmp", "gif"] };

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

/// Reads an image file. `dot.png` is one white pixel, unless a file has that name.
pub fn read_texture(name: &str) -> Result<Texture> {
    read(name, None)
}

pub(super) fn read(name: &str, sandbox: Option<&dyn Sandbox>) -> Result<Texture> {
    let exists =
        || sandbox.map_or_else(|| Path::new(name).exists(), |sandbox| sandbox.file(name).is_some());
    if name == "dot.png" && !exists() {
        return Ok(Texture(Arc::new(Image { width: 1, height: 1, pixels: vec![u32::MAX] })));
    }
    let image = IMAGE.read(name, sandbox, |format, bytes| match format {
        "png" => png(&bytes),
        "jpg" => jpeg(&bytes),
        "bmp" => bmp(&bytes),
        _ => gif(&bytes),
    });
    Ok(Texture(Arc::new(image?)))
}

impl Image {
    /// `decode` is called only if the size is allowed, and gives one to four samples a pixel.
    fn decoded(
        (width, height): (usize, usize),
        decode: impl FnOnce() -> Result<Vec<u8>, Fault>,
    ) -> Result<Self, Fault> {
        if width.saturating_mul(height) > MAX_BYTES / size_of::<u32>() {
            return Err(Fault::TooLarge);
        }
        let samples = decode()?;
        let channels =
            samples.len().checked_div(width * height).filter(|count| (1..=4).contains(count));
        let pixels = samples.chunks_exact(channels.ok_or(say::NO_PIXELS)?).map(|samples| {
            u32::from_be_bytes(match *samples {
                [red, green, blue, alpha] => [alpha, red, green, blue],
                [red, green, blue] => [255, red, green, blue],
                [grey, alpha] => [alpha, grey, grey, grey],
                _ => [255, samples[0], samples[0], samples[0]],
            })
        });
        Ok(Self { width, height, pixels: pixels.collect() })
    }
}

fn png(bytes: &[u8]) -> Result<Image, Fault> {
    let mut decoder =
        png::Decoder::new_with_limits(Cursor::new(bytes), png::Limits { bytes: MAX_BYTES });
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let (width, height) = decoder.read_header_info()?.size();
    Image::decoded((width as usize, height as usize), || {
        let mut reader = decoder.read_info()?;
        let mut samples = vec![0; reader.output_buffer_size().ok_or(Fault::TooLarge)?];
        reader.next_frame(&mut samples)?;
        Ok(samples)
    })
}

/// The size is checked here, for all formats alike.
fn any_size() -> DecoderOptions {
    DecoderOptions::default().set_max_width(usize::MAX).set_max_height(usize::MAX)
}

fn jpeg(bytes: &[u8]) -> Result<Image, Fault> {
    let options = any_size().jpeg_set_out_colorspace(ColorSpace::RGB);
    let mut decoder = zune_jpeg::JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    decoder.decode_headers()?;
    Image::decoded(decoder.dimensions().unwrap_or_default(), || Ok(decoder.decode()?))
}

fn bmp(bytes: &[u8]) -> Result<Image, Fault> {
    let fault = |cause| Fault::Damaged(format!("{cause:?}").trim().to_message());
    let mut decoder = zune_bmp::BmpDecoder::new_with_options(ZCursor::new(bytes), any_size());
    decoder.decode_headers().map_err(fault)?;
    Image::decoded(decoder.dimensions().unwrap_or_default(), || decoder.decode().map_err(fault))
}

/// The first frame, which may cover only a part of the picture.
fn gif(bytes: &[u8]) -> Result<Image, Fault> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    options.check_frame_consistency(true);
    options.set_memory_limit(gif::MemoryLimit::Unlimited);
    let mut decoder = options.read_info(bytes)?;
    let (width, height) = (usize::from(decoder.width()), usize::from(decoder.height()));
    Image::decoded((width, height), || {
        let frame = decoder.read_next_frame()?.ok_or(say::NO_FRAME)?;
        let mut samples = vec![0; width * height * 4];
        let rows = samples.chunks_exact_mut((width * 4).max(1)).skip(frame.top.into());
        for (row, part) in rows.zip(frame.buffer.chunks_exact(usize::from(frame.width.max(1)) * 4))
        {
            row[usize::from(frame.left) * 4..][..part.len()].copy_from_slice(part);
        }
        Ok(samples)
    })
}
