//! Changing a canvas where it is.

use std::ops::RangeInclusive;

use super::picture::Picture;
use super::repeat::{Counts, extend, extend_quickly, repeat_quickly, repeat_slowly};
use crate::Result;
use crate::canvas::Canvas;
use crate::canvas::characters::glyph::Depth;
use crate::canvas::storage::size::Side;
use crate::canvas::views::paint::{draw_on, lend, proved};
use crate::canvas::views::tile::Fixed;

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
    fn try_reset(&mut self, picture: impl Picture) -> Result<()>;

    /// [`Self::try_reset`], where the compiler has proved that it cannot fail.
    fn reset(&mut self, picture: impl Picture);

    /// Readies a canvas that has grown for being cropped many times. Its cells stay as they are.
    fn settle(&mut self);

    /// An assignment as one call, for programs so long that rustc should not inline each.
    fn assign(&mut self, canvas: Canvas);
}

/// As `select_unpredictable`, for a cell. Between two bytes, LLVM makes a branch of that all the same.
#[inline(always)]
pub fn select_branchless<T: Copy>(condition: bool, yes: T, no: T) -> T {
    [no, yes][std::hint::black_box(usize::from(condition)) & 1]
}

pub trait Sealed {}

impl Sealed for Canvas {}

impl Grow for Canvas {
    #[inline(always)]
    fn try_grow(&mut self, side: Side, picture: impl Picture) -> Result<()> {
        picture.check()?;
        picture.add_to(&mut self.store, side).map(|()| lend(picture, &mut self.store))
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
        extend(&mut self.store, [side], counts, |count| [tile(count)])
    }

    #[inline(always)]
    fn try_extend_both<T: Fixed>(
        &mut self,
        side: Side,
        counts: RangeInclusive<i32>,
        tiles: impl Fn(i32) -> [(T, u32, u32); 2],
    ) -> Result<()> {
        extend(&mut self.store, [side, side.opposite()], counts, tiles)
    }

    #[inline(always)]
    fn grow_each<T: Fixed>(&mut self, side: Side, counts: impl Counts, tile: impl Fn(i32) -> T) {
        let (first, turns) = counts.first_and_number();
        if !extend_quickly(&mut self.store, side, turns, |turn| tile(first.wrapping_add(turn)))
            && turns > 0
        {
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
            [(picture, ..)]
                if repeat_quickly(&mut self.store, side, turns, picture, Depth::Ascii) =>
            {
                Ok(())
            }
            _ => repeat_slowly(&mut self.store, side, turns, &pictures),
        }
    }

    #[inline(always)]
    fn repeat(&mut self, side: Side, counts: impl Counts, picture: impl Picture) {
        let (_, turns) = counts.first_and_number();
        if !repeat_quickly(&mut self.store, side, turns, picture, Depth::Ascii) {
            std::hint::cold_path();
            proved(repeat_slowly(&mut self.store, side, turns, &[(picture, 0, 0)]));
        }
    }

    #[inline]
    fn clear(&mut self) {
        self.store.clear();
    }

    #[inline(always)]
    fn try_reset(&mut self, picture: impl Picture) -> Result<()> {
        picture.check()?;
        self.clear();
        draw_on(&mut self.store, picture);
        lend(picture, &mut self.store);
        Ok(())
    }

    #[inline(always)]
    fn reset(&mut self, picture: impl Picture) {
        proved(self.try_reset(picture));
    }

    fn settle(&mut self) {
        self.store.settle();
    }

    #[inline(never)]
    fn assign(&mut self, canvas: Canvas) {
        *self = canvas;
    }
}
