//! Media files, told apart by their content and never by their name.

use std::fs::File;
use std::io::Read;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::{Error, MAX_BYTES, Result};

/// Why a file cannot be decoded.
pub enum Fault {
    TooLarge,
    Damaged(String),
}

impl<E: std::fmt::Display> From<E> for Fault {
    fn from(cause: E) -> Self {
        Self::Damaged(cause.to_string())
    }
}

pub struct Medium {
    pub noun: &'static str,
    /// Their usual extensions.
    pub formats: &'static [&'static str],
}

impl Medium {
    /// `decode` gets the file's format and its bytes.
    pub fn read<T>(
        &self,
        path: &str,
        decode: impl FnOnce(&str, Vec<u8>) -> Result<T, Fault>,
    ) -> Result<T> {
        let decoded = self.load(path).and_then(|(format, bytes)| {
            // A decoder that trips over a damaged file must not take the program with it.
            let decoded = catch_unwind(AssertUnwindSafe(|| decode(format, bytes)));
            decoded.unwrap_or_else(|_| Err("it is damaged".into()))
        });
        decoded.map_err(|fault| match fault {
            Fault::TooLarge => Error::too_large(format_args!("the {} `{path}`", self.noun)),
            Fault::Damaged(cause) => {
                Error::about_file(&format!("read the {}", self.noun), path.as_ref(), cause)
            }
        })
    }

    fn load(&self, path: &str) -> Result<(&'static str, Vec<u8>), Fault> {
        let (file, mut bytes) = (File::open(path)?, Vec::new());
        (&file).take(4096).read_to_end(&mut bytes)?;
        let format = match bytes[..] {
            // `infer` knows only one of the ways in which an MPEG frame can start.
            [0xff, second, ..] if second & 0xe6 == 0xe2 => Some("mp3"),
            _ => infer::get(&bytes).map(|known| known.extension()),
        };
        let Some(format) = format.filter(|format| self.formats.contains(format)) else {
            let found = format.map_or("unknown".to_owned(), str::to_uppercase);
            return Err(format!(
                "its format is {found}; these can be read: {}",
                self.formats.join(", ").to_uppercase()
            )
            .into());
        };
        if file.metadata()?.len() <= MAX_BYTES as u64 {
            file.take(MAX_BYTES as u64).read_to_end(&mut bytes)?;
            return Ok((format, bytes));
        }
        Err(Fault::TooLarge)
    }
}
