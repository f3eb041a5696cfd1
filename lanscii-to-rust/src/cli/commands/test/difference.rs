//! Where two outputs first differ, shown so that nothing about it is invisible.

use std::path::Path;

use lanscii_runtime::support::columns;

use crate::cli::say;
use crate::diagnostic::{Message, ToMessage};

/// How many characters are shown on each side of the difference.
const CONTEXT: usize = 36;

pub fn first_difference(expected: &str, found: &str) -> Option<Message> {
    if expected == found {
        return None;
    }
    let alike = expected.bytes().zip(found.bytes()).take_while(|(a, b)| a == b).count();
    let before = &expected[..expected.floor_char_boundary(alike)];
    let start = before.rfind('\n').map_or(0, |newline| newline + 1);
    let column = before[start..].chars().count();
    let skipped = column.saturating_sub(CONTEXT);
    let [expected, found] = [expected, found].map(|text| line(&text[start..], skipped));
    let lead = visible(&String::from_iter(before[start..].chars().skip(skipped)));
    let indent = " ".repeat(lead.chars().map(columns).sum::<usize>() + usize::from(skipped > 0));
    Some(say::difference(
        &(before.matches('\n').count() + 1),
        &(column + 1),
        &expected,
        &found,
        &indent,
    ))
}

/// The first line of a text, from a character on.
fn line(text: &str, skipped: usize) -> Message {
    let Some(line) = text.split_inclusive('\n').next() else { return say::END_OF_OUTPUT };
    let cells = line.strip_suffix('\n').unwrap_or(line);
    let words = cells.trim_end_matches(' ');
    let mut characters =
        words.chars().chain(cells[words.len()..].chars().map(|_| '·')).skip(skipped);
    let shown = visible(&String::from_iter(characters.by_ref().take(2 * CONTEXT)));
    let end = match characters.next() {
        Some(_) => "…".to_message(),
        None if cells == line => say::NO_NEWLINE,
        None => "↵".to_message(),
    };
    Message::joined([if skipped > 0 { "…" } else { "" }.to_message(), shown.to_message(), end], &"")
}

/// A stranger's text must not drive the terminal, nor hide behind a look-alike of the space.
pub fn visible(text: &str) -> String {
    let is_plain =
        |character: char| character == ' ' || columns(character) > 0 && !character.is_whitespace();
    text.chars()
        .map(
            |each| {
                if is_plain(each) { each.to_string() } else { each.escape_default().to_string() }
            },
        )
        .collect()
}

pub fn visible_path(path: &Path) -> String {
    visible(&path.to_string_lossy())
}
