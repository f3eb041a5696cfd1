//! From a drawn picture to a program that prints it.

use std::collections::HashMap;

use lanscii_runtime::Cell;
use lanscii_runtime::support::{columns, refusal};

use crate::Language;
use crate::diagnostic::{Diagnostic, Kind, say};
use crate::rust::string::rust_string;
use crate::source::{Source, Span};

/// From this length on, a run of one cell is shorter and clearer as a loop.
const LONG_RUN: usize = 10;

/// From this many on, so are equal rows.
const MANY_ROWS: usize = 4;

/// A larger picture is a literal, since no one would edit it cell by cell.
const MAX_PLAIN_BYTES: usize = 1 << 20;

const TAB_STOP: usize = 8;
const MARGIN: &str = "        ";

/// The program, or each character that no cell can show.
pub fn import(picture: &Source, prefers_literal: bool) -> Result<String, Vec<Diagnostic>> {
    let strangers = strangers(picture);
    if !strangers.is_empty() {
        return Err(strangers);
    }
    let mut rows: Vec<_> = picture.text.lines().map(expanded).collect();
    // The empty canvas prints one line, so several need a column.
    if let [first, _, ..] = &mut rows[..]
        && picture.text.bytes().all(|byte| byte == b'\n')
    {
        first.push(' ');
    }
    let (name, width) =
        (name_for(&picture.name), rows.iter().map(|row| width_of(row)).max().unwrap_or(0));
    let too_large = || vec![Diagnostic::new(Kind::Limit, Span::default(), say::IMPORT_TOO_LARGE)];
    if width.saturating_mul(rows.len()) > Source::MAX_BYTES {
        return Err(too_large());
    }
    let is_plain = picture.text.len() <= MAX_PLAIN_BYTES
        && rows.iter().flat_map(|row| row.chars()).all(|cell| Cell::from_char(cell).is_some());
    let (steps, helper) = match () {
        () if width == 0 => (format!("{name} = #"), ""),
        () if is_plain && !prefers_literal => with_cells(&name, &rows, width),
        () => (format!("{name} = <{}>", literal(&rows, width)), ""),
    };
    let program = format!("{{ @{name}{helper} |\n    {steps};\n    write {name}\n}}\n");
    if program.len() > Source::MAX_BYTES {
        return Err(too_large());
    }
    super::format::format(&Source::new("", program), crate::Language::Lanscii)
}

/// Each once, at its first place.
fn strangers(picture: &Source) -> Vec<Diagnostic> {
    let mut found = HashMap::new();
    for (at, character) in picture.text.char_indices() {
        if columns(character) == 0 && !matches!(character, '\n' | '\t') {
            found.entry(character).or_insert((at, 0)).1 += 1;
        }
    }
    let mut found = Vec::from_iter(found);
    found.sort_by_key(|&(_, first)| first);
    let report = |(character, (at, count)): (char, (usize, usize))| {
        let span = Span::new(at..at + character.len_utf8());
        let mut error = Diagnostic::new(Kind::UnexpectedCharacter, span, refusal(character));
        error.notes.extend((count > 1).then(|| say::appears(&count)));
        if character == '\x1b' { error.help(say::COLOUR_CODE) } else { error }
    };
    found.into_iter().map(report).collect()
}

fn width_of(row: &str) -> usize {
    row.chars().map(columns).sum()
}

fn expanded(line: &str) -> String {
    let (line, mut row) = (line.replace('\u{a0}', " "), String::with_capacity(line.len()));
    let mut parts = line.split('\t').peekable();
    while let Some(part) = parts.next() {
        row += part;
        // Each part starts at a tab stop.
        row.extend(parts.peek().map(|_| &MARGIN[..TAB_STOP - width_of(part) % TAB_STOP]));
    }
    row
}

/// The file's own name, if that can be a variable's.
fn name_for(path: &str) -> String {
    let file = path.rsplit(['/', '\\']).next().unwrap_or_default();
    let stem = file.split('.').next().unwrap_or_default().replace(['-', ' '], "_");
    let is_name = Language::Lanscii.front_end().lexicon.is_name(&stem) && stem != "row";
    if is_name { stem } else { "picture".to_owned() }
}

/// Only a row that sets the width keeps its trailing spaces.
fn literal(rows: &[String], width: usize) -> String {
    let drawn_across = rows.iter().position(|row| width_of(row.trim_end_matches(' ')) == width);
    let widest = drawn_across.or_else(|| rows.iter().position(|row| width_of(row) == width));
    let line = |(index, row): (usize, &String)| match if Some(index) == widest {
        row
    } else {
        row.trim_end_matches(' ')
    } {
        "" => "\n".to_owned(),
        cells => format!("{MARGIN}{cells}\n"),
    };
    rust_string(&format!("\n{}{MARGIN}", rows.iter().enumerate().map(line).collect::<String>()))
}

/// The instructions, and the further variable that they need, if any.
fn with_cells(name: &str, rows: &[String], width: usize) -> (String, &'static str) {
    let groups = rows.chunk_by(|a, b| a.trim_end() == b.trim_end());
    let groups: Vec<_> = groups.map(|rows| (runs(rows[0].trim_end(), width), rows.len())).collect();
    let has_long_run =
        groups.iter().flat_map(|(runs, _)| runs).any(|&(_, length)| length >= LONG_RUN);
    if !has_long_run && groups.iter().all(|&(_, count)| count < MANY_ROWS) {
        let rows =
            groups.iter().flat_map(|(runs, count)| vec![format!("({})", cells(runs)); *count]);
        return (format!("{name} = {}", rows.collect::<Vec<_>>().join("\n& ")), "");
    }
    let (separator, helper) = if has_long_run { (";\n\n", " row") } else { (";\n", "") };
    let rows = groups.iter().map(|(runs, count)| added_rows(name, runs, *count));
    (rows.fold(format!("{name} = #"), |all, row| all + separator + &row), helper)
}

/// A character, and how often it repeats.
type Run = (char, usize);

fn runs(line: &str, width: usize) -> Vec<Run> {
    let drawn = line.as_bytes().chunk_by(|a, b| a == b).map(|run| (run[0].into(), run.len()));
    drawn.chain((line.len() < width).then(|| (' ', width - line.len()))).collect()
}

fn cells(runs: &[Run]) -> String {
    let cells: Vec<_> =
        runs.iter().flat_map(|&(cell, length)| vec![format!("<{cell}>"); length]).collect();
    cells.join(" ~ ")
}

/// The instructions that add one row, some number of times.
fn added_rows(name: &str, runs: &[Run], count: usize) -> String {
    let (mut steps, mut value) = (Vec::new(), "row".to_owned());
    if runs.iter().all(|&(_, length)| length < LONG_RUN) {
        value = format!("({})", cells(runs));
    } else {
        for part in runs.chunk_by(|a, b| a.1 < LONG_RUN && b.1 < LONG_RUN) {
            match *part {
                [(cell, length @ LONG_RUN..)] => {
                    steps.extend(steps.is_empty().then(|| "row = #".to_owned()));
                    steps.push(format!("[1 .. {length} | row = row ~ <{cell}>]"));
                }
                _ => steps.push(format!(
                    "row = {}{}",
                    if steps.is_empty() { "" } else { "row ~ " },
                    cells(part)
                )),
            }
        }
    }
    steps.push(if count == 1 {
        format!("{name} = {name} & {value}")
    } else {
        format!("[1 .. {count} | {name} = {name} & {value}]")
    });
    steps.join(";\n    ")
}
