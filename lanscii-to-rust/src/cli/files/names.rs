//! What the name of a file says of it. Notepad adds `.txt`, and Windows keeps any letter case.

use std::ffi::OsStr;
use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use crate::Language;

#[derive(Clone, Copy, PartialEq)]
pub enum Half {
    Input,
    Output,
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|own| extensions.iter().any(|each| own.eq_ignore_ascii_case(each)))
}

pub fn is_text(path: &Path) -> bool {
    has_extension(path, &["txt"])
}

pub fn is_archive(path: &Path) -> bool {
    has_extension(path, &["zip", "rar", "7z", "tar", "gz", "tgz", "bz2", "xz", "zst"])
}

/// Its last part, less a `.txt`.
fn as_meant(path: &Path) -> &Path {
    if is_text(path) { path.file_stem() } else { path.file_name() }.unwrap_or_default().as_ref()
}

pub fn language(path: &Path) -> Option<Language> {
    Language::of_path(as_meant(path))
}

/// Its last part, less the extension that tells what it is.
pub fn stem(path: &Path) -> &OsStr {
    as_meant(path).file_stem().unwrap_or_default()
}

/// Which of a case's files it is.
pub fn half(path: &Path) -> Option<Half> {
    let halves = [("in", Half::Input), ("out", Half::Output)];
    halves
        .into_iter()
        .find(|(extension, _)| has_extension(as_meant(path), &[extension]))
        .map(|(_, half)| half)
}

/// Sorts as a dictionary does, whatever the accents and the case, with `ñ` after `n` and `2` before `10`.
pub fn dictionary_key(name: &OsStr) -> Vec<(u8, usize, Vec<u8>)> {
    let mut letters = String::new();
    for character in name.to_string_lossy().to_lowercase().nfc() {
        match (character, deunicode::deunicode_char(character)) {
            ('ñ', _) => letters += "n~",
            (_, Some(plain)) => letters += &plain.to_lowercase(),
            (_, None) => letters.push(character),
        }
    }
    let runs = letters.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit());
    // Signs come first, then numbers, then letters.
    runs.map(|run| {
        let rank = u8::from(run[0].is_ascii_digit())
            + 2 * u8::from(matches!(run[0], b'a'..=b'z' | b'~'..));
        let value = &run[run.iter().take_while(|&&digit| digit == b'0').count()..];
        (rank, value.len(), value.to_vec())
    })
    .collect()
}
