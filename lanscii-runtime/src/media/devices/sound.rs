//! Sound as samples: made, mixed and saved.

use std::f64::consts::TAU;
use std::io::{self, Cursor};
use std::path::Path;
use std::time::Duration;

use hound::{SampleFormat, WavSpec, WavWriter};

use crate::support::replace_file;
use crate::{Error, ErrorKind, MAX_BYTES, Result, say};

const RATE: u32 = 44_100;
const TONE_LEVEL: f64 = 12_000.0;

/// A tone fades in and out over this many samples, or it would click.
const FADE: f64 = 100.0;

/// One channel.
#[derive(Default)]
pub struct Sound(Vec<i16>);

impl Sound {
    pub fn silence(duration: Duration) -> Result<Self> {
        Ok(Self(vec![0; length(duration.as_secs_f64())?]))
    }

    pub fn tone(hertz: i32, duration: Duration) -> Result<Self> {
        if hertz <= 0 {
            return Err(Error::new(ErrorKind::InvalidArgument, say::wrong_tone(&hertz)));
        }
        // Above half the rate a tone cannot be heard, and its samples would sound as a lower one.
        let level = if hertz as u32 > RATE / 2 { 0.0 } else { TONE_LEVEL };
        let count = length(duration.as_secs_f64())?;
        let sample = |index: usize| {
            let fade = (index.min(count - index) as f64 / FADE).min(1.0);
            (level * fade * (TAU * f64::from(hertz) * index as f64 / f64::from(RATE)).sin()) as i16
        };
        Ok(Self((0..count).map(sample).collect()))
    }

    pub fn can_last(seconds: f64) -> bool {
        length(seconds).is_ok()
    }

    /// From levels between -1 and 1, at another rate.
    pub fn resampled(levels: &[f32], rate: u32) -> Self {
        let count = (levels.len() as f64 * f64::from(RATE) / f64::from(rate)).round() as usize;
        let sample = |index: usize| {
            let position = index as f64 * f64::from(rate) / f64::from(RATE);
            let level = |step| {
                levels
                    .get(position as usize + step)
                    .or(levels.last())
                    .map_or(0.0, |level| level * 32768.0)
            };
            (level(0) + (level(1) - level(0)) * position.fract() as f32) as i16
        };
        Self((0..count).map(sample).collect())
    }

    pub fn duration(&self) -> Duration {
        Duration::from_secs_f64(self.0.len() as f64 / f64::from(RATE))
    }

    /// Gives nothing if that would be too long.
    pub fn append(&mut self, mut other: Self) -> Option<()> {
        (self.0.len() + other.0.len() <= MAX_BYTES / size_of::<i16>())
            .then(|| self.0.append(&mut other.0))
    }

    /// Adds another sound, from a moment on.
    pub fn mix(&mut self, other: &Self, start: Duration) -> Result<()> {
        length((start + other.duration()).as_secs_f64())?;
        let start = length(start.as_secs_f64())?;
        self.0.resize(self.0.len().max(start + other.0.len()), 0);
        self.0[start..]
            .iter_mut()
            .zip(&other.0)
            .for_each(|(sample, added)| *sample = sample.saturating_add(*added));
        Ok(())
    }

    pub fn save(&self, path: &Path) -> Result<()> {
        let written = self
            .wav()
            .map_err(io::Error::other)
            .and_then(|bytes| replace_file(path, &bytes, false));
        written.map_err(|cause| Error::cannot_write(path, cause))
    }

    pub fn wav(&self) -> hound::Result<Vec<u8>> {
        let spec = WavSpec {
            channels: 1,
            sample_rate: RATE,
            bits_per_sample: 16,
            sample_format: SampleFormat::Int,
        };
        let mut bytes = Cursor::new(Vec::new());
        let mut writer = WavWriter::new(&mut bytes, spec)?;
        self.0.iter().try_for_each(|&sample| writer.write_sample(sample))?;
        writer.finalize()?;
        Ok(bytes.into_inner())
    }
}

fn length(seconds: f64) -> Result<usize> {
    let count = (seconds * f64::from(RATE)).round() as usize;
    if count > MAX_BYTES / size_of::<i16>() {
        Err(Error::too_large(say::seconds_of_sound(&format!("{seconds:.0}"))))
    } else {
        Ok(count)
    }
}
