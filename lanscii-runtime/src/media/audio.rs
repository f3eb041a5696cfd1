//! Sound from WAV, MP3 and Ogg Vorbis files.

use std::io::{Cursor, ErrorKind};

use symphonia::core::errors::Error;
use symphonia::core::formats::TrackType;
use symphonia::core::io::MediaSourceStream;

use super::format::{Fault, Medium};
use super::sound::Sound;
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
    let track = reader.default_track(TrackType::Audio).ok_or(say::NO_SOUND)?;
    let codec = track.codec_params.as_ref().and_then(|codec| codec.audio()).ok_or(say::NO_SOUND)?;
    let (id, rate) = (track.id, codec.sample_rate.filter(|&rate| rate > 0).ok_or(say::NO_RATE)?);
    let fits = |frames: u64| {
        let fits = frames <= (MAX_BYTES / size_of::<f32>()) as u64
            && Sound::can_last(frames as f64 / f64::from(rate));
        fits.then_some(()).ok_or(Fault::TooLarge)
    };
    fits(track.num_frames.unwrap_or(0))?;

    let mut decoder =
        symphonia::default::get_codecs().make_audio_decoder(codec, &Default::default())?;
    let (mut mono, mut frames, mut damage) = (Vec::new(), Vec::<f32>::new(), None);
    loop {
        let packet = match reader.next_packet() {
            Ok(Some(packet)) if packet.track_id != id => continue,
            Ok(Some(packet)) => packet,
            Ok(None) | Err(Error::ResetRequired) => break,
            Err(Error::IoError(cause)) if cause.kind() == ErrorKind::UnexpectedEof => break,
            Err(cause) => return Err(cause.into()),
        };
        // As any player does, it passes over a packet that is damaged.
        let Ok(decoded) = decoder.decode(&packet).map_err(|cause| damage = Some(cause)) else {
            continue;
        };
        decoded.copy_to_vec_interleaved(&mut frames);
        let channels = decoded.spec().channels().count().max(1);
        mono.extend(
            frames.chunks(channels).map(|frame| frame.iter().sum::<f32>() / channels as f32),
        );
        fits(mono.len() as u64)?;
    }
    damage
        .filter(|_| mono.is_empty())
        .map_or_else(|| Ok(Sound::resampled(&mono, rate)), |cause| Err(cause.into()))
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
