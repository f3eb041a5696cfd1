//! The one way cells are copied: from any layout to any other, turned on the way.

use super::geometry::{Layout, Rect};
use super::kernel::{self, SIDE, Square};
use super::size::Size;
use crate::canvas::characters::cell::Turns;

/// Thinner blocks than this are not worth a transposing kernel.
pub(crate) const MIN_KERNEL_SIDE: usize = 16;

/// Shorter rows than this are not worth a call each.
const MIN_COPIED_ROW: usize = 6;

/// From a line of one square to the end of that line in the next. Processors do not foresee 64
/// streams at once.
const AHEAD: usize = 2 * SIDE - 1;

/// Two panels fit in the second-level cache, and their pages in the address cache.
const PANEL_SIDE: usize = 512;

/// A rectangle of stored cells, placed on the plane.
#[derive(Clone, Copy)]
pub(crate) struct Block<'a> {
    pub cells: &'a [u8],
    pub layout: Layout,
    pub area: Rect,
    pub turns: Turns,
}

impl<'a> Block<'a> {
    pub fn uniform(cell: &'a u8, area: Rect) -> Self {
        let layout = Layout { start: 0, across: 0, down: 0 };
        Self { cells: std::slice::from_ref(cell), layout, area, turns: Turns::None }
    }

    /// Copies the part of this block that lies in `window` into a buffer that holds the window.
    pub fn paint(&self, window: Rect, buffer: &mut [u8], to: Layout) {
        let Some(area) = self.area.intersection(window) else { return };
        let layout = self.layout.starting_at(area.x - self.area.x, area.y - self.area.y);
        Block { layout, area, ..*self }
            .copy(buffer, to.starting_at(area.x - window.x, area.y - window.y));
    }

    /// Copies all its cells. In the buffer, those of a row or of a column must be neighbours.
    pub fn copy(&self, buffer: &mut [u8], mut to: Layout) {
        let (mut from, mut size) = (self.layout, self.area.size());
        if to.across.abs() != 1 || (size.width == 1 && to.down.abs() == 1) {
            (from, to, size) = (from.transposed(), to.transposed(), size.transposed());
        }
        if to.across < 0 {
            (from, to) = (from.mirrored(size.width), to.mirrored(size.width));
        }
        let copy = Transfer { cells: self.cells, from, to, size, turns: self.turns };
        if matches!(from.across, 0 | 1) && size.width >= MIN_COPIED_ROW {
            copy.by_rows(buffer);
        } else if from.down.abs() == 1 && size.width.min(size.height) >= MIN_KERNEL_SIDE {
            copy.by_squares(buffer);
        } else if size.width >= size.height {
            copy.cell_by_cell(buffer);
        } else {
            let (from, to, size) = (from.transposed(), to.transposed(), size.transposed());
            Transfer { from, to, size, ..copy }.cell_by_cell(buffer);
        }
    }

    pub fn is_uniform(&self) -> bool {
        (self.layout.across, self.layout.down) == (0, 0)
    }

    /// Whether each row is in memory just as it is shown.
    pub fn is_plain(&self) -> bool {
        self.layout.across == 1 && self.turns == Turns::None
    }

    /// Whether reading by rows would jump through memory.
    pub fn runs_by_columns(&self) -> bool {
        self.area.height > 1
            && (self.layout.across.abs() > 1 || self.area.width < MIN_COPIED_ROW as isize)
    }
}

#[derive(Clone, Copy)]
struct Transfer<'a> {
    cells: &'a [u8],
    from: Layout,
    to: Layout,
    size: Size,
    turns: Turns,
}

impl Transfer<'_> {
    fn by_rows(&self, buffer: &mut [u8]) {
        for row in 0..self.size.height as isize {
            let from = &self.cells[self.from.index(0, row)..];
            let line = &mut buffer[self.to.index(0, row)..][..self.size.width];
            match self.from.across {
                0 => line.fill(self.turns.apply(from[0])),
                _ => kernel::copy_turned(&from[..line.len()], line, self.turns),
            }
        }
    }

    fn cell_by_cell(&self, buffer: &mut [u8]) {
        let (Self { cells, from, to, size, turns }, table) = (*self, self.turns.table());
        for row in 0..size.height as isize {
            let (mut source, mut target) = (from.index(0, row), to.index(0, row));
            if to.across == 1 && from.across > 0 && turns == Turns::None && size.width >= SIDE / 2 {
                let line = &mut buffer[target..][..size.width];
                kernel::gather(&cells[source..], from.across as usize, line);
                continue;
            }
            if to.across == 1 {
                for cell in &mut buffer[target..][..size.width] {
                    *cell = table[usize::from(cells[source])];
                    source = source.wrapping_add_signed(from.across);
                }
                continue;
            }
            for _ in 0..size.width {
                buffer[target] = table[usize::from(cells[source])];
                source = source.wrapping_add_signed(from.across);
                target = target.wrapping_add_signed(to.across);
            }
        }
    }

    /// Transposes through small squares, so that both sides move whole cache lines. The squares
    /// go panel by panel, so that few pages are in use at a time.
    #[inline(never)]
    fn by_squares(&self, buffer: &mut [u8]) {
        let (mut columns, mut rows) = (Square::new(), Square::new());
        for square in Rect::sized(self.size).tiles(PANEL_SIDE).flat_map(|panel| panel.tiles(SIDE)) {
            let (wide, tall) = (square.width as usize, square.height as usize);
            // A column stored upward is read from its lowest cell, and its rows come out reversed.
            let step = self.from.down;
            let (x, y) =
                (square.x, if step == 1 { square.y } else { square.y + square.height - 1 });
            for (offset, column) in (0..).zip(&mut columns.0[..wide]) {
                let start = self.from.index(x + offset, y);
                kernel::prefetch(self.cells, start + AHEAD);
                read_line(&self.cells[start..], column, tall);
            }
            kernel::transpose_turned(&columns, &mut rows, self.turns);
            for (offset, row) in (0..).zip(&rows.0[..tall]) {
                let start = self.to.index(x, y + offset * step);
                kernel::prefetch(buffer, start + AHEAD);
                write_line(row, &mut buffer[start..], wide);
            }
        }
    }
}

// A whole line is a few moves. The other case is kept apart, or both would become one call.

/// Cells past the length do no harm in a square.
#[inline(always)]
fn read_line(from: &[u8], to: &mut [u8; SIDE], length: usize) {
    match from.first_chunk() {
        Some(from) => *to = *from,
        None => copy_short_line(from, to, length),
    }
}

#[inline(always)]
fn write_line(from: &[u8; SIDE], to: &mut [u8], length: usize) {
    match to.first_chunk_mut() {
        Some(to) if length == SIDE => *to = *from,
        _ => copy_short_line(from, to, length),
    }
}

#[inline(never)]
fn copy_short_line(from: &[u8], to: &mut [u8], length: usize) {
    to[..length].copy_from_slice(&from[..length]);
}
