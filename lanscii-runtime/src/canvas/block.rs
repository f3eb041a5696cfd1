//! The one way cells are copied: from any layout to any other, turned on the way.

use super::cell::Turns;
use super::geometry::{Layout, Orientation};
use super::kernel::{self, SIDE, Square};

/// Thinner blocks than this are not worth a transposing kernel.
const MIN_KERNEL_SIDE: isize = 8;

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
        let from = self.layout;
        for column in 0..to.area.width {
            let line = buffer[(to.start + column) as usize..].iter_mut().step_by(to.down as usize);
            let first = (from.start + column * from.across) as usize;
            self.gather(first, from.down, line.take(to.area.height as usize));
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

    /// Transposes through small squares, so that both sides move whole cache lines.
    fn paint_squares(&self, buffer: &mut [u8], to: Layout) {
        let from = self.layout;
        let (width, height) = (to.area.width as usize, to.area.height as usize);
        let (mut columns, mut rows) = (Square::new(), Square::new());
        for top in (0..height).step_by(SIDE) {
            let tall = SIDE.min(height - top);
            // A column stored upward is read from its lowest cell, and its rows come out reversed.
            let (first_row, step) = if from.down == 1 { (top, 1) } else { (top + tall - 1, -1) };
            for left in (0..width).step_by(SIDE) {
                let wide = SIDE.min(width - left);
                let (x, y) = (to.area.x + left as isize, to.area.y + first_row as isize);
                for (offset, column) in (0..).zip(&mut columns.0[..wide]) {
                    copy_line(&self.cells[from.index(x + offset, y) as usize..], column, tall);
                }
                kernel::transpose_turned(&columns, &mut rows, self.turns);
                for (offset, row) in (0..).zip(&rows.0[..tall]) {
                    copy_line(row, &mut buffer[to.index(x, y + offset * step) as usize..], wide);
                }
            }
        }
    }
}

#[inline(always)]
fn copy_line(from: &[u8], to: &mut [u8], length: usize) {
    // A constant length compiles to a few moves instead of a call.
    if length == SIDE {
        to[..SIDE].copy_from_slice(&from[..SIDE]);
    } else {
        to[..length].copy_from_slice(&from[..length]);
    }
}
