//! Changing a canvas where it is, and painting one into another.

use std::ops::RangeInclusive;

use super::picture::{Paint, Picture, Place, add_inline, draw_on, proved};
use super::repeat::{Counts, few};
use super::tile::Fixed;
use crate::Result;
use crate::canvas::Canvas;
use crate::canvas::characters::cell::Turns;
use crate::canvas::storage::block::Block;
use crate::canvas::storage::geometry::Rect;
use crate::canvas::storage::kernel;
use crate::canvas::storage::piece::{LARGE, Piece};
use crate::canvas::storage::size::{Axis, Side, Size};
use crate::canvas::storage::store::Store;

/// Up to this many cells are painted one by one, sooner than a better way could be chosen.
const MAX_PAINTED_BY_CELL: usize = 24;

/// What generated code does to a canvas in place. Only [`Canvas`] implements it.
pub trait Grow: Sealed {
    /// Adds a picture, at about the cost of its cells. An error leaves the canvas as it was.
    fn try_grow(&mut self, side: Side, picture: impl Picture) -> Result<()>;

    /// [`Self::try_grow`], where the compiler has proved that it cannot fail.
    fn grow(&mut self, side: Side, picture: impl Picture);

    /// Adds a tile for each count, as a loop of [`Self::try_grow`] would, but many at a time.
    /// Each comes with the line and column at which adding it fails, if it does.
    fn try_extend<T: Fixed>(
        &mut self,
        side: Side,
        counts: RangeInclusive<i32>,
        tile: impl Fn(i32) -> (T, u32, u32),
    ) -> Result<()>;

    /// As [`Self::try_extend`], with a tile for that side and then one for the opposite side.
    fn try_extend_both<T: Fixed>(
        &mut self,
        side: Side,
        counts: RangeInclusive<i32>,
        tiles: impl Fn(i32) -> [(T, u32, u32); 2],
    ) -> Result<()>;

    /// [`Self::try_extend`], where the compiler has proved that it cannot fail.
    fn grow_each<T: Fixed>(&mut self, side: Side, counts: impl Counts, tile: impl Fn(i32) -> T);

    /// Adds some pictures in turn, once for each count, as a loop of [`Self::try_grow`] would. Each
    /// comes with the line and column at which adding it fails, if it does.
    fn try_repeat<P: Picture, const N: usize>(
        &mut self,
        side: Side,
        counts: impl Counts,
        pictures: [(P, u32, u32); N],
    ) -> Result<()>;

    /// Adds a picture once for each count, where the compiler has proved that this cannot fail.
    fn repeat(&mut self, side: Side, counts: impl Counts, picture: impl Picture);

    /// Makes this the empty canvas, and keeps its memory.
    fn clear(&mut self);

    /// Makes this the picture, and keeps its memory.
    fn reset(&mut self, picture: impl Picture);

    /// An assignment as one call, for programs so long that rustc should not inline each.
    fn assign(&mut self, canvas: Canvas);
}

pub trait Sealed {}

impl Sealed for Canvas {}

impl Grow for Canvas {
    #[inline(always)]
    fn try_grow(&mut self, side: Side, picture: impl Picture) -> Result<()> {
        picture.add_to(self, side)
    }

    #[inline(always)]
    fn grow(&mut self, side: Side, picture: impl Picture) {
        proved(self.try_grow(side, picture));
    }

    #[inline(always)]
    fn try_extend<T: Fixed>(
        &mut self,
        side: Side,
        counts: RangeInclusive<i32>,
        tile: impl Fn(i32) -> (T, u32, u32),
    ) -> Result<()> {
        self.extend([side], counts, |count| [tile(count)])
    }

    #[inline(always)]
    fn try_extend_both<T: Fixed>(
        &mut self,
        side: Side,
        counts: RangeInclusive<i32>,
        tiles: impl Fn(i32) -> [(T, u32, u32); 2],
    ) -> Result<()> {
        self.extend([side, side.opposite()], counts, tiles)
    }

    #[inline(always)]
    fn grow_each<T: Fixed>(&mut self, side: Side, counts: impl Counts, tile: impl Fn(i32) -> T) {
        let (first, turns) = counts.first_and_number();
        let (cells, thickness) = (few(turns, T::SIZE), side.axis().thickness(T::SIZE));
        let is_added = T::IS_ASCII
            && self.base.add_quickly(
                side,
                cells,
                thickness,
                #[inline(always)]
                |room| paint_tiles(room, side, 0, |turn| tile(first.wrapping_add(turn))),
            );
        if !is_added && turns > 0 {
            std::hint::cold_path();
            let last = first.wrapping_add((turns - 1) as i32);
            proved(self.try_extend(side, first..=last, |count| (tile(count), 0, 0)));
        }
    }

