//! The one way cells are copied: from any layout and depth to any other, turned on the way.

use super::geometry::{Layout, Rect};
use super::kernel::{self, Lines, SIDE, SQUARE};
use super::size::Size;
use crate::canvas::characters::cell::Turns;
use crate::canvas::characters::glyph::{Bytes, Depth, Glyph, resized};
use crate::canvas::characters::style::Style;

/// Thinner blocks than this are not worth a transposing kernel.
pub(crate) const MIN_KERNEL_SIDE: usize = SQUARE;

/// Shorter rows than this are not worth a call each.
const MIN_COPIED_ROW: usize = 6;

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

    pub fn uniform(cell: &'a Bytes, area: Rect) -> Self {
        Self::new(cell, Glyph::of(*cell).depth(), Layout { start: 0, across: 0, down: 0 }, area)
    }

    /// The part that lies in a window.
    #[inline(always)]
    pub fn cut(self, window: Rect) -> Option<Self> {
        let area = self.area.intersection(window)?;
        let layout = self.layout.starting_at(area.x - self.area.x, area.y - self.area.y);
        Some(Self { layout, area, ..self })
    }

    /// The cell at a place on the plane.
    #[cfg_attr(not(debug_assertions), inline(always))]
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
            (Depth::Ascii, Depth::Styled) => copy.resizing::<1, 12>(buffer),
            (Depth::Text, Depth::Styled) => copy.resizing::<4, 12>(buffer),
            (Depth::Styled, Depth::Ascii) => copy.resizing::<12, 1>(buffer),
            (Depth::Styled, Depth::Text) => copy.resizing::<12, 4>(buffer),
            (Depth::Styled, Depth::Styled) => copy.resizing::<12, 12>(buffer),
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
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn fill(buffer: &mut [u8], mut to: Layout, depth: Depth, mut size: Size, glyph: Glyph) {
    if size.width == 1 || size.height > 1 && to.down == 1 {
        (to, size) = (to.transposed(), size.transposed());
    }
    if to.across == 1 && (size.height == 1 || to.down == size.width as isize) {
        return fill_run(buffer, depth, to.index(0, 0), size.cells(), glyph);
    }
    #[inline(never)]
    fn rows<const N: usize>(buffer: &mut [u8], to: Layout, size: Size, code: u32, style: u64) {
        let (cells, glyph) =
            (buffer.as_chunks_mut::<N>().0, Glyph { code, style: Style::from_bits(style) });
        for y in 0..size.height as isize {
            match to.across {
                1 => kernel::fill(&mut cells[to.index(0, y)..][..size.width], glyph),
                _ => (0..size.width as isize)
                    .for_each(|x| cells[to.index(x, y)] = resized(glyph.bytes())),
            }
        }
    }
    match depth {
        Depth::Ascii => rows::<1>(buffer, to, size, glyph.code, 0),
        Depth::Text => rows::<4>(buffer, to, size, glyph.code, 0),
        Depth::Styled => rows::<12>(buffer, to, size, glyph.code, glyph.style.bits()),
    }
}

/// Sets so many neighbours, from an index.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn fill_run(buffer: &mut [u8], depth: Depth, first: usize, count: usize, glyph: Glyph) {
    #[inline(never)]
    fn styled(cells: &mut [Bytes], code: u32, style: u64) {
        kernel::fill(cells, Glyph { code, style: Style::from_bits(style) });
    }
    match depth {
        Depth::Ascii => kernel::fill::<1>(&mut buffer.as_chunks_mut().0[first..][..count], glyph),
        Depth::Text => kernel::fill::<4>(&mut buffer.as_chunks_mut().0[first..][..count], glyph),
        Depth::Styled => {
            styled(&mut buffer.as_chunks_mut().0[first..][..count], glyph.code, glyph.style.bits())
        }
    }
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
        if const { FROM <= TO }
            && (from.down, turns) == (1, Turns::None)
            && from.across >= 4
            && size.height >= 4
        {
            return self.by_strips(cells, buffer);
        }
        for y in 0..size.height as isize {
            let mut source = from.index(0, y);
            for cell in &mut buffer[to.index(0, y)..][..size.width] {
                *cell = resized(cells[source]);
                cell[0] = turns.table()[usize::from(cell[0])];
                source = source.wrapping_add_signed(from.across);
            }
        }
    }

    /// Transposes four rows at a time, in strips that stay in cache. The last overlap the others.
    #[inline(never)]
    fn by_strips<const FROM: usize, const TO: usize>(
        &self,
        cells: &[[u8; FROM]],
        buffer: &mut [[u8; TO]],
    ) {
        let Self { from, to, size, .. } = *self;
        for left in (0..size.width).step_by(2 * SIDE) {
            let (x, width) = (left as isize, (size.width - left).min(2 * SIDE));
            for top in (0..size.height).step_by(4) {
                let y = top.min(size.height - 4) as isize;
                let row = |down| to.index(x, y + down)..to.index(x, y + down) + width;
                let rows = buffer.get_disjoint_mut([row(0), row(1), row(2), row(3)]);
                let ([a, b, c, d], mut at) = (rows.expect("rows lie apart"), from.index(x, y));
                let (a, b, c, d) =
                    (&mut a[..width], &mut b[..width], &mut c[..width], &mut d[..width]);
                for column in 0..width {
                    let four = &cells[at..at + 4];
                    (a[column], b[column]) = (resized(four[0]), resized(four[1]));
                    (c[column], d[column]) = (resized(four[2]), resized(four[3]));
                    at += from.across as usize;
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

    /// Transposes square by square, in an order that keeps whole cache lines and few pages in use.
    /// The last squares overlap the others.
    #[inline(never)]
    fn by_squares(&self, buffer: &mut [u8]) {
        let Self { cells, from, to, size, turns } = *self;
        let last = |length: usize| (length - SQUARE) as isize;
        let blocks = Rect::sized(size).tiles(PANEL_SIDE).flat_map(|panel| panel.tiles(SIDE));
        for block in blocks {
            for top in (block.y..block.y + block.height).step_by(SQUARE) {
                for left in (block.x..block.x + block.width).step_by(SQUARE) {
                    let (x, top) = (left.min(last(size.width)), top.min(last(size.height)));
                    // A column stored upward is read from its lowest cell, and its rows come out reversed.
                    let y = if from.down == 1 { top } else { top + SQUARE as isize - 1 };
                    let columns = Lines { first: from.index(x, y), step: from.across };
                    let rows = Lines { first: to.index(x, y), step: to.down * from.down };
                    kernel::transpose_turned(cells, columns, buffer, rows, turns);
                }
            }
        }
    }
}
