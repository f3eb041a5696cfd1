//! The devices and recordings of one run.

use std::time::{Duration, Instant};

use crate::console::Console;
use crate::media::devices::audio::read_sound;
use crate::media::devices::film::Film;
use crate::media::devices::sound::Sound;
use crate::media::devices::speaker::Speaker;
use crate::media::devices::window::Window;
use crate::media::screen::{FRAME, Screen};
use crate::{Result, RunOptions};

/// Each starts when it is first needed.
#[derive(Default)]
pub struct Devices {
    window: Option<Window>,
    film: Option<Film>,
    speaker: Speaker,
    soundtrack: Option<Sound>,
}

impl Devices {
    pub fn open(&mut self, options: &RunOptions, title: &str) -> Result<()> {
        match &options.record {
            _ if self.film.is_some() || self.window.is_some() => {}
            Some(path) => self.film = Some(Film::new(path)?),
            None => self.window = Some(Window::open(title)?),
        }
        Ok(())
    }

    /// Returns whether there is still somewhere to show frames.
    pub fn show(&mut self, screen: &Screen) -> Result<bool> {
        match (&mut self.film, &mut self.window) {
            (Some(film), _) => film.add(screen).map(|()| true),
            (_, Some(window)) => window.show(screen, FRAME),
            _ => Ok(true),
        }
    }
}

impl Console<'_> {
    /// Waits, if there is a window, for as long as it stays open.
    pub(crate) fn wait_in_window(&mut self, duration: Duration) -> Option<Result<()>> {
        Some(self.media.devices.window.as_mut()?.wait_until(Instant::now() + duration).map(drop))
    }

    pub(super) fn sound_tone(&mut self, hertz: i32, duration: Duration) -> Result<()> {
        self.sound(&Sound::tone(hertz, duration)?, true)
    }

    pub(super) fn sound_file(&mut self, path: &str, wait: bool) -> Result<()> {
        self.sound(&read_sound(path)?, wait)
    }

    fn sound(&mut self, sound: &Sound, wait: bool) -> Result<()> {
        self.flush()?;
        let devices = &mut self.media.devices;
        if self.settings.options.record_sound.is_some() {
            devices.soundtrack.get_or_insert_default().mix(sound, self.system.elapsed)?;
        } else if self.settings.options.record.is_none() {
            devices.speaker.play(sound, wait, self.settings.locale);
        }
        self.system.elapsed += if wait { sound.duration() } else { Duration::ZERO };
        Ok(())
    }

    /// Saves the recordings. After an error, they hold what came before it.
    pub(crate) fn finish_media(&mut self) -> Result<()> {
        let (devices, options) = (&mut self.media.devices, &mut self.settings.options);
        let film = devices.film.take().filter(Film::has_frames).map_or(Ok(()), |film| {
            options.record = None;
            film.save()
        });
        let Some(soundtrack) = devices.soundtrack.take() else { return film };
        film.and(options.record_sound.take().map_or(Ok(()), |path| soundtrack.save(&path)))
    }
}
