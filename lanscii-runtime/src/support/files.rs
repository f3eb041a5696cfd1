//! Reading and writing whole files.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use super::replace::is_standard_output;
use super::{Console, replace_file};
use crate::decode::decode;
use crate::message::Message;
use crate::{Error, MAX_BYTES, Result, say};

/// The text of a file, in any of the forms that source files may have.
pub fn read_text(path: &str) -> Result<String> {
    let too_large = || Error::too_large(say::text_of(&path));
    let mut bytes = Vec::new();
    if fs::metadata(path).is_ok_and(|file| file.len() > MAX_BYTES as u64) {
        return Err(too_large());
    }
    let read =
        File::open(path).and_then(|file| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|cause| Error::about_file(say::READ, path.as_ref(), say::cause(&cause)))?;
    text_of(&bytes, path)
}

fn text_of(bytes: &[u8], path: &str) -> Result<String> {
    let too_large = || Error::too_large(say::text_of(&path));
    let text = Some(bytes).filter(|bytes| bytes.len() <= MAX_BYTES).map(decode);
    match text.filter(|text| text.len() <= MAX_BYTES).ok_or_else(too_large)? {
        text if text.contains('\0') => {
            Err(Error::about_file(say::READ, path.as_ref(), say::NOT_TEXT))
        }
        text => Ok(text),
    }
}

/// Replaces a file with some text, all at once or not at all.
pub fn write_text(text: &str, path: &str) -> Result<()> {
    replace_file(path.as_ref(), text.as_bytes(), false)
        .map_err(|cause| Error::cannot_write(path.as_ref(), cause))
}

impl Console<'_> {
    /// [`read_text`], as a running program does it.
    pub fn read_text(&mut self, path: &str) -> Result<String> {
        let Some(sandbox) = self.sandbox else { return read_text(path) };
        let bytes = sandbox
            .file(path)
            .ok_or_else(|| Error::about_file(say::READ, path.as_ref(), say::NOT_GIVEN))?;
        self.loaded_bytes += bytes.len();
        text_of(&bytes, path)
    }

    /// [`write_text`], after what the program has printed, which may be going to the same place.
    pub fn write_text(&mut self, text: &str, path: &str) -> Result<()> {
        if self.sandbox.is_some() {
            return Err(Error::about_file(say::WRITE, path.as_ref(), say::NO_WRITING));
        }
        self.flush()?;
        let path = path.as_ref();
        replace_file(path, text.as_bytes(), false).map_err(|cause| {
            if is_standard_output(path) {
                self.lose_output(cause)
            } else {
                Error::cannot_write(path, cause)
            }
        })
    }
}

impl Error {
    pub(crate) fn cannot_write(path: &Path, cause: std::io::Error) -> Self {
        Self::about_file(say::WRITE, path, say::cause(&cause))
    }

    pub(crate) fn about_file(action: Message, path: &Path, cause: Message) -> Self {
        const MAX_QUOTED: usize = 1000;
        // A program may take a text of any length for a name.
        let name = path.to_string_lossy();
        let name = name
            .char_indices()
            .nth(MAX_QUOTED)
            .map_or(name.to_string(), |(end, _)| format!("{}…", &name[..end]));
        Self::new(crate::ErrorKind::Io, say::cannot_use_file(&action, &name, &cause))
    }
}
