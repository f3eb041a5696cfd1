//! The one way cells are copied: from any layout to any other, turned on the way.

use super::cell::Turns;
use super::geometry::{Layout, Orientation};
use super::kernel::{self, SIDE, Square};

/// Thinner blocks than this are not worth a transposing kernel.
const MIN_KERNEL_SIDE: isize = 8;

/// From a line of one square to the end of that line in the next. Processors do not foresee 64
/// streams at once.
const AHEAD: usize = 2 * SIDE - 1;

/// Two panels fit in the second-level cache, and their pages in the address cache.
const PANEL_SIDE: usize = 512;

/// A rectangle of stored cells, placed on the plane.
#[derive(Clone, Copy)]
pub(super) struct Block<'a> {
    pub cells: &'a [u8],
    pub layout: Layout,
    pub turns: Turns,
}

impl Block<'_> {
    /// Copies the part of this block that `target` covers into `buffer`.
    /// The target must run forward by rows or by columns.
    pub fn paint(&self, buffer: &mut [u8], target: Layout) {
        let Some(area) = self.layout.area.intersection(target.area) else { return };
        let (mut from, mut to) = (self.layout.restricted(area), target.restricted(area));
        if to.across != 1 || (area.width == 1 && to.down == 1) {
            from = from.oriented(Orientation::TRANSPOSED);
            to = to.oriented(Orientation::TRANSPOSED);
        }
        let block = Block { layout: from, ..*self };
        let (width, height) = (to.area.width, to.area.height);
        if width < MIN_KERNEL_SIDE && height > width {
            block.paint_columns(buffer, to);
        } else if from.across.abs() > 1 && from.down.abs() == 1 && height >= MIN_KERNEL_SIDE {
            block.paint_squares(buffer, to);
        } else {
            block.paint_rows(buffer, to);
        }
    }

    /// Whether each row is in memory just as it is shown.
    pub fn is_plain(&self) -> bool {
        self.layout.across == 1 && self.turns == Turns::None
    }

    /// Whether reading by rows would jump through memory.
    pub fn runs_by_columns(&self) -> bool {
        self.layout.across.abs() > 1 || self.layout.area.width == 1
    }

    fn paint_rows(&self, buffer: &mut [u8], to: Layout) {
        let (from, width) = (self.layout, to.area.width as usize);
        for row in 0..to.area.height {
            let first = (from.start + row * from.down) as usize;
            let line = &mut buffer[(to.start + row * to.down) as usize..][..width];
            match from.across {
                0 => line.fill(self.turns.apply_to_byte(self.cells[first])),
                1 => kernel::copy_turned(&self.cells[first..][..width], line, self.turns),
                _ => self.gather(first, from.across, line.iter_mut()),
            }
        }
    }

    fn paint_columns(&self, buffer: &mut [u8], to: Layout) {
        let (from, height) = (self.layout, to.area.height as usize);
        for column in 0..to.area.width {
            let first = (from.start + column * from.across) as usize;
            let rows = buffer[(to.start + column) as usize..].chunks_mut(to.down as usize);
            if from.down == 1 && self.turns == Turns::None {
                self.cells[first..][..height]
                    .iter()
                    .zip(rows)
                    .for_each(|(&cell, row)| row[0] = cell);
            } else {
                self.gather(first, from.down, rows.map(|row| &mut row[0]).take(height));
            }
        }
    }

    #[inline]
    fn gather<'b>(&self, first: usize, step: isize, line: impl Iterator<Item = &'b mut u8>) {
        let mut index = first;
        for cell in line {
            *cell = self.turns.apply_to_byte(self.cells[index]);
            index = index.wrapping_add_signed(step);
        }
    }

    /// Transposes through small squares, so that both sides move whole cache lines. The squares
    /// go panel by panel, so that few pages are in use at a time.
    fn paint_squares(&self, buffer: &mut [u8], to: Layout) {
        let (mut columns, mut rows) = (Square::new(), Square::new());
        for square in to.area.tiles(PANEL_SIDE).flat_map(|panel| panel.tiles(SIDE)) {
            let (wide, tall) = (square.width as usize, square.height as usize);
            // A column stored upward is read from its lowest cell, and its rows come out reversed.
            let step = self.layout.down;
            let (x, y) =
                (square.x, if step == 1 { square.y } else { square.y + square.height - 1 });
            for (offset, column) in (0..).zip(&mut columns.0[..wide]) {
                let start = self.layout.index(x + offset, y) as usize;
                kernel::prefetch(self.cells, start + AHEAD);
                copy_line(&self.cells[start..], column, tall);
            }
            kernel::transpose_turned(&columns, &mut rows, self.turns);
            for (offset, row) in (0..).zip(&rows.0[..tall]) {
                let start = to.index(x, y + offset * step) as usize;
                kernel::prefetch(buffer, start + AHEAD);
                copy_line(row, &mut buffer[start..], wide);
            }
        }
    }
}

#[inline(always)]
fn copy_line(from: &[u8], to: &mut [u8], length: usize) {
    // A whole line is a few moves. The other case is kept apart, or both would become one call.
    match (from.first_chunk::<SIDE>(), to.first_chunk_mut()) {
        (Some(from), Some(to)) if length == SIDE => *to = *from,
        _ => copy_short_line(from, to, length),
    }
}

#[inline(never)]
fn copy_short_line(from: &[u8], to: &mut [u8], length: usize) {
    to[..length].copy_from_slice(&from[..length]);
}
