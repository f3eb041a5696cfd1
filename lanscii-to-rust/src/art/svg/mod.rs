//! Canvases as line art: strokes and box-drawing characters become lines, blocks become fills, and
//! text stays text.

mod boxes;
mod strokes;

use std::fmt::Write;

use boxes::Shapes;
use lanscii_runtime::Cell;
use lanscii_runtime::support::columns;

/// Of text. More would make a file that no viewer opens.
pub const MAX_BYTES: usize = 1 << 22;

/// A cell, in pixels. Characters are about twice as tall as wide.
const WIDTH: i64 = 12;
const HEIGHT: i64 = 24;
const MARGIN: i64 = 12;

/// XML readers refuse a very long attribute.
const COMMANDS_PER_PATH: usize = 2000;

/// Stands in the second column of a wide character.
const SECOND_HALF: char = '\0';

/// Draws what a program printed.
pub fn draw(printed: &str) -> String {
    let (mut words, mut shapes, mut rows) = (String::new(), Shapes::default(), Vec::new());
    for (y, row) in (0..).zip(printed.lines()) {
        let cells =
            row.chars().flat_map(|cell| [cell, SECOND_HALF].into_iter().take(columns(cell)));
        let take_shape =
            |(x, cell)| if shapes.add(cell, x * WIDTH, y * HEIGHT) { '|' } else { cell };
        let cells: Vec<_> = cells.collect();
        let seen: Vec<_> = (0..).zip(cells.iter().copied()).map(take_shape).collect();
        rows.push(take_text(&cells, &seen, y, &mut words));
    }
    let mut elements = shapes.elements();
    let style = r#"fill="none" stroke="black" stroke-width="2" stroke-linecap="round""#;
    elements += &paths(style, &strokes::lines(&rows));
    if !words.is_empty() {
        // A monospaced character is 0.6 of its size wide, and so fills a cell.
        let _ = writeln!(elements, "<g font-family=\"monospace\" font-size=\"20\">\n{words}</g>");
    }
    let columns = rows.iter().map(|row| row.len()).max().unwrap_or(0) as i64;
    let (width, height) = (columns * WIDTH + 2 * MARGIN, rows.len() as i64 * HEIGHT + 2 * MARGIN);
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="-{MARGIN} -{MARGIN} {width} {height}">
<rect x="-{MARGIN}" y="-{MARGIN}" width="{width}" height="{height}" fill="white"/>
{elements}</svg>
"#
    )
}

fn paths(style: &str, commands: &[String]) -> String {
    commands
        .chunks(COMMANDS_PER_PATH)
        .map(|some| format!("<path {style} d=\"{}\"/>\n", some.concat()))
        .collect()
}

/// Writes a row's text as elements, and returns the strokes that are left. One cell between two
/// words, as in `to be` or `2.0-beta`, is part of the text. In `seen`, what is drawn already is a `|`.
fn take_text(cells: &[char], seen: &[char], y: i64, elements: &mut String) -> Vec<u8> {
    const BASELINE: i64 = 18;
    let is_wide = |x: usize| seen[x] == SECOND_HALF || seen.get(x + 1) == Some(&SECOND_HALF);
    let is_own = |x: usize| seen.get(x).is_some_and(|&cell| Cell::from_char(cell).is_none());
    let is_narrow = |x: usize| is_own(x) && !is_wide(x);
    let is_word = |x: usize| is_narrow(x) && seen[x].is_alphanumeric();
    let is_text = |x: usize| match seen[x] {
        ' ' => x > 0 && is_narrow(x - 1) && is_narrow(x + 1),
        '|' => false,
        _ => is_own(x) || x > 0 && is_word(x - 1) && is_word(x + 1),
    };
    // A viewer spreads a text evenly, so each holds characters of one width.
    let kind = |x: usize| (is_text(x), is_wide(x));
    let columns = Vec::from_iter(0..cells.len());
    for run in columns.chunk_by(|&a, &b| kind(a) == kind(b)).filter(|run| is_text(run[0])) {
        let text: String = run.iter().map(|&x| escaped(cells[x])).collect();
        let [left, width] = [run[0], run.len()].map(|cells| WIDTH * cells as i64);
        let _ = writeln!(
            elements,
            r#"<text x="{left}" y="{}" textLength="{width}">{text}</text>"#,
            HEIGHT * y + BASELINE
        );
    }
    columns
        .into_iter()
        .map(|x| if is_text(x) || !cells[x].is_ascii() { b' ' } else { cells[x] as u8 })
        .collect()
}

fn escaped(cell: char) -> String {
    match cell {
        SECOND_HALF => String::new(),
        '&' => "&amp;".to_owned(),
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        // XML has no way to write these.
        '\u{fffe}' | '\u{ffff}' => char::REPLACEMENT_CHARACTER.into(),
        _ => cell.into(),
    }
}
