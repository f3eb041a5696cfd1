//! Pictures as string literals, which Lanscii spells as Rust does.

/// A Rust string literal for some cells: a raw one if it can be, so that art shows as it is.
pub fn rust_string(text: &str) -> String {
    let hashes = |after: &str| 1 + after.len() - after.trim_start_matches('#').len();
    match text.split('"').skip(1).map(hashes).max().unwrap_or(0) {
        count @ ..=255 if !text.contains(is_unseen) => {
            format!("r{0}\"{text}\"{0}", "#".repeat(count))
        }
        _ => format!("\"{}\"", text.chars().map(escaped).collect::<String>()),
    }
}

fn escaped(character: char) -> String {
    match character {
        '\\' | '"' | '\0'..='\t' => character.escape_default().collect(),
        '\x1b' => r"\x1b".into(),
        _ if is_unseen(character) => character.escape_unicode().collect(),
        _ => character.into(),
    }
}

/// Clippy refuses the invisible spaces.
fn is_unseen(character: char) -> bool {
    character.is_control() && character != '\n'
        || matches!(character, '\u{200b}' | '\u{2060}' | '\u{feff}')
}