    #[inline(always)]
    fn try_repeat<P: Picture, const N: usize>(
        &mut self,
        side: Side,
        counts: impl Counts,
        pictures: [(P, u32, u32); N],
    ) -> Result<()> {
        let (_, turns) = counts.first_and_number();
        match pictures[..] {
            [(picture, ..)] if self.repeat_quickly(side, turns, picture) => Ok(()),
            _ => self.repeat_slowly(side, turns, &pictures),
        }
    }

    #[inline(always)]
    fn repeat(&mut self, side: Side, counts: impl Counts, picture: impl Picture) {
        let (_, turns) = counts.first_and_number();
        if !self.repeat_quickly(side, turns, picture) {
            std::hint::cold_path();
            proved(self.repeat_slowly(side, turns, &[(picture, 0, 0)]));
        }
    }

    #[inline]
    fn clear(&mut self) {
        self.for_each_plane(Store::clear);
    }

    #[inline(always)]
    fn reset(&mut self, picture: impl Picture) {
        self.clear();
        draw_on(self, picture);
    }

    #[inline(never)]
    fn assign(&mut self, canvas: Canvas) {
        *self = canvas;
    }
}

impl Canvas {
    /// As many turns as the buffer has room for cannot fail, and are painted together.
    #[inline(always)]
    fn extend<T: Fixed, const N: usize>(
        &mut self,
        sides: [Side; N],
        counts: RangeInclusive<i32>,
        tiles: impl Fn(i32) -> [(T, u32, u32); N],
    ) -> Result<()> {
        let (mut next, end) = (i64::from(*counts.start()), i64::from(*counts.end()) + 1);
        if !T::IS_ASCII {
            let all = (next..end).flat_map(|count| tiles(count as i32));
            self.deepen(all.map(|(tile, ..)| tile.depth()).fold(0, usize::max));
        }
        while next < end {
            let (first, mut count) = (next as i32, (end - next) as usize);
            for side in sides {
                count =
                    self.planes().fold(count, |most, plane| most.min(plane.spare(side, T::SIZE)));
            }
            if count == 0 {
                for (side, (tile, line, column)) in std::iter::zip(sides, tiles(first)) {
                    self.try_grow(side, tile).map_err(|error| error.at(line, column))?;
                }
                next += 1;
                continue;
            }
            self.fill_spare(sides[0], count, |turn| tiles(first.wrapping_add(turn))[0].0);
            if N > 1 {
                self.fill_spare(sides[N - 1], count, |turn| {
                    tiles(first.wrapping_add(turn))[N - 1].0
                });
            }
            next += count as i64;
        }
        Ok(())
    }

    #[inline(always)]
    fn fill_spare<T: Fixed>(&mut self, side: Side, count: usize, tile: impl Fn(i32) -> T + Copy) {
        let cells = count * T::SIZE.cells();
        paint_tiles(self.base.take_spare(side, cells), side, 0, tile);
        for (below, plane) in self.upper.iter_mut().enumerate() {
            let room = plane.take_spare(side, cells);
            if T::IS_ASCII { room.fill(0) } else { paint_tiles(room, side, below + 1, tile) }
        }
    }

    /// Only the first turn can clash, and only the one after those that fit can be too large.
    #[inline(never)]
    fn repeat_slowly<P: Picture>(
        &mut self,
        side: Side,
        turns: u64,
        pictures: &[(P, u32, u32)],
    ) -> Result<()> {
        let turn = |canvas: &mut Self| {
            pictures.iter().try_for_each(|&(picture, line, column)| {
                canvas.try_grow(side, picture).map_err(|error| error.at(line, column))
            })
        };
        let is_first_sure = self.is_empty() && pictures.len() == 1;
        let Some(rest) = turns.checked_sub(u64::from(!is_first_sure)) else { return Ok(()) };
        if !is_first_sure {
            turn(self)?;
        }
        let left = match *pictures {
            [(picture, ..)] => self.repeat_what_fits(side, rest, picture),
            _ => {
                let mut all = Self::new();
                turn(&mut all)?;
                self.repeat_what_fits(side, rest, &all)
            }
        };
        if left > 0 { turn(self) } else { Ok(()) }
    }

    /// A small canvas is copied into the larger one. Two large ones are linked.
    #[inline(never)]
    pub(crate) fn attach(&mut self, mut side: Side, mut other: Self) -> Result<()> {
        side.check(self.size(), other.size()).map_err(|error| error.showing(self, side, &other))?;
        if self.size().cells() < other.size().cells().min(LARGE) {
            std::mem::swap(self, &mut other);
            side = side.opposite();
        }
        if other.size().cells() < LARGE {
            return other.add_to(self, side);
        }
        self.deepen(other.depth());
        other.deepen(self.depth());
        for (mine, theirs) in self.planes_mut().zip(other.planes_mut()) {
            let (first, second) = side.in_order(mine.take_whole(), theirs.take_whole());
            mine.set_core(Piece::join(side.axis(), first, second));
        }
        Ok(())
    }

