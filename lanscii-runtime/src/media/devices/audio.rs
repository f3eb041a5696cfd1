//! Sound from WAV, MP3 and Ogg Vorbis files.

use std::io::{Cursor, ErrorKind};

use symphonia::core::errors::Error;
use symphonia::core::formats::TrackType;
use symphonia::core::io::MediaSourceStream;

use super::sound::Sound;
use crate::media::format::{Fault, Medium};
use crate::{MAX_BYTES, Result, say};

const SOUND: Medium = Medium { noun: say::THE_SOUND, formats: &["wav", "mp3", "ogg"] };

/// Reads a file of any rate and number of channels.
pub fn read_sound(path: &str) -> Result<Sound> {
    SOUND.read(path, None, |format, bytes| {
        decode(if format == "wav" { plain_wav(&bytes) } else { bytes })
    })
}

fn decode(bytes: Vec<u8>) -> Result<Sound, Fault> {
    let stream = MediaSourceStream::new(Box::new(Cursor::new(bytes)), Default::default());
    let mut reader = symphonia::default::get_probe().probe(
        &Default::default(),
        stream,
        Default::default(),
        Default::default(),
    )?;
    let (mut sound, mut part, mut frames, mut damage) =
        (Sound::default(), Part::default(), Vec::<f32>::new(), None);
    'streams: loop {
        let track = reader.default_track(TrackType::Audio).ok_or(say::NO_SOUND)?.clone();
        let codec =
            track.codec_params.as_ref().and_then(|codec| codec.audio()).ok_or(say::NO_SOUND)?;
        fits(track.num_frames.unwrap_or(0), codec.sample_rate.ok_or(say::NO_RATE)?)?;
        let new_decoder =
            || symphonia::default::get_codecs().make_audio_decoder(codec, &Default::default());
        let mut decoder = new_decoder()?;
        loop {
            let mut packet = match reader.next_packet() {
                Ok(Some(packet)) if packet.track_id != track.id => continue,
                Ok(Some(packet)) => packet,
                Ok(None) => break 'streams,
                Err(Error::ResetRequired) => continue 'streams,
                Err(Error::IoError(cause)) if cause.kind() == ErrorKind::UnexpectedEof => {
                    break 'streams;
                }
                Err(cause) => return Err(cause.into()),
            };
            // The length in an MP3 file's header knows nothing of a second file that is joined to it.
            if track.num_frames.is_some_and(|own| {
                packet.pts.get() >= (own + u64::from(track.padding.unwrap_or(0))) as i64
            }) {
                packet.trim_end = Default::default();
            }
            let decoded = match decoder.decode(&packet) {
                Ok(decoded) => Ok(decoded),
                // That file may have another rate, or other channels.
                Err(_) => {
                    decoder = new_decoder()?;
                    decoder.decode(&packet)
                }
            };
            // As any player does, it passes over a packet that is damaged.
            let Ok(decoded) = decoded.map_err(|cause| damage = Some(cause)) else { continue };
            if decoded.spec().rate() != part.rate {
                std::mem::replace(&mut part, Part { rate: decoded.spec().rate(), mono: vec![] })
                    .add_to(&mut sound)?;
            }
            decoded.copy_to_vec_interleaved(&mut frames);
            let channels = decoded.spec().channels().count().max(1);
            part.mono.extend(
                frames.chunks(channels).map(|frame| frame.iter().sum::<f32>() / channels as f32),
            );
            fits(part.mono.len() as u64, part.rate)?;
        }
    }
    part.add_to(&mut sound)?;
    damage.filter(|_| sound.duration().is_zero()).map_or(Ok(sound), |cause| Err(cause.into()))
}

/// Samples of one rate.
#[derive(Default)]
struct Part {
    rate: u32,
    mono: Vec<f32>,
}

impl Part {
    fn add_to(self, sound: &mut Sound) -> Result<(), Fault> {
        sound.append(Sound::resampled(&self.mono, self.rate)).ok_or(Fault::TooLarge)
    }
}

fn fits(frames: u64, rate: u32) -> Result<(), Fault> {
    if rate == 0 {
        return Err(say::NO_RATE.into());
    }
    let fits = frames <= (MAX_BYTES / size_of::<f32>()) as u64
        && Sound::can_last(frames as f64 / f64::from(rate));
    fits.then_some(()).ok_or(Fault::TooLarge)
}

/// Only the format and the samples, with true lengths: a file written to a pipe can only guess them.
fn plain_wav(bytes: &[u8]) -> Vec<u8> {
    let (mut plain, mut rest) = (b"RIFF    WAVE".to_vec(), bytes.get(12..).unwrap_or_default());
    while let Some((&[id @ .., a, b, c, d], after)) = rest.split_first_chunk::<8>() {
        let length = match u32::from_le_bytes([a, b, c, d]) as usize {
            0 if id == *b"data" && bytes[4..8] == [0; 4] => after.len(),
            length => length.min(after.len()),
        };
        if matches!(&id, b"fmt " | b"data") {
            plain.extend(id.into_iter().chain((length as u32).to_le_bytes()));
            plain.extend_from_slice(&after[..length]);
            plain.resize(plain.len().next_multiple_of(2), 0);
        }
        rest = after.get(length.next_multiple_of(2)..).unwrap_or_default();
    }
    let length = plain.len() as u32 - 8;
    plain[4..8].copy_from_slice(&length.to_le_bytes());
    plain
}
