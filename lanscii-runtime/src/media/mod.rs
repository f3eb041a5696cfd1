//! Frames and sound: shown and played, or recorded.

mod audio;
mod blend;
mod film;
mod format;
mod screen;
mod sound;
mod speaker;
mod texture;
mod window;

use std::time::Duration;

use self::audio::read_sound;
use self::film::Film;
use self::screen::{FRAME, Screen};
use self::sound::Sound;
use self::speaker::Speaker;
pub use self::speaker::exit_in_silence;
pub use self::texture::{Texture, read_texture};
use self::window::Window;
use crate::Result;
use crate::support::system::duration;
use crate::support::{Color, Console};

/// Each part starts when it is first needed.
#[derive(Default)]
pub(crate) struct Media {
    screen: Screen,
    frames_begun: u32,
    /// When the current frame began, by the recording's clock. `None` unless one is being drawn.
    frame_start: Option<Duration>,
    window: Option<Window>,
    film: Option<Film>,
    speaker: Speaker,
    soundtrack: Option<Sound>,
}

impl Console<'_> {
    /// Shows the frame drawn so far, waits until the next is due, and clears the screen.
    /// Returns whether there is to be a next one.
    pub fn next_frame(&mut self) -> Result<bool> {
        let (media, options) = (&mut self.media, &self.options);
        let mut open = true;
        if let Some(start) = media.frame_start.take() {
            self.system.elapsed = self.system.elapsed.max(start + FRAME);
            match (&mut media.film, &mut media.window) {
                (Some(film), _) => film.add(&media.screen)?,
                (_, Some(window)) => open = window.show(&media.screen, FRAME)?,
                _ => {}
            }
        }
        if !open || options.frames == Some(media.frames_begun) {
            return Ok(false);
        }
        match &options.record {
            _ if media.film.is_some() || media.window.is_some() => {}
            Some(path) => media.film = Some(Film::new(path)?),
            None => media.window = Some(Window::open(self.title)?),
        }
        media.screen.clear();
        (media.frames_begun, media.frame_start) =
            (media.frames_begun.saturating_add(1), Some(self.system.elapsed));
        Ok(true)
    }

    /// Draws an image with its top left corner at `x`, `y`: multiplied by `tint`, and blended by
    /// its alpha.
    pub fn draw_texture(&mut self, texture: &Texture, x: i32, y: i32, tint: Color) {
        self.media.screen.draw(texture, x, y, tint);
    }

    /// Sounds a tone, and waits until it ends.
    pub fn tone(&mut self, hertz: i32, milliseconds: i32) -> Result<()> {
        self.sound(&Sound::tone(hertz, duration(milliseconds)?)?, true)
    }

    /// Plays a sound file, and waits until it ends.
    pub fn play(&mut self, path: &str) -> Result<()> {
        self.sound(&read_sound(path)?, true)
    }

    /// Starts playing a sound file, and goes on.
    pub fn start_playing(&mut self, path: &str) -> Result<()> {
        self.sound(&read_sound(path)?, false)
    }

    fn sound(&mut self, sound: &Sound, wait: bool) -> Result<()> {
        self.flush()?;
        if self.options.record_sound.is_some() {
            self.media.soundtrack.get_or_insert_default().mix(sound, self.system.elapsed)?;
        } else if self.options.record.is_none() {
            self.media.speaker.play(sound, wait, self.locale);
        }
        self.system.elapsed += if wait { sound.duration() } else { Duration::ZERO };
        Ok(())
    }

    /// Saves the recordings. After an error, they hold what came before it.
    pub(crate) fn finish_media(&mut self) -> Result<()> {
        let film = self.media.film.take().map_or(Ok(()), Film::save);
        match (self.media.soundtrack.take(), &self.options.record_sound) {
            (Some(soundtrack), Some(path)) => film.and(soundtrack.save(path)),
            _ => film,
        }
    }
}
