//! Where each character of a string's value is written in the Rust file.

use lanscii_to_rust::embed::Excerpt;
use syn::LitStr;

pub fn excerpt(literal: &LitStr) -> Excerpt {
    let (written, value, span) =
        (literal.token().to_string(), literal.value(), literal.span().unwrap());
    let indent = span.column().saturating_sub(1);
    let raw = written.starts_with('r');
    let mut rest = written.split_once('"').map_or("", |(_, rest)| rest);
    let mut offsets = Vec::with_capacity(value.len() + 1);
    for character in value.chars().chain(['"']) {
        while let Some(continued) = rest.strip_prefix("\\\n").filter(|_| !raw) {
            rest = continued.trim_start_matches([' ', '\t', '\n', '\r']);
        }
        offsets
            .extend(std::iter::repeat_n(indent + written.len() - rest.len(), character.len_utf8()));
        let length = match rest.as_bytes() {
            [b'\\', b'x', ..] if !raw => 4,
            [b'\\', b'u', ..] if !raw => rest.find('}').map_or(0, |end| end + 1),
            [b'\\', ..] if !raw => 2,
            _ => character.len_utf8(),
        };
        rest = rest.get(length..).unwrap_or_default();
    }
    Excerpt::new(span.file(), " ".repeat(indent) + &written, span.line(), offsets)
}
