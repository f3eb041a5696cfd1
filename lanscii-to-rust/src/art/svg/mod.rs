//! Canvases as line art: strokes and box-drawing characters become lines, blocks become fills, and
//! text stays text. Each has its cell's colour.

mod boxes;
mod strokes;

use std::collections::BTreeMap;
use std::fmt::Write;

use boxes::Shapes;
use lanscii_runtime::support::{Event, levels, read_cells};
use lanscii_runtime::{Cell, CellStyle};

use super::style::web_colors;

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

/// Stands for a character of several parts, which is text whatever its base.
const CLUSTER: char = 'x';

const USUAL: [&str; 2] = ["black", "white"];

/// In the palette.
const GREY: i32 = 7;
const WHITE: i32 = 15;

/// One column of a row.
struct Spot {
    character: char,
    text: String,
    style: CellStyle,
}

fn rows_of(printed: &str) -> Vec<Vec<Spot>> {
    let (mut rows, mut row) = (Vec::new(), Vec::new());
    read_cells(printed, &mut |event| match event {
        Event::Characters { text, columns, style, .. } => {
            let parts = [(text.parse().unwrap_or(CLUSTER), text), (SECOND_HALF, "")]
                .into_iter()
                .take(columns);
            row.extend(parts.map(|(character, text)| Spot {
                character,
                text: text.into(),
                style: legible(style.described()),
            }));
        }
        Event::LineBreak => rows.push(std::mem::take(&mut row)),
        Event::Control(..) => {}
    });
    rows.extend((!row.is_empty()).then_some(row));
    rows
}

/// Art is mostly made for a dark terminal, where neither of these would be lost.
fn legible(mut style: CellStyle) -> CellStyle {
    let lightness = |color| {
        let [red, green, blue] = levels(color).map(u32::from);
        (3 * red + 6 * green + blue) / 10
    };
    style.color = match (style.color, style.background) {
        (None, Some(back)) if lightness(back) < 80 => Some(WHITE),
        (Some(WHITE), None) => Some(GREY),
        (color, _) => color,
    };
    style
}

/// The colour that a style draws in.
fn ink(style: &CellStyle) -> String {
    let front = if style.inverse { style.background.or(Some(WHITE)) } else { style.color };
    if !style.dim {
        return web_colors(style, USUAL)[0].clone();
    }
    // Toward the page's white, as not every viewer takes a colour with an opacity.
    let faded = levels(front.unwrap_or(0)).map(|level| 102 + u16::from(level) * 3 / 5);
    format!("#{:02x}{:02x}{:02x}", faded[0], faded[1], faded[2])
}

/// Draws what a program printed, which has no controls but line breaks and colour codes.
pub fn draw(printed: &str) -> String {
    let (mut words, mut backs, mut colored) = (String::new(), String::new(), String::new());
    let (mut shapes, mut rows) = (BTreeMap::<_, Shapes>::new(), Vec::new());
    let pen = |ink: &str| {
        format!(r#"fill="none" stroke="{ink}" stroke-width="2" stroke-linecap="round""#)
    };
    for (y, row) in (0..).zip(rows_of(printed)) {
        let mut seen = Vec::new();
        for run in row.chunk_by(|a, b| a.style == b.style) {
            let shapes = shapes.entry(ink(&run[0].style)).or_default();
            backs += &behind(&run[0].style, seen.len() as i64, y, run.len() as i64);
            for spot in run {
                seen.push(if shapes.add(spot.character, seen.len() as i64 * WIDTH, y * HEIGHT) {
                    '|'
                } else {
                    spot.character
                });
            }
        }
        let (mut strokes, mut x) = (take_text(&row, &seen, y, &mut words), 0);
        for run in row.chunk_by(|a, b| a.style == b.style) {
            let (ink, part) = (ink(&run[0].style), &mut strokes[x..][..run.len()]);
            if ink != USUAL[0] && part.iter().any(|&cell| cell != b' ') {
                let moved = format!(
                    r#"{} transform="translate({} {})""#,
                    pen(&ink),
                    x as i64 * WIDTH,
                    y * HEIGHT
                );
                colored += &paths(&moved, &strokes::lines(&[part.to_vec()]));
                part.fill(b' ');
            }
            x += run.len();
        }
        rows.push(strokes);
    }
    let mut elements =
        shapes.into_iter().fold(backs, |all, (ink, shapes)| all + &shapes.elements(&ink));
    elements.extend([paths(&pen(USUAL[0]), &strokes::lines(&rows)), colored]);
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

/// The background of a run of cells, and the lines under or through it.
fn behind(style: &CellStyle, x: i64, y: i64, length: i64) -> String {
    let [_, back] = web_colors(style, USUAL);
    let bars = [
        (back != USUAL[1], back, 0, HEIGHT),
        (style.underline, ink(style), 20, 1),
        (style.strike, ink(style), 12, 1),
    ];
    let bar = |(_, fill, top, height): (bool, String, i64, i64)| {
        let (x, y, width) = (x * WIDTH, y * HEIGHT + top, length * WIDTH);
        format!(
            "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"{fill}\"/>\n"
        )
    };
    bars.into_iter().filter(|bar| bar.0).map(bar).collect()
}

fn paths(style: &str, commands: &[String]) -> String {
    commands
        .chunks(COMMANDS_PER_PATH)
        .map(|some| format!("<path {style} d=\"{}\"/>\n", some.concat()))
        .collect()
}

/// Writes a row's text as elements, and returns the strokes that are left. One cell between two
/// words, as in `to be` or `2.0-beta`, is part of the text. In `seen`, what is drawn already is a `|`.
fn take_text(cells: &[Spot], seen: &[char], y: i64, elements: &mut String) -> Vec<u8> {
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
    let kind = |x: usize| (is_text(x), is_wide(x), cells[x].style);
    let columns = Vec::from_iter(0..cells.len());
    for run in columns.chunk_by(|&a, &b| kind(a) == kind(b)).filter(|run| is_text(run[0])) {
        let text: String = run.iter().flat_map(|&x| cells[x].text.chars()).map(escaped).collect();
        let style = &cells[run[0]].style;
        let mut look = Some(ink(style))
            .filter(|ink| ink != USUAL[0])
            .map_or(String::new(), |ink| format!(r#" fill="{ink}""#));
        look.extend(style.bold.then_some(r#" font-weight="bold""#));
        look.extend(style.italic.then_some(r#" font-style="italic""#));
        let [left, width] = [run[0], run.len()].map(|cells| WIDTH * cells as i64);
        let _ = writeln!(
            elements,
            r#"<text x="{left}" y="{}" textLength="{width}"{look}>{text}</text>"#,
            HEIGHT * y + BASELINE
        );
    }
    columns
        .into_iter()
        .map(|x| {
            if is_text(x) || !cells[x].character.is_ascii() {
                b' '
            } else {
                cells[x].character as u8
            }
        })
        .collect()
}

fn escaped(cell: char) -> String {
    match cell {
        '&' => "&amp;".to_owned(),
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        // XML has no way to write these.
        '\u{fffe}' | '\u{ffff}' => char::REPLACEMENT_CHARACTER.into(),
        _ => cell.into(),
    }
}
