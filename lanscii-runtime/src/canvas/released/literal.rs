//! Literals in which each code point is a character, as it then was.

use crate::canvas::Canvas;
use crate::canvas::characters::columns::columns;
use crate::canvas::characters::glyph::{Bytes, Depth, Glyph};
use crate::canvas::characters::spelling::{ONLY_LEFT, ONLY_RIGHT, decode};
use crate::canvas::storage::size::Size;
use crate::canvas::storage::store::Store;

/// As [`Canvas::literal`], for rows that hold more than ASCII.
pub fn text_literal(rows: &[&str]) -> Canvas {
    let width = rows.first().map_or(0, |row| read_row(row, &mut []));
    if width == 0 {
        return Canvas::new();
    }
    let mut row = vec![Glyph::SPACE.bytes(); width];
    let store = Store::painted(Size::new(width, rows.len()), Depth::Text, |cells| {
        for (cells, text) in cells.as_chunks_mut().0.chunks_exact_mut(width).zip(rows) {
            read_row(text, &mut row);
            cells.iter_mut().zip(&row).for_each(|(code, &cell)| *code = Glyph::of(cell).stored());
        }
    });
    Canvas { store }
}

/// Fills as many cells as there are room for, and returns how many the row has.
pub(super) const fn read_row(row: &str, cells: &mut [Bytes]) -> usize {
    let (mut at, mut x, mut halves) = (0, 0, 0..2);
    while at < row.len() {
        let character;
        (character, at) = decode(row, at);
        if matches!(character, ONLY_LEFT | ONLY_RIGHT) {
            halves = if character == ONLY_LEFT { 0..1 } else { 1..2 };
            continue;
        }
        let (glyph, is_wide) = (Glyph::new(character), columns(character) == 2);
        while halves.start < if is_wide { halves.end } else { 1 } {
            if x < cells.len() {
                cells[x] = if is_wide { glyph.halves()[halves.start] } else { glyph }.bytes();
            }
            (x, halves.start) = (x + 1, halves.start + 1);
        }
        halves = 0..2;
    }
    x
}
