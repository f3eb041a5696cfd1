//! Frames recorded to files.

use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::media::screen::{FRAME, HEIGHT, Screen, WIDTH};
use crate::options::film_format;
use crate::support::replace_file;
use crate::{Error, Result};

/// The quantiser's trade of quality for time, from 1 to 30. It is used only past 256 colours.
const GIF_SPEED: i32 = 10;

pub struct Film {
    path: PathBuf,
    frames: u32,
    /// A GIF is kept in memory until it is whole. Without one, each frame is a PNG file.
    gif: Option<gif::Encoder<Vec<u8>>>,
}

impl Film {
    pub fn new(path: &Path) -> Result<Self> {
        let gif = match film_format(path) {
            None => fs::create_dir_all(path).map(|()| None),
            Some(_) => start_gif().map(Some).map_err(io::Error::other),
        };
        Ok(Self {
            path: path.to_owned(),
            frames: 0,
            gif: gif.map_err(|cause| Error::cannot_write(path, cause))?,
        })
    }

    pub fn add(&mut self, screen: &Screen) -> Result<()> {
        self.frames += 1;
        let Some(gif) = &mut self.gif else {
            let path = self.path.join(frame_name(self.frames));
            let written = png(screen).and_then(|bytes| replace_file(&path, &bytes, false));
            return written.map_err(|cause| Error::cannot_write(&path, cause));
        };
        let mut frame =
            gif::Frame::from_rgb_speed(WIDTH as u16, HEIGHT as u16, &rgb(screen), GIF_SPEED);
        frame.delay = (FRAME.as_millis() / 10) as u16;
        gif.write_frame(&frame)
            .map_err(|cause| Error::cannot_write(&self.path, io::Error::other(cause)))
    }

    pub fn has_frames(&self) -> bool {
        self.frames > 0
    }

    pub fn save(self) -> Result<()> {
        let Some(gif) = self.gif else {
            return self
                .remove_later_frames()
                .map_err(|cause| Error::cannot_write(&self.path, cause));
        };
        let written = gif
            .into_inner()
            .map_err(io::Error::other)
            .and_then(|bytes| replace_file(&self.path, &bytes, false));
        written.map_err(|cause| Error::cannot_write(&self.path, cause))
    }

    /// Those of an earlier, longer recording.
    fn remove_later_frames(&self) -> io::Result<()> {
        for entry in fs::read_dir(&self.path)? {
            let name = entry?.file_name().to_string_lossy().into_owned();
            let number = name.trim_matches(|c: char| !c.is_ascii_digit()).parse();
            if number.is_ok_and(|number| number > self.frames && name == frame_name(number)) {
                fs::remove_file(self.path.join(name))?;
            }
        }
        Ok(())
    }
}

fn frame_name(number: u32) -> String {
    format!("frame-{number:05}.png")
}

fn start_gif() -> Result<gif::Encoder<Vec<u8>>, gif::EncodingError> {
    let mut gif = gif::Encoder::new(Vec::new(), WIDTH as u16, HEIGHT as u16, &[])?;
    gif.set_repeat(gif::Repeat::Infinite)?;
    Ok(gif)
}

fn png(screen: &Screen) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, WIDTH as u32, HEIGHT as u32);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::Fast);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&rgb(screen))?;
    writer.finish()?;
    Ok(bytes)
}

fn rgb(screen: &Screen) -> Vec<u8> {
    screen.0.iter().flat_map(|pixel| [16, 8, 0].map(|shift| (pixel >> shift) as u8)).collect()
}
