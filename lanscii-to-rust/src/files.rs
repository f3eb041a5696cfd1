//! Reading sources and replacing files, for the routes that touch the disk.

use std::io::{self, Read};

use crate::source::Source;

/// Reads one byte past the size limit at most, so that an endless input is refused too.
pub fn read_source(input: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.take(Source::MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Replaces a file all at once or not at all, making its folder if needed. One that is already
/// right is left alone, so that nothing rebuilds because of it.
#[cfg(feature = "translate")]
pub fn replace(path: &std::path::Path, contents: &[u8], executable: bool) -> io::Result<()> {
    use std::fs;

    use lanscii_runtime::support::{is_stored, replace_file};

    let same_size = fs::metadata(path).is_ok_and(|old| old.len() == contents.len() as u64);
    if same_size && is_stored(path) && fs::read(path).is_ok_and(|old| old == contents) {
        return Ok(());
    }
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    replace_file(path, contents, executable)
}
