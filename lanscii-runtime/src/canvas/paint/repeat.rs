//! Many copies of one picture.

use std::ops::{Range, RangeInclusive};

use super::picture::{Paint, Picture, Place, proved};
use crate::canvas::Canvas;
use crate::canvas::storage::geometry::{Layout, Rect};
use crate::canvas::storage::kernel;
use crate::canvas::storage::piece::{LARGE, Piece};
use crate::canvas::storage::size::{Axis, Side, Size};
use crate::canvas::storage::store::Store;
use crate::{MAX_BYTES, Result};

/// A large tiling shares blocks of about this many cells, with rows that are long enough to copy well.
const BLOCK_CELLS: usize = 2048;
const BLOCK_WIDTH: usize = 512;

/// The range of a counted loop.
pub trait Counts {
    fn first_and_number(self) -> (i32, u64);
}

impl Counts for Range<i32> {
    #[inline(always)]
    fn first_and_number(self) -> (i32, u64) {
        (self.start, (i64::from(self.end) - i64::from(self.start)).max(0) as u64)
    }
}

impl Counts for RangeInclusive<i32> {
    #[inline(always)]
    fn first_and_number(self) -> (i32, u64) {
        (*self.start(), (i64::from(*self.end()) + 1 - i64::from(*self.start())).max(0) as u64)
    }
}

/// The cells of so many copies, or else more than any buffer has room for.
#[inline(always)]
pub(crate) fn few(copies: u64, size: Size) -> usize {
    (copies * size.cells() as u64).min(MAX_BYTES as u64) as usize
}

impl Canvas {
    /// Lanscii's `tile`. Exactly `width` by `height`: copies of this canvas from the top left, cut on
    /// the right and below. The empty canvas tiles as spaces, and one cell takes no memory.
    ///
    /// ```
    /// let wave = lanscii_runtime::Canvas::from_text("~-")?;
    /// assert_eq!(wave.tiled(5, 2)?.to_string(), "~-~-~\n~-~-~");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    #[doc(alias = "tile")]
    pub fn tiled(&self, width: i32, height: i32) -> Result<Self> {
        Ok(self.repeated(Size::asked(width, height)?))
    }

    pub(crate) fn repeated(&self, size: Size) -> Self {
        if self.is_empty() || size.is_empty() {
            return Self::blank(size);
        }
        self.map_planes(|plane, _| plane.repeated(size))
    }

    /// Adds the copies at once, if that is quick and cannot fail.
    #[inline(always)]
    pub(crate) fn repeat_quickly<P: Paint>(&mut self, side: Side, copies: u64, picture: P) -> bool {
        let size = picture.size();
        let (place, count) = (Place::in_lines(side, size), few(copies, size));
        count == 0
            || picture.depth() == 0
                && self.base.add_quickly(
                    side,
                    count,
                    side.axis().thickness(size),
                    #[inline(always)]
                    |room| paint_copies(picture, room, place),
                )
    }

    /// Adds all but the copies that would be too many, and returns how many those are. The edges
    /// must agree.
    #[inline(never)]
    pub(crate) fn repeat_what_fits(
        &mut self,
        side: Side,
        copies: u64,
        picture: impl Picture,
    ) -> u64 {
        let (size, axis) = (picture.size(), side.axis());
        let Some(room) = (MAX_BYTES - self.size().cells()).checked_div(size.cells()) else {
            return 0;
        };
        let fitting = copies.min(room as u64) as usize;
        let all = axis.size(fitting * axis.length(size), axis.thickness(size));
        if all.cells() >= LARGE {
            proved(self.attach(side, picture.assemble().repeated(all)));
        } else if fitting > 0 {
            self.deepen(picture.depth());
            for (plane, store) in self.planes_mut().enumerate() {
                let room = proved(store.add(side, all.cells(), axis.thickness(size)));
                paint_copies(picture, room, Place::in_lines(side, size).on(plane));
            }
        }
        copies - fitting as u64
    }
}

impl Store {
    /// Neither this nor the size is empty.
    fn repeated(&self, size: Size) -> Self {
        if let Some(cell) = self.only_cell() {
            return Self::uniform(cell, size);
        }
        if size.cells() < LARGE {
            return Self::painted(size, |cells| self.repeat_in(cells, size));
        }
        let own = self.size();
        let at_least = |length: usize, period: usize| length.next_multiple_of(period).max(period);
        let width = at_least(BLOCK_WIDTH.max(BLOCK_CELLS / size.height), own.width);
        let height = at_least(BLOCK_CELLS / width.min(size.width), own.height);
        let block = |size: Size| match size == own {
            true => self.clone().take_whole(),
            false => Piece::painted(size, |cells| self.repeat_in(cells, size)),
        };
        let band = |height| {
            in_a_row(Axis::Across, size.width, width, &|width| block(Size::new(width, height)))
        };
        Self::new(in_a_row(Axis::Down, size.height, height, &band), size.height)
    }

    /// Fills the rows of a picture.
    fn repeat_in(&self, cells: &mut [u8], size: Size) {
        let own = self.size();
        self.read(Rect::sized(size), cells, Layout::by_rows(size.width));
        for row in cells.chunks_exact_mut(size.width).take(own.height) {
            repeat_start(row, own.width);
        }
        repeat_start(cells, size.width * own.height.min(size.height));
    }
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

#[inline(always)]
fn paint_copies<P: Paint>(picture: P, room: &mut [u8], place: Place) {
    let cells = picture.size().cells();
    if P::IS_FIXED {
        room.chunks_exact_mut(cells).for_each(|spot| picture.paint(spot, place));
    } else {
        picture.paint(&mut room[..cells], place);
        repeat_start(room, cells);
    }
}

#[inline]
fn repeat_start(cells: &mut [u8], mut filled: usize) {
    while filled < cells.len() {
        let (done, rest) = cells.split_at_mut(filled);
        let count = filled.min(rest.len());
        kernel::copy(&done[..count], &mut rest[..count]);
        filled *= 2;
    }
}
