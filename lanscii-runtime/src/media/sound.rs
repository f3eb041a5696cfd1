//! Sound as samples: made, read, mixed and saved.

use std::f64::consts::TAU;
use std::io::{self, Cursor};
use std::path::Path;
use std::time::Duration;

use hound::{SampleFormat, WavReader, WavSpec, WavWriter};

use crate::support::replace_file;
use crate::{Error, ErrorKind, MAX_BYTES, Result};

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
            return Err(Error::new(
                ErrorKind::InvalidArgument,
                format!("a tone cannot have {hertz} hertz"),
            ));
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

    /// Reads a WAV file of any rate and number of channels.
    pub fn read(path: &Path) -> Result<Self> {
        let damaged = |cause: hound::Error| Error::about_file("read the WAV sound", path, cause);
        let mut reader = WavReader::open(path).map_err(damaged)?;
        let spec = reader.spec();
        if spec.sample_rate == 0 || spec.bits_per_sample > 32 {
            return Err(damaged(hound::Error::Unsupported));
        }
        let too_large = || Error::too_large(format_args!("the sound `{}`", path.display()));
        let count = length(f64::from(reader.duration()) / f64::from(spec.sample_rate))
            .map_err(|_| too_large())?;
        if reader.len() as usize > MAX_BYTES / size_of::<f32>() {
            return Err(too_large());
        }
        let samples: Result<Vec<f32>, _> = match spec.sample_format {
            SampleFormat::Float => {
                reader.samples().map(|sample| sample.map(|level: f32| level * 32768.0)).collect()
            }
            SampleFormat::Int => {
                let scale = 2f32.powi(16 - i32::from(spec.bits_per_sample));
                reader
                    .samples()
                    .map(|sample| sample.map(|level: i32| level as f32 * scale))
                    .collect()
            }
        };
        let mean = |channels: &[f32]| channels.iter().sum::<f32>() / channels.len() as f32;
        let mono: Vec<_> =
            samples.map_err(damaged)?.chunks(spec.channels.into()).map(mean).collect();
        let resampled = (0..count).map(|index| {
            let position = index as f64 * f64::from(spec.sample_rate) / f64::from(RATE);
            let [before, after] = [0, 1]
                .map(|step| mono.get(position as usize + step).or(mono.last()).map_or(0.0, |s| *s));
            (before + (after - before) * position.fract() as f32) as i16
        });
        Ok(Self(resampled.collect()))
    }

    pub fn duration(&self) -> Duration {
        Duration::from_secs_f64(self.0.len() as f64 / f64::from(RATE))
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
        written.map_err(|cause| Error::about_file("write", path, cause))
    }

    fn wav(&self) -> hound::Result<Vec<u8>> {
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
        Err(Error::too_large(format_args!("{seconds:.0} seconds of sound")))
    } else {
        Ok(count)
    }
}
