//! Settings for programs that draw, play or use chance.

use std::ffi::OsString;
use std::path::PathBuf;

use crate::inputs::Inputs;

pub(crate) const USAGE: &str = "\
Options:
  --frames N               Stop after N frames
  --record PATH            Draw into an animated .gif, or a folder of PNG files, without waiting
  --record-sound FILE.wav  Capture the sound instead of playing it
  --seed N                 Make random numbers repeatable
";

/// Settings for programs that draw, play or use chance. Others ignore them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RunOptions {
    /// How many frames to draw, instead of going on until the window is closed.
    pub frames: Option<u32>,
    /// Where frames go instead of a window: an animated `.gif`, or a folder of PNG files for a
    /// path without an extension. It needs `frames`.
    pub record: Option<PathBuf>,
    /// A WAV file for the sound, instead of the speakers.
    pub record_sound: Option<PathBuf>,
    /// Makes random numbers repeatable.
    pub seed: Option<u64>,
}

impl RunOptions {
    pub(crate) fn parse(
        mut arguments: impl Iterator<Item = OsString>,
        inputs: &mut Inputs,
    ) -> Result<Self, String> {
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
                    .ok_or(format!("`{flag}` needs a value"))
            };
            let not_a_number = |_| format!("`{flag}` needs a whole number that is not negative");
            match flag {
                "--frames" => {
                    options.frames = Some(value()?.to_string_lossy().parse().map_err(not_a_number)?)
                }
                "--seed" => {
                    options.seed = Some(value()?.to_string_lossy().parse().map_err(not_a_number)?)
                }
                "--set" => inputs.set(&value()?.to_string_lossy())?,
                "--record" => options.record = Some(value()?.into()),
                "--record-sound" => options.record_sound = Some(value()?.into()),
                _ => return Err(format!("unexpected argument `{argument}`")),
            }
        }
        options.problem().map_or(Ok(options), |problem| Err(problem.to_owned()))
    }

    /// Why these settings do not go together, if they do not.
    #[doc(hidden)]
    pub fn problem(&self) -> Option<&'static str> {
        let sound = self.record_sound.as_ref().and_then(|path| path.extension());
        let others = ["mp3", "ogg", "flac", "opus", "m4a", "aac", "aiff", "gif", "png", "dib"];
        if sound.is_some_and(|sound| others.iter().any(|other| sound.eq_ignore_ascii_case(other))) {
            return Some("`--record-sound` writes only WAV: end the name in `.wav`");
        }
        match self.record.as_ref()?.extension() {
            _ if self.frames.is_none() => {
                Some("`--record` needs `--frames N`, to know when to stop")
            }
            Some(extension) if !extension.eq_ignore_ascii_case("gif") => {
                Some("`--record` takes a `.gif` file, or a folder without an extension")
            }
            _ => None,
        }
    }
}
