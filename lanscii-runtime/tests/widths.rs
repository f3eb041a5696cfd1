//! The table of widths is made from the unicode-width crate and Unicode's properties, and held against
//! that crate and Unicode's emoji sequences. `INSTA_UPDATE=always` writes it anew.

use lanscii_runtime::Canvas;
use lanscii_runtime::support::{text, width_of};
use unicode_properties::{GeneralCategory, UnicodeEmoji, UnicodeGeneralCategory};
use unicode_width::{UNICODE_VERSION, UnicodeWidthChar, UnicodeWidthStr};

fn width(character: char) -> usize {
    match character.width().unwrap_or(0) {
        0 => usize::from(character.general_category() == GeneralCategory::SpacingMark),
        width => width.min(2),
    }
}

/// As `columns.rs` reads them.
fn properties(base: char) -> usize {
    if !base.is_emoji_char() {
        return width(base);
    }
    let with = |next: char| String::from_iter([base, next]).width();
    let is_picture =
        !matches!(base, '\0'..='\x7f' | '\u{1f1e6}'..='\u{1f1ff}' | '\u{1f3fb}'..='\u{1f3ff}');
    let flags = [is_picture, with('\u{fe0e}') != with('\u{fe0f}'), with('\u{1f3fb}') == 2];
    width(base)
        | flags
            .iter()
            .zip([4, 8, 16])
            .map(|(&is_set, bit)| usize::from(is_set) * bit)
            .sum::<usize>()
}

#[test]
fn the_table_is_that_of_unicode_width() {
    let mut runs: Vec<_> = ('\0'..=char::MAX).map(|c| (c as usize, properties(c))).collect();
    runs.dedup_by_key(|run| run.1);
    let entries: Vec<_> =
        runs.iter().map(|(code, properties)| format!("{:#x},", code << 5 | properties)).collect();
    let lines: String = entries.chunks(9).map(|line| format!("    {}\n", line.join(" "))).collect();
    let (major, minor, _) = UNICODE_VERSION;
    assert_eq!(u64::from(major), unicode_properties::UNICODE_VERSION.0);
    let table = format!(
        "//! The columns of each code point in Unicode {major}.{minor}. `tests/widths.rs` writes this file.\n\n\
         /// Where each run starts, times 32, plus the properties that `columns.rs` names.\n\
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
fn every_base_has_its_columns_and_prints_as_itself() {
    let bases =
        ('\0'..=char::MAX).filter(|&c| width(c) > 0 && !matches!(c, '\u{2028}' | '\u{2029}'));
    // The dots keep flags and skin tones apart.
    let text: String = bases
        .flat_map(|base| [base].into_iter().chain(base.is_emoji_char().then_some('.')))
        .collect();
    let canvas = Canvas::from_text(&text).unwrap();
    assert_eq!(canvas.width(), text.chars().map(width).sum());
    assert!(canvas.to_string() == text);
}

/// Some are told from their bytes alone.
#[test]
fn a_literal_has_the_columns_of_its_bases() {
    for base in (' '..'\u{3000}').filter(|&c| width(c) > 0) {
        let widths = [format!("{base}"), format!("{base}.")].map(|row| width_of(text(&row)));
        assert_eq!(widths, [0, 1].map(|more| width(base) as i32 + more), "{base:?}");
    }
}

#[track_caller]
fn assert_one_character(text: &str, columns: usize) {
    let canvas = Canvas::from_text(&format!("a{text}b")).unwrap();
    assert_eq!(
        (canvas.width() - 2, canvas.mirror().to_string()),
        (columns, format!("b{text}a")),
        "{text:?}"
    );
}

#[test]
fn every_emoji_is_one_character_of_two_columns() {
    let all =
        emojis::iter().flat_map(|emoji| emoji.skin_tones().into_iter().flatten().chain([emoji]));
    assert!(all.inspect(|emoji| assert_one_character(emoji.as_str(), 2)).count() > 3000);
}

#[test]
fn a_base_with_a_mark_has_the_columns_of_its_string() {
    let bases = ('\u{2000}'..'\u{3400}')
        .chain('\u{1f000}'..'\u{1fb00}')
        .filter(|base| base.is_emoji_char());
    for base in bases.chain("1#é‘”日ก한".chars()) {
        for text in ['\u{fe0e}', '\u{fe0f}', '\u{fe01}', '\u{301}', '\u{200e}']
            .map(|mark| String::from_iter([base, mark]))
        {
            assert_one_character(&text, text.width());
        }
    }
    assert_eq!(Canvas::from_text("বাংলা").unwrap().width(), 5);
}
