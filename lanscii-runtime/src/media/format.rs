//! Media files, told apart by their content and never by their name.

use std::fs::File;
use std::io::Read;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::message::{Message, ToMessage};
use crate::sandbox::Sandbox;
use crate::{Error, MAX_BYTES, Result, say};

/// Why a file cannot be decoded.
pub enum Fault {
    TooLarge,
    Damaged(Message),
}

impl<E: ToMessage> From<E> for Fault {
    fn from(cause: E) -> Self {
        Self::Damaged(cause.to_message())
    }
}

pub struct Medium {
    pub noun: Message,
    /// Their usual extensions.
    pub formats: &'static [&'static str],
}

impl Medium {
    /// `decode` gets the file's format and its bytes.
    pub fn read<T>(
        &self,
        path: &str,
        sandbox: Option<&dyn Sandbox>,
        decode: impl FnOnce(&str, Vec<u8>) -> Result<T, Fault>,
    ) -> Result<T> {
        let loaded = match sandbox.map(|sandbox| sandbox.file(path)) {
            Some(Some(bytes)) => self.format_of(&bytes).map(|format| (format, bytes.into_owned())),
            Some(None) => Err(say::NOT_GIVEN.into()),
            None => self.load(path),
        };
        let decoded = loaded.and_then(|(format, bytes)| {
            // A decoder that trips over a damaged file must not take the program with it.
            let decoded = catch_unwind(AssertUnwindSafe(|| decode(format, bytes)));
            decoded.unwrap_or_else(|_| Err(say::DAMAGED.into()))
        });
        decoded.map_err(|fault| match fault {
            Fault::TooLarge => Error::too_large(say::named(&self.noun, &path)),
            Fault::Damaged(cause) => Error::about_file(say::read(&self.noun), path.as_ref(), cause),
        })
    }

    fn format_of(&self, bytes: &[u8]) -> Result<&'static str, Fault> {
        let format = match bytes[..] {
            // `infer` knows only one of the ways in which an MPEG frame can start.
            [0xff, second, ..] if second & 0xe6 == 0xe2 => Some("mp3"),
            _ => infer::get(bytes).map(|known| known.extension()),
        };
        let Some(format) = format.filter(|format| self.formats.contains(format)) else {
            let found = format.map_or(say::UNKNOWN, |format| format.to_uppercase().to_message());
            return Err(say::wrong_format(&found, &self.formats.join(", ").to_uppercase()).into());
        };
        Ok(format)
    }

    fn load(&self, path: &str) -> Result<(&'static str, Vec<u8>), Fault> {
        let (file, mut bytes) = (File::open(path).map_err(|cause| say::cause(&cause))?, Vec::new());
        (&file).take(4096).read_to_end(&mut bytes)?;
        let format = self.format_of(&bytes)?;
        if file.metadata()?.len() <= MAX_BYTES as u64 {
            file.take(MAX_BYTES as u64).read_to_end(&mut bytes)?;
            return Ok((format, bytes));
        }
        Err(Fault::TooLarge)
    }
}
