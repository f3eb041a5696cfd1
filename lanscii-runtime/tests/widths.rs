//! The table of widths is made from the unicode-width crate. `INSTA_UPDATE=always` writes it anew.

use lanscii_runtime::Canvas;
use unicode_width::{UNICODE_VERSION, UnicodeWidthChar};

fn width(character: char) -> usize {
    character.width().filter(|&width| width <= 2).unwrap_or(0)
}

#[test]
fn the_table_is_that_of_unicode_width() {
    let mut runs: Vec<_> = ('\0'..=char::MAX).map(|c| (c as usize, width(c))).collect();
    runs.dedup_by_key(|run| run.1);
    let entries: Vec<_> =
        runs.iter().map(|(code, width)| format!("{:#x},", code << 2 | width)).collect();
    let lines: String = entries.chunks(9).map(|line| format!("    {}\n", line.join(" "))).collect();
    let (major, minor, _) = UNICODE_VERSION;
    let table = format!(
        "//! The columns of each character in Unicode {major}.{minor}. `tests/widths.rs` writes this file.\n\n\
         /// Where each run of one width starts, times four, plus that width.\n\
         #[rustfmt::skip]\npub(super) static WIDTHS: [u32; {}] = [\n{lines}];\n",
        runs.len()
    );
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/src/canvas/characters/widths.rs");
    if std::env::var("INSTA_UPDATE").is_ok_and(|when| when == "always") {
        std::fs::write(path, &table).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap().replace("\r\n", "\n") == table);
}

#[test]
fn every_character_has_its_columns_and_prints_as_itself() {
    let (shown, refused): (String, String) = ('\0'..=char::MAX).partition(|&c| width(c) > 0);
    let canvas = Canvas::from_text(&shown).unwrap();
    assert_eq!(canvas.width(), shown.chars().map(width).sum());
    assert!(canvas.to_string() == shown);
    for character in refused.chars().filter(|&c| c != '\n') {
        let error = Canvas::from_text(&format!("日{character}.")).unwrap_err();
        assert_eq!(error.position().column, 2, "{character:?}");
    }
}
