//! What must hold for any bytes, besides there being no panic, hang or overflow.

use lanscii_to_rust::{Language, Options, format, translate};

/// Whatever passes the checker becomes Rust that parses, and whatever does not gets an error.
pub fn translates(language: Language, source: &[u8]) -> Option<String> {
    match translate("fuzz", source, &Options::new().language(language).module(source.len() % 2 == 0)) {
        Ok(translation) => {
            syn::parse_file(&translation.rust).expect("generated code parses");
            Some(translation.rust)
        }
        Err(diagnostics) => {
            assert!(diagnostics.iter().any(|diagnostic| diagnostic.is_error()));
            None
        }
    }
}

/// Formatting keeps the meaning, and changes nothing the second time.
pub fn formats(language: Language, source: &[u8]) {
    let Some(formatted) = format(source, language) else { return };
    // Comments may hold anything, and an early zero byte would look like UTF-16.
    let marked = format!("\u{feff}{formatted}");
    assert_eq!(format(marked.as_bytes(), language).as_ref(), Some(&formatted));

    let without_positions = |source: &[u8]| {
        let rust = translate("fuzz", source, &Options::new().language(language)).ok()?.rust;
        // A comment may end up above another statement, and so change how that is laid out.
        let rust: String = rust.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
        Some(rust.replace(|c: char| c.is_ascii_digit() || c.is_whitespace() || ",{}".contains(c), ""))
    };
    assert_eq!(without_positions(source), without_positions(marked.as_bytes()));
}
