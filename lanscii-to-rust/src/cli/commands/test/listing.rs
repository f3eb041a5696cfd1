//! What a folder holds, in order.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use crate::cli::files::names;

pub fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort_by_cached_key(|path| {
        let name =
            if path.is_dir() { path.file_name().unwrap_or_default() } else { names::stem(path) };
        (names::dictionary_key(name), path.clone())
    });
    Ok(paths)
}

/// Also what macOS puts into every archive, and Windows into folders.
pub fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| {
        name.as_encoded_bytes().starts_with(b".")
            || ["__MACOSX", "Thumbs.db", "desktop.ini"]
                .iter()
                .any(|each| name.eq_ignore_ascii_case(each))
    })
}

/// Such as a FIFO, which nobody may ever write to.
pub fn is_special(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|found| !found.is_file() && !found.is_dir())
}

/// One spelling for all that name a file, which need not exist.
pub fn real(path: &Path) -> PathBuf {
    let in_its_folder = || {
        Some(fs::canonicalize(Path::new(".").join(path.parent()?)).ok()?.join(path.file_name()?))
    };
    fs::canonicalize(path).ok().or_else(in_its_folder).unwrap_or_else(|| path.into())
}
