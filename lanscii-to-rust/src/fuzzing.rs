//! The tools that only the command and their fuzz targets may reach.

use crate::source::Source;
use crate::{Language, art};

/// As `lanscii fmt`.
pub fn format(bytes: &[u8], language: Language) -> Option<String> {
    art::format::format(&Source::decode("", bytes), language).ok()
}

/// As `lanscii import`, after the text that the picture was read as.
pub fn import(name: &str, bytes: &[u8], as_literal: bool) -> (String, Option<String>) {
    let picture = Source::decode(name, bytes);
    (picture.text.to_string(), art::import::import(&picture, as_literal, None).ok())
}
