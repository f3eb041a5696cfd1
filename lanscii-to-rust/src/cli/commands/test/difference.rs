//! Where two outputs first differ, shown so that nothing about it is invisible.

use std::path::Path;

use lanscii_runtime::Canvas;
use lanscii_runtime::support::{Control, Event, columns, read_cells};

use crate::art::style::{color_name, effects};
use crate::cli::say;
use crate::diagnostic::{Message, ToMessage};

/// How many characters are shown on each side of the difference.
const CONTEXT: usize = 36;

pub fn first_difference(expected: &str, found: &str) -> Option<Message> {
    if expected == found {
        return None;
    }
    let named = [expected, found].map(with_styles_named);
    let [expected, found] =
        if named[0] == named[1] { [expected, found] } else { [&*named[0], &named[1]] };
    let alike = expected.bytes().zip(found.bytes()).take_while(|(a, b)| a == b).count();
    let before = &expected[..expected.floor_char_boundary(alike)];
    let start = before.rfind('\n').map_or(0, |newline| newline + 1);
    let column = before[start..].chars().count();
    let skipped = column.saturating_sub(CONTEXT);
    let [expected, found] = [expected, found].map(|text| line(&text[start..], skipped));
    let lead = visible(&String::from_iter(before[start..].chars().skip(skipped)));
    let indent = " ".repeat(lead.chars().map(columns).sum::<usize>() + usize::from(skipped > 0));
    // The names of styles take no columns.
    let cells: usize =
        before[start..].split(['⟦', '⟧']).step_by(2).map(|part| part.chars().count()).sum();
    Some(say::difference(
        &(before.matches('\n').count() + 1),
        &(cells + 1),
        &expected,
        &found,
        &indent,
    ))
}

/// With each colour code in Lanscii's words, such as `⟦bold red on blue⟧`.
fn with_styles_named(text: &str) -> String {
    let (mut named, mut done) = (String::new(), 0);
    read_cells(text, &mut |event| {
        let Event::Control(Control::ColorCode, at) = event else { return };
        let sample = Canvas::from_text(&format!("{} ", &text[at.clone()])).unwrap_or_default();
        let style = sample.style_at(0, 0).unwrap_or_default();
        let colors = style
            .color
            .map(color_name)
            .into_iter()
            .chain(style.background.map(|color| format!("on {}", color_name(color))));
        let words = Vec::from_iter(effects(&style).map(str::to_owned).chain(colors)).join(" ");
        named.extend([
            &text[done..at.start],
            "⟦",
            if words.is_empty() { "plain" } else { &words },
            "⟧",
        ]);
        done = at.end;
    });
    named + &text[done..]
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