    #[inline(never)]
    fn add_at<const SIDE: usize>(&self, canvas: &mut Self) -> Result<()> {
        let side = [Side::Left, Side::Right, Side::Top, Side::Bottom][SIDE];
        match self.base.as_lines(side.axis()) {
            Some((cells, thickness))
                if cells.len() < LARGE && self.depth() + canvas.depth() == 0 =>
            {
                canvas
                    .base
                    .add(side, cells.len(), thickness)
                    .map(|room| kernel::copy(cells, room))
                    .map_err(|error| error.showing(canvas, side, self))
            }
            _ => self.add_across_its_lines(canvas, side),
        }
    }

    #[inline(never)]
    fn add_across_its_lines(&self, canvas: &mut Self, side: Side) -> Result<()> {
        add_inline(self, canvas, side)
    }

    #[inline(never)]
    fn paint_upper(&self, buffer: &mut [u8], place: Place) {
        match self.upper.get(usize::from(place.plane) - 1) {
            Some(plane) => plane.paint(buffer, place),
            None if self.is_empty() => {}
            None => Block::uniform(&0, Rect::sized(self.size())).copy(buffer, place.layout),
        }
    }
}

/// Fills some lines with the tiles of as many turns, from 0.
#[inline(always)]
fn paint_tiles<T: Fixed>(room: &mut [u8], side: Side, plane: usize, tile: impl Fn(i32) -> T) {
    let (cells, place) = (T::SIZE.cells().max(1), Place::in_lines(side, T::SIZE).on(plane));
    let count = room.len() / cells;
    for (offset, spot) in room.chunks_exact_mut(cells).enumerate() {
        let turn = if side.is_front() { count - 1 - offset } else { offset };
        tile(turn as i32).paint(spot, place);
    }
}

impl Store {
    #[inline]
    fn paint(&self, buffer: &mut [u8], place: Place) {
        match self.as_lines(Axis::Across) {
            Some(([], _)) => {}
            Some((row, 1)) if place.layout.across == 1 => kernel::copy_turned(
                row,
                &mut buffer[place.layout.index(0, 0)..][..row.len()],
                place.turns,
            ),
            _ => self.paint_blocks(buffer, place),
        }
    }

    #[inline(never)]
    fn paint_blocks(&self, buffer: &mut [u8], Place { layout: to, turns, .. }: Place) {
        let area = Rect::sized(self.size());
        match self.flat() {
            Some((cells, from))
                if (from.across, to.across, turns) == (1, 1, Turns::None) && area.width > 0 =>
            {
                let width = area.size().width;
                for y in 0..area.height {
                    kernel::copy(
                        &cells[from.index(0, y)..][..width],
                        &mut buffer[to.index(0, y)..][..width],
                    );
                }
            }
            Some((cells, from)) if cells.len() <= MAX_PAINTED_BY_CELL => {
                let table = turns.table();
                for y in 0..area.height {
                    for x in 0..area.width {
                        buffer[to.index(x, y)] = table[usize::from(cells[from.index(x, y)])];
                    }
                }
            }
            Some((cells, layout)) => Block { cells, layout, area, turns }.copy(buffer, to),
            None => self.for_each_block(&mut |block| {
                Block { turns: block.turns.plus(turns), ..block }.paint(area, buffer, to)
            }),
        }
    }
}

impl Paint for &Canvas {
    #[inline(always)]
    fn size(self) -> Size {
        self.base.size()
    }

    #[inline(always)]
    fn depth(self) -> usize {
        self.upper.len()
    }

    #[inline]
    fn paint(self, buffer: &mut [u8], place: Place) {
        match place.plane {
            0 => self.base.paint(buffer, place),
            _ => self.paint_upper(buffer, place),
        }
    }

    fn assemble(self) -> Canvas {
        self.clone()
    }

    /// Nothing about a canvas is a constant but the side, so inlining more would gain little.
    #[inline(always)]
    fn add_to(self, canvas: &mut Canvas, side: Side) -> Result<()> {
        match side {
            Side::Left => self.add_at::<{ Side::Left as usize }>(canvas),
            Side::Right => self.add_at::<{ Side::Right as usize }>(canvas),
            Side::Top => self.add_at::<{ Side::Top as usize }>(canvas),
            Side::Bottom => self.add_at::<{ Side::Bottom as usize }>(canvas),
        }
    }
}
