//! Settings for programs that draw, play or use chance.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use crate::inputs::Inputs;
use crate::message::{Locale, Message};
use crate::say;

/// Settings for programs that draw, play, use colour or use chance. Others ignore them.
///
/// ```
/// let mut options = lanscii_runtime::RunOptions::default();
/// options.seed = Some(7);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RunOptions {
    /// How many frames to draw, instead of going on until the window is closed.
    pub frames: Option<u32>,
    /// Where frames go instead of a window: an animated `.gif`, or a folder of PNG files for a
    /// path that has no extension or ends in `/`. It needs `frames`.
    pub record: Option<PathBuf>,
    /// A WAV file for the sound, instead of the speakers.
    pub record_sound: Option<PathBuf>,
    /// Makes random numbers repeatable.
    pub seed: Option<u64>,
    /// Whether pictures on standard output get their exact colour codes, or none. By default a
    /// terminal gets those that it and the environment allow.
    pub color: Option<bool>,
}

impl RunOptions {
    pub(crate) fn parse(
        mut arguments: impl Iterator<Item = OsString>,
        inputs: &mut Inputs,
        locale: &mut Locale,
    ) -> Result<Self, Message> {
        let mut options = Self::default();
        while let Some(argument) = arguments.next() {
            let argument = argument.to_string_lossy();
            let (flag, attached) = argument
                .split_once('=')
                .map_or((&*argument, None), |(flag, value)| (flag, Some(value)));
            let mut value = || {
                attached
                    .map(OsString::from)
                    .or_else(|| arguments.next())
                    .ok_or(say::flag_needs_value(&flag))
            };
            let not_a_number = |_| say::flag_needs_number(&flag);
            match flag {
                "--frames" => {
                    options.frames = Some(value()?.to_string_lossy().parse().map_err(not_a_number)?)
                }
                "--seed" => {
                    options.seed = Some(value()?.to_string_lossy().parse().map_err(not_a_number)?)
                }
                "--set" => inputs.set(&value()?.to_string_lossy())?,
                "--locale" => match value()?.to_str() {
                    Some(name @ ("en" | "es")) => *locale = Locale::named(name),
                    _ => return Err(say::WHICH_LOCALES),
                },
                "--color" => match value()?.to_str() {
                    Some(when @ ("auto" | "always" | "never")) => {
                        options.color = (when != "auto").then_some(when == "always")
                    }
                    _ => return Err(say::WHEN_TO_COLOUR),
                },
                "--record" => options.record = Some(value()?.into()),
                "--record-sound" => options.record_sound = Some(value()?.into()),
                _ => return Err(say::unexpected_argument(&argument)),
            }
        }
        options.problem().map_or(Ok(options), Err)
    }

    /// Why these settings do not go together, if they do not.
    #[doc(hidden)]
    pub fn problem(&self) -> Option<Message> {
        let sound = self.record_sound.as_ref().and_then(|path| path.extension());
        let others = ["mp3", "ogg", "flac", "opus", "m4a", "aac", "aiff", "gif", "png", "dib"];
        if sound.is_some_and(|sound| others.iter().any(|other| sound.eq_ignore_ascii_case(other))) {
            return Some(say::ONLY_WAV);
        }
        match film_format(self.record.as_ref()?) {
            _ if self.frames.is_none() => Some(say::RECORD_NEEDS_FRAMES),
            Some(extension) if !extension.eq_ignore_ascii_case("gif") => Some(say::RECORD_FORMATS),
            _ => None,
        }
    }
}

/// A recording's extension, unless it names a folder.
pub(crate) fn film_format(path: &Path) -> Option<&OsStr> {
    let is_folder = path.to_string_lossy().ends_with(std::path::is_separator) || path.is_dir();
    path.extension().filter(|_| !is_folder)
}
