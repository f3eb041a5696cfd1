//! A running program's frames and sound.

#[cfg_attr(not(feature = "media"), path = "no_devices.rs")]
mod devices;

use std::time::Duration;

use super::Console;
use super::system::duration;
use crate::media::screen::{FRAME, Screen};
use crate::media::texture::{self, Texture};
use crate::support::Color;
use crate::{Result, say};

#[derive(Default)]
pub(crate) struct Media {
    screen: Screen,
    frames_begun: u32,
    /// When the current frame began, by the recording's clock. `None` unless one is being drawn.
    frame_start: Option<Duration>,
    has_noted_silence: bool,
    devices: devices::Devices,
}

impl Console<'_> {
    /// Shows the frame drawn so far, waits until the next is due, and clears the screen.
    /// Returns whether there is to be a next one.
    pub fn next_frame(&mut self) -> Result<bool> {
        let mut open = true;
        if let Some(start) = self.media.frame_start.take() {
            self.system.elapsed = self.system.elapsed.max(start + FRAME);
            open = match self.sandbox {
                Some(sandbox) => sandbox.show(&self.media.screen.0),
                None => self.media.devices.show(&self.media.screen)?,
            };
        }
        if !open || self.settings.options.frames == Some(self.media.frames_begun) {
            return Ok(false);
        }
        if self.sandbox.is_none() {
            self.media.devices.open(&self.settings.options, self.settings.title)?;
        }
        self.media.screen.clear();
        self.media.frames_begun = self.media.frames_begun.saturating_add(1);
        self.media.frame_start = Some(self.system.elapsed);
        Ok(true)
    }

    /// [`texture::read_texture`], as a running program does it.
    pub fn read_texture(&mut self, name: &str) -> Result<Texture> {
        self.loaded_bytes +=
            self.sandbox.and_then(|sandbox| sandbox.file(name)).map_or(0, |file| file.len());
        texture::read(name, self.sandbox)
            .inspect(|texture| self.loaded_bytes += size_of_val(&texture.image().pixels[..]))
    }

    /// Draws an image with its top left corner at `x`, `y`: multiplied by `tint`, and blended by
    /// its alpha.
    pub fn draw_texture(&mut self, texture: &Texture, x: i32, y: i32, tint: Color) {
        self.media.screen.draw(texture, x, y, tint.to_rgb());
    }

    /// Sounds a tone, and waits until it ends.
    pub fn tone(&mut self, hertz: i32, milliseconds: i32) -> Result<()> {
        let duration = duration(milliseconds)?;
        if self.sandbox.is_some() { self.stay_silent() } else { self.sound_tone(hertz, duration) }
    }

    /// Plays a sound file, and waits until it ends.
    pub fn play(&mut self, path: &str) -> Result<()> {
        self.play_file(path, true)
    }

    /// Starts playing a sound file, and goes on.
    pub fn start_playing(&mut self, path: &str) -> Result<()> {
        self.play_file(path, false)
    }

    fn play_file(&mut self, path: &str, wait: bool) -> Result<()> {
        if self.sandbox.is_some() { self.stay_silent() } else { self.sound_file(path, wait) }
    }

    fn stay_silent(&mut self) -> Result<()> {
        if !std::mem::replace(&mut self.media.has_noted_silence, true) {
            self.notify(say::NO_SPEAKER);
        }
        Ok(())
    }
}
