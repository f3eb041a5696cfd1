//! From a drawn picture to a program that prints it.

mod cells;
mod rows;
mod styles;

use lanscii_runtime::Cell;

use self::rows::{rows, too_large};
use crate::Language;
use crate::diagnostic::Diagnostic;
use crate::routines::style::NAMED;
use crate::rust::string::rust_string;
use crate::source::Source;

/// A larger picture is a literal, since no one would edit it cell by cell.
const MAX_PLAIN_BYTES: usize = 1 << 20;

const MARGIN: &str = "        ";

/// The program, or each thing that no cell can show. With `screen`, the picture is so wide, and
/// longer lines wrap.
pub fn import(
    picture: &Source,
    prefers_literal: bool,
    screen: Option<usize>,
) -> Result<String, Vec<Diagnostic>> {
    let rows = rows(picture, screen)?;
    // The empty canvas prints one line, so several need a column.
    let least = screen.filter(|_| !rows.is_empty()).unwrap_or((rows.len() > 1).into());
    let (name, width) =
        (name_for(&picture.name), rows.iter().map(|row| row.width).fold(least, usize::max));
    if width.saturating_mul(rows.len()) > Source::MAX_BYTES {
        return Err(too_large());
    }
    let is_plain = rows.iter().map(|row| row.width).sum::<usize>() <= MAX_PLAIN_BYTES
        && rows.iter().flat_map(|row| row.text.chars()).all(|cell| Cell::from_char(cell).is_some());
    let (steps, helper) = match () {
        () if width == 0 => (format!("{name} = #"), ""),
        () if rows.iter().any(|row| !row.runs.is_empty()) => {
            (styles::with_styles(&name, &rows, width), "")
        }
        () if is_plain && !prefers_literal => {
            cells::with_cells(&name, &Vec::from_iter(rows.iter().map(|row| &*row.text)), width)
        }
        () => (
            format!(
                "{name} = <{}>",
                literal(rows.into_iter().map(|row| (row.text, row.width)), width)
            ),
            "",
        ),
    };
    let program = format!("{{ @{name}{helper} |\n    {steps};\n    write {name}\n}}\n");
    if program.len() > Source::MAX_BYTES {
        return Err(too_large());
    }
    super::format::format(&Source::new("", program), Language::Lanscii)
}

/// The file's own name, if that can be a variable's.
fn name_for(path: &str) -> String {
    let file = path.rsplit(['/', '\\']).next().unwrap_or_default();
    let stem = file.split('.').next().unwrap_or_default().replace(['-', ' '], "_");
    let is_name = Language::Lanscii.front_end().lexicon.is_name(&stem)
        && stem != "row"
        && NAMED.iter().all(|(color, _)| *color != stem);
    if is_name { stem } else { "picture".to_owned() }
}

/// From rows with their own widths. Only one that sets the whole width has spaces at its end.
fn literal(rows: impl Iterator<Item = (String, usize)>, width: usize) -> String {
    let trim = |(text, width): (String, usize)| {
        let trimmed = text.trim_end_matches(' ');
        (trimmed.to_owned(), width - (text.len() - trimmed.len()), width)
    };
    let mut rows: Vec<_> = rows.map(trim).collect();
    let widest = rows.iter_mut().rev().max_by_key(|&&mut (_, drawn, own)| (drawn == width, own));
    widest.into_iter().for_each(|(text, drawn, _)| *text += &" ".repeat(width - *drawn));
    let line = |(text, ..): &(String, _, _)| {
        if text.is_empty() { "\n".to_owned() } else { format!("{MARGIN}{text}\n") }
    };
    rust_string(&format!("\n{}{MARGIN}", rows.iter().map(line).collect::<String>()))
}
