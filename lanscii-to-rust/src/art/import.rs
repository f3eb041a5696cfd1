//! From a drawn picture to a program that prints it.

use lanscii_runtime::Cell;

use crate::diagnostic::{Diagnostic, Kind};
use crate::source::{Source, Span};

/// From this length on, a run of one cell is shorter and clearer as a loop.
const LONG_RUN: usize = 10;

/// From this many on, so are equal rows.
const MANY_ROWS: usize = 4;

/// The program, or every character that no cell can show.
pub fn import(picture: &Source) -> Result<String, Vec<Diagnostic>> {
    let text = picture.text.replace('\u{a0}', " ");
    let width = text.lines().map(str::len).max().unwrap_or(0);
    let too_large = |what| {
        vec![Diagnostic::new(Kind::Limit, Span::default(), format!("{what} is larger than 64 MiB"))]
    };
    let strangers = strangers(picture);
    if !strangers.is_empty() {
        return Err(strangers);
    }
    if picture.text.len() > Source::MAX_BYTES {
        return Err(too_large("the file"));
    }
    let lines: Vec<_> = text.lines().map(str::trim_end).collect();
    let groups: Vec<_> =
        lines.chunk_by(|a, b| a == b).map(|rows| (runs(rows[0], width), rows.len())).collect();
    let has_long_run =
        groups.iter().flat_map(|(runs, _)| runs).any(|&(_, length)| length >= LONG_RUN);

    let body = if width > 0 && !has_long_run && groups.iter().all(|&(_, count)| count < MANY_ROWS) {
        let rows =
            groups.iter().flat_map(|(runs, count)| vec![format!("({})", cells(runs)); *count]);
        format!("write {}", rows.collect::<Vec<_>>().join("\n        & "))
    } else {
        let rows = groups.iter().map(|(runs, count)| rows(runs, *count));
        rows.reduce(|all, row| all + if has_long_run { ";\n\n    " } else { ";\n    " } + &row)
            .unwrap_or("write #".to_owned())
    };
    let program = format!("{{{}\n    {body}\n}}\n", if has_long_run { " @row |" } else { "" });
    if program.len() > Source::MAX_BYTES {
        return Err(too_large("the program for this picture"));
    }
    super::format::format(&Source::new("", program))
}

fn strangers(picture: &Source) -> Vec<Diagnostic> {
    let is_stranger =
        |&(_, c): &(usize, char)| Cell::from_char(c).is_none() && !matches!(c, '\n' | '\u{a0}');
    let report = |(at, character): (usize, char)| {
        let span = Span::new(at..at + character.len_utf8());
        let error = Diagnostic::new(
            Kind::UnexpectedCharacter,
            span,
            format!("no cell can show {character:?}"),
        );
        match character {
            '\t' => error.help("replace tabs with spaces, since editors disagree on their width"),
            _ => error.note(r"the cells are / \ | - _ and the space"),
        }
    };
    picture
        .text
        .char_indices()
        .filter(is_stranger)
        .take(crate::diagnostic::MAX_SHOWN)
        .map(report)
        .collect()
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
    if cells.is_empty() { "#".to_owned() } else { cells.join(" ~ ") }
}

/// The instructions that write one row, some number of times.
fn rows(runs: &[Run], count: usize) -> String {
    let (mut steps, mut value) = (Vec::new(), "row".to_owned());
    if runs.iter().all(|&(_, length)| length < LONG_RUN) {
        value = cells(runs);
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
        format!("write {value}")
    } else {
        format!("[1 .. {count} | write {value}]")
    });
    steps.join(";\n    ")
}
