//! Reading sources and replacing files, for the routes that touch the disk.

use std::io::{self, Read};

use crate::source::Source;

/// Reads one byte past the size limit at most, so that an endless input is refused too.
pub fn read_source(input: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.take(Source::MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Replaces a file all at once or not at all, and leaves one alone that is already right.
#[cfg(feature = "translate")]
pub fn replace(path: &std::path::Path, contents: &[u8], executable: bool) -> io::Result<()> {
    use std::fs;
    use std::io::Write;

    // A link stays a link.
    let path = &fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(path).ok();
    match &old {
        Some(old) if !old.is_file() => return fs::write(path, contents),
        Some(old)
            if old.len() == contents.len() as u64
                && fs::read(path).is_ok_and(|old| old == contents) =>
        {
            return Ok(());
        }
        Some(old) if old.permissions().readonly() => {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
        }
        _ => {}
    }
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(".".as_ref());
    let mut file = tempfile::Builder::new().prefix(".lanscii-").make_in(folder, |temporary| {
        let mut options = fs::File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(
            &mut options,
            if executable { 0o777 } else { 0o666 },
        );
        options.write(true).create_new(true).open(temporary)
    })?;
    file.as_file_mut().write_all(contents)?;
    if let Some(old) = old.filter(|_| !executable) {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.persist(path).map(drop).map_err(|failure| failure.error)
}
