//! The one way cells are copied: from any layout and depth to any other, turned on the way.

use super::geometry::{Layout, Rect};
use super::kernel::{self, SIDE, Square};
use super::size::Size;
use crate::canvas::characters::cell::Turns;
use crate::canvas::characters::glyph::{Depth, Glyph};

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
    pub depth: Depth,
    pub layout: Layout,
    pub area: Rect,
    pub turns: Turns,
}

impl<'a> Block<'a> {
    #[inline(always)]
    pub fn new(cells: &'a [u8], depth: Depth, layout: Layout, area: Rect) -> Self {
        Self { cells, depth, layout, area, turns: Turns::None }
    }

    #[inline(always)]
    pub fn of_rows(cells: &'a [u8], depth: Depth, area: Rect) -> Self {
        Self::new(cells, depth, Layout::by_rows(area.size().width), area)
    }

    pub fn uniform(glyph: &'a Glyph, area: Rect) -> Self {
        Self::new(&glyph.0, glyph.depth(), Layout { start: 0, across: 0, down: 0 }, area)
    }

    /// The part that lies in a window.
    #[inline(always)]
    pub fn cut(self, window: Rect) -> Option<Self> {
        let area = self.area.intersection(window)?;
        let layout = self.layout.starting_at(area.x - self.area.x, area.y - self.area.y);
        Some(Self { layout, area, ..self })
    }

    /// The cell at a place on the plane.
    #[inline(always)]
    pub fn get(&self, x: isize, y: isize) -> Glyph {
        let index = self.layout.index(x - self.area.x, y - self.area.y);
        Glyph::read(self.cells, self.depth, index).turned(self.turns)
    }

    /// Copies its cells into a buffer in which the plane has this layout. There, the cells of a row
    /// or of a column must be neighbours.
    pub fn copy(&self, buffer: &mut [u8], plane: Layout, depth: Depth) {
        let (mut from, mut to) = (self.layout, plane.starting_at(self.area.x, self.area.y));
        let mut size = self.area.size();
        if to.across.abs() != 1 || (size.width == 1 && to.down.abs() == 1) {
            (from, to, size) = (from.transposed(), to.transposed(), size.transposed());
        }
        if to.across < 0 {
            (from, to) = (from.mirrored(size.width), to.mirrored(size.width));
        }
        let copy = Transfer { cells: self.cells, from, to, size, turns: self.turns };
        match (self.depth, depth) {
            (Depth::Ascii, Depth::Ascii) => copy.bytes(buffer),
            (Depth::Ascii, Depth::Text) => copy.resizing::<1, 4>(buffer),
            (Depth::Text, Depth::Ascii) => copy.resizing::<4, 1>(buffer),
            (Depth::Text, Depth::Text) => copy.resizing::<4, 4>(buffer),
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

/// Sets every cell of a picture in a buffer.
pub(crate) fn fill(buffer: &mut [u8], layout: Layout, depth: Depth, size: Size, glyph: Glyph) {
    #[inline(always)]
    fn with<const N: usize>(buffer: &mut [u8], mut to: Layout, mut size: Size, glyph: Glyph) {
        let (cells, cell) = (buffer.as_chunks_mut::<N>().0, resized(glyph.0));
        if size.width < size.height && size.width < MIN_COPIED_ROW
            || size.width > 1 && to.across.abs() > 1 && size.height >= MIN_COPIED_ROW
        {
            (to, size) = (to.transposed(), size.transposed());
        }
        for y in 0..size.height as isize {
            match to.across {
                1 => cells[to.index(0, y)..][..size.width].fill(cell),
                _ => (0..size.width as isize).for_each(|x| cells[to.index(x, y)] = cell),
            }
        }
    }
    match depth {
        Depth::Ascii => with::<1>(buffer, layout, size, glyph),
        Depth::Text => with::<4>(buffer, layout, size, glyph),
    }
}

/// The same cell at another depth.
#[inline(always)]
pub(crate) fn resized<const FROM: usize, const TO: usize>(cell: [u8; FROM]) -> [u8; TO] {
    let mut other = [0; TO];
    other[..FROM.min(TO)].copy_from_slice(&cell[..FROM.min(TO)]);
    other
}

impl Transfer<'_> {
    #[inline(always)]
    fn bytes(&self, buffer: &mut [u8]) {
        let Self { from, to, size, .. } = *self;
        if matches!(from.across, 0 | 1) && size.width >= MIN_COPIED_ROW {
            self.by_rows(buffer);
        } else if from.down.abs() == 1 && size.width.min(size.height) >= MIN_KERNEL_SIDE {
            self.by_squares(buffer);
        } else if size.width >= size.height {
            self.cell_by_cell(buffer);
        } else {
            let (from, to, size) = (from.transposed(), to.transposed(), size.transposed());
            Self { from, to, size, ..*self }.cell_by_cell(buffer);
        }
    }

    /// For any depths but a byte on both sides.
    fn resizing<const FROM: usize, const TO: usize>(&self, buffer: &mut [u8]) {
        let Self { from, to, size, turns, .. } = *self;
        let (cells, buffer) = (self.cells.as_chunks::<FROM>().0, buffer.as_chunks_mut::<TO>().0);
        if (from.across, turns) == (1, Turns::None) {
            for y in 0..size.height as isize {
                let row = &cells[from.index(0, y)..][..size.width];
                let line = &mut buffer[to.index(0, y)..][..size.width];
                if FROM == TO {
                    kernel::copy(row.as_flattened(), line.as_flattened_mut());
                } else {
                    line.iter_mut().zip(row).for_each(|(to, &from)| *to = resized(from));
                }
            }
            return;
        }
        // In strips, so that the lines that are read across stay in cache.
        for left in (0..size.width).step_by(SIDE) {
            for y in 0..size.height as isize {
                let (mut source, target) =
                    (from.index(left as isize, y), to.index(left as isize, y));
                for cell in &mut buffer[target..][..SIDE.min(size.width - left)] {
                    *cell = resized(cells[source]);
                    if turns != Turns::None {
                        cell[0] = turns.table()[usize::from(cell[0])];
                    }
                    source = source.wrapping_add_signed(from.across);
                }
            }
        }
    }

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
