//! Reading and writing whole files.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use super::decode;
use crate::{Error, MAX_BYTES, Result};

/// The text of a file, in any of the forms that source files may have.
pub fn read_text(path: &str) -> Result<String> {
    let too_large = || Error::too_large(format_args!("the text of `{path}`"));
    let mut bytes = Vec::new();
    if fs::metadata(path).is_ok_and(|file| file.len() > MAX_BYTES as u64) {
        return Err(too_large());
    }
    let read =
        File::open(path).and_then(|file| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|cause| Error::about_file("read", path.as_ref(), cause))?;
    let text = Some(bytes).filter(|bytes| bytes.len() <= MAX_BYTES).map(|bytes| decode(&bytes));
    match text.filter(|text| text.len() <= MAX_BYTES).ok_or_else(too_large)? {
        text if text.contains('\0') => {
            Err(Error::about_file("read", path.as_ref(), "it is not a text file"))
        }
        text => Ok(text),
    }
}

/// Replaces a file with some text, all at once or not at all.
pub fn write_text(text: &str, path: &str) -> Result<()> {
    replace_file(path.as_ref(), text.as_bytes(), false)
        .map_err(|cause| Error::about_file("write", path.as_ref(), cause))
}

/// Replaces a file all at once or not at all.
pub fn replace_file(path: &Path, contents: &[u8], executable: bool) -> io::Result<()> {
    // A link stays a link, and a device a device.
    let path = &fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(path).ok();
    match &old {
        Some(old) if !old.is_file() => return fs::write(path, contents),
        Some(old) if old.permissions().readonly() => {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
        }
        _ => {}
    }
    let (mut file, temporary) = create_beside(path, executable)?;
    let written = file.write_all(contents).and_then(|()| match old.filter(|_| !executable) {
        Some(old) => file.set_permissions(old.permissions()),
        None => Ok(()),
    });
    drop(file);
    written
        .and_then(|()| fs::rename(&temporary, path))
        .inspect_err(|_| drop(fs::remove_file(&temporary)))
}

fn create_beside(path: &Path, _executable: bool) -> io::Result<(File, PathBuf)> {
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, if _executable { 0o777 } else { 0o666 });
    let mut attempt = 0;
    loop {
        let temporary = path.with_file_name(format!(".lanscii-{}-{attempt}", std::process::id()));
        match options.write(true).create_new(true).open(&temporary) {
            Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => attempt += 1,
            opened => return opened.map(|file| (file, temporary)),
        }
    }
}

impl Error {
    pub(crate) fn about_file(action: &str, path: &Path, cause: impl std::fmt::Display) -> Self {
        Self::new(crate::ErrorKind::Io, format!("cannot {action} `{}`: {cause}", path.display()))
    }
}
