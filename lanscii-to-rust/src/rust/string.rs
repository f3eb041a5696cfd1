//! Pictures as string literals, which Lanscii spells as Rust does.

/// A Rust string literal for some printable ASCII: a raw one if it can be, so that art shows as it is.
pub fn rust_string(text: &str) -> String {
    let hashes = |after: &str| 1 + after.len() - after.trim_start_matches('#').len();
    match text.split('"').skip(1).map(hashes).max().unwrap_or(0) {
        count @ ..=255 => format!("r{0}\"{text}\"{0}", "#".repeat(count)),
        _ => format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\"")),
    }
}
