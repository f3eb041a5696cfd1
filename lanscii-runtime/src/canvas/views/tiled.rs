//! Copies of one picture, in rows and columns.

use super::paint::{Borrower, Paint, aside, paint_apart};
use super::place::Place;
use super::scratch::Scratch;
use crate::Result;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::storage::block::Block;
use crate::canvas::storage::geometry::{Layout, Rect};
use crate::canvas::storage::kernel;
use crate::canvas::storage::piece::{LARGE, Piece};
use crate::canvas::storage::size::{Axis, Size};
use crate::canvas::storage::store::Store;

/// A large tiling shares blocks of about this many cells, with rows that are long enough to copy well.
const BLOCK_CELLS: usize = 2048;
const BLOCK_WIDTH: usize = 512;

#[derive(Clone, Copy)]
pub struct Tiled<P> {
    pub(crate) pattern: P,
    pub(crate) size: Size,
}

impl<P: Paint> Paint for Tiled<P> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        self.size
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        self.pattern.depth()
    }

    #[inline(always)]
    fn lend(self, take: Borrower<'_>) {
        self.pattern.lend(take);
    }

    #[inline(always)]
    fn check(self) -> Result<()> {
        self.pattern.check()?;
        self.size.check()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn paint(self, buffer: &mut [u8], place: Place) {
        if let Some(glyph) = self.only_glyph() {
            return place.fill(buffer, self.size, glyph);
        }
        aside(move || {
            let paint = &|buffer: &mut [u8], place| paint_apart(self.pattern, buffer, place);
            let pattern = Pattern { size: self.pattern.size(), depth: self.depth(), paint };
            pattern.paint_copies(place.wanted(self.size), buffer, place)
        })
    }

    #[inline(always)]
    fn only_glyph(self) -> Option<Glyph> {
        if self.pattern.size().is_empty() { Some(Glyph::SPACE) } else { self.pattern.only_glyph() }
    }

    fn assemble(self) -> Store {
        match self.only_glyph() {
            Some(glyph) => Store::uniform(glyph, self.size),
            None => repeated(&self.pattern.assemble(), self.size),
        }
    }
}

/// A picture that has cells.
struct Pattern<'a> {
    size: Size,
    depth: Depth,
    paint: &'a dyn Fn(&mut [u8], Place),
}

impl Pattern<'_> {
    fn paint_copies(&self, area: Rect, buffer: &mut [u8], place: Place) {
        let (mut scratch, stride) = (Scratch::new(), area.size().width as isize);
        if (place.layout.across, place.layout.down, place.depth) == (1, stride, self.depth)
            && place.is_verbatim()
            && stride > 0
        {
            let first = place.layout.index(area.x, area.y) * self.depth.bytes();
            self.fill(area, &mut buffer[first..][..area.size().bytes(self.depth)]);
        } else if stride > 0 {
            let rows = scratch.room(area.size().bytes(self.depth));
            self.fill(area, rows);
            place.copy(buffer, Block::of_rows(rows, self.depth, area));
        }
    }

    /// Fills a buffer with the rows of an area: one period of it from up to four copies, and the
    /// rest from that.
    fn fill(&self, area: Rect, rows: &mut [u8]) {
        let (own, size, bytes) = (Rect::sized(self.size), area.size(), self.depth.bytes());
        let period = Size::new(self.size.width.min(size.width), self.size.height.min(size.height));
        let (left, top) = (-(area.x % own.width), -(area.y % own.height));
        for x in [left, left + own.width] {
            for y in [top, top + own.height] {
                if let Some(place) = Place::new(Layout::by_rows(size.width), self.depth)
                    .cut(period, Rect { x, y, ..own })
                {
                    (self.paint)(rows, place);
                }
            }
        }
        for row in rows.chunks_exact_mut(size.width * bytes).take(period.height) {
            repeat_start(row, period.width * bytes);
        }
        repeat_start(rows, size.width * period.height * bytes);
    }
}

/// The pattern has cells.
fn repeated(pattern: &Store, size: Size) -> Store {
    let (own, depth) = (pattern.size(), pattern.depth());
    if let Some(glyph) = pattern.only_glyph().or(size.is_empty().then_some(Glyph::SPACE)) {
        return Store::uniform(glyph, size);
    }
    let copies =
        Pattern { size: own, depth, paint: &|buffer, place| paint_apart(pattern, buffer, place) };
    if size.cells() < LARGE {
        return Store::painted(size, depth, |rows| copies.fill(Rect::sized(size), rows));
    }
    let at_least = |length: usize, period: usize| length.next_multiple_of(period).max(period);
    let width = at_least(BLOCK_WIDTH.max(BLOCK_CELLS / size.height), own.width);
    let height = at_least(BLOCK_CELLS / width.min(size.width), own.height);
    let block = |size: Size| match size == own {
        true => pattern.clone().take_whole(),
        false => Piece::painted(size, depth, |rows| copies.fill(Rect::sized(size), rows)),
    };
    let band = |height| {
        in_a_row(Axis::Across, size.width, width, &|width| block(Size::new(width, height)))
    };
    Store::of(in_a_row(Axis::Down, size.height, height, &band), size.height)
}

/// Copies of a piece up to a length, the last one cut. `piece` makes one of any length up to the
/// period. Doubling shares the cells, so a long row costs little.
fn in_a_row(axis: Axis, length: usize, period: usize, piece: &dyn Fn(usize) -> Piece) -> Piece {
    let (mut row, copies) = (Piece::EMPTY, length / period);
    if copies > 0 {
        let one = piece(period);
        for bit in (0..=copies.ilog2()).rev() {
            row = Piece::join(axis, row.clone(), row);
            if copies >> bit & 1 == 1 {
                row = Piece::join(axis, row, one.clone());
            }
        }
    }
    match length % period {
        0 => row,
        rest => Piece::join(axis, row, piece(rest)),
    }
}

/// Fills the bytes with copies of so many at their start.
#[inline]
pub(crate) fn repeat_start(cells: &mut [u8], mut filled: usize) {
    while filled < cells.len() {
        let (done, rest) = cells.split_at_mut(filled);
        let count = filled.min(rest.len());
        kernel::copy(&done[..count], &mut rest[..count]);
        filled *= 2;
    }
}
