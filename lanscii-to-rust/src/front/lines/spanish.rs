//! Names with accents.

use std::borrow::Cow;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::front::shared::lexer::Lexicon;

pub const LEXICON: Lexicon = Lexicon {
    line_comment: Some("//"),
    starts_name: |c| c == '_' || unicode_ident::is_xid_start(c),
    continues_name: unicode_ident::is_xid_continue,
    normalise,
    has_reals: true,
    has_lines: true,
    ..Lexicon::PLAIN
};

/// An accent may be typed as part of its letter or after it, and that must make no difference.
pub fn normalise(word: &str) -> Cow<'_, str> {
    if word.is_ascii() || is_nfc(word) { word.into() } else { word.nfc().collect() }
}
