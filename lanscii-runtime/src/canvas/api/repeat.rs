//! Many turns of a loop that adds to a canvas, at once.

use std::ops::{Range, RangeInclusive};

use crate::canvas::characters::glyph::Depth;
use crate::canvas::storage::piece::LARGE;
use crate::canvas::storage::size::{Side, Size};
use crate::canvas::storage::store::Store;
use crate::canvas::views::paint::{Paint, attach, lend, paint_apart, proved};
use crate::canvas::views::place::Place;
use crate::canvas::views::tile::Fixed;
use crate::canvas::views::tiled::{Tiled, repeat_start};
use crate::{MAX_BYTES, Result};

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

/// The lines of so many copies, or else of more cells than any buffer has room for.
#[inline(always)]
fn lines_of(copies: u64, size: Size, side: Side, depth: Depth) -> (usize, usize, Depth) {
    let cells = copies.saturating_mul(size.cells() as u64).min(MAX_BYTES as u64);
    (cells as usize, side.axis().thickness(size), depth)
}

/// Adds a tile for each turn from 0 at once, if that is quick and cannot fail.
#[inline(always)]
pub(super) fn extend_quickly<T: Fixed>(
    store: &mut Store,
    side: Side,
    turns: u64,
    tile: impl Fn(i32) -> T,
) -> bool {
    T::IS_ASCII
        && store.add_quickly(
            side,
            lines_of(turns, T::SIZE, side, Depth::Ascii),
            #[inline(always)]
            |room| paint_tiles(room, side, tile),
        )
}

/// As many turns as the buffer has room for cannot fail, and are painted together.
#[inline(always)]
pub(super) fn extend<T: Fixed, const N: usize>(
    store: &mut Store,
    sides: [Side; N],
    counts: RangeInclusive<i32>,
    tiles: impl Fn(i32) -> [(T, u32, u32); N],
) -> Result<()> {
    let (mut next, end) = (i64::from(*counts.start()), i64::from(*counts.end()) + 1);
    while next < end {
        let (first, mut count) = (next as i32, if T::IS_ASCII { (end - next) as usize } else { 0 });
        for side in sides {
            count = count.min(store.spare(side, T::SIZE));
        }
        if count == 0 {
            for (side, (tile, line, column)) in std::iter::zip(sides, tiles(first)) {
                tile.add_to(store, side).map_err(|error| error.at(line, column))?;
                lend(tile, store);
            }
            next += 1;
            continue;
        }
        let cells = count * T::SIZE.cells();
        paint_tiles(store.take_spare(sides[0], cells), sides[0], |turn| {
            tiles(first.wrapping_add(turn))[0].0
        });
        if N > 1 {
            let side = sides[N - 1];
            paint_tiles(store.take_spare(side, cells), side, |turn| {
                tiles(first.wrapping_add(turn))[N - 1].0
            });
        }
        next += count as i64;
    }
    Ok(())
}

/// Fills some ASCII lines with the tiles of as many turns, from 0.
#[inline(always)]
fn paint_tiles<T: Fixed>(room: &mut [u8], side: Side, tile: impl Fn(i32) -> T) {
    let (cells, place) = (T::SIZE.cells().max(1), Place::in_lines(side, T::SIZE, Depth::Ascii));
    let count = room.len() / cells;
    for (offset, spot) in room.chunks_exact_mut(cells).enumerate() {
        let turn = if side.is_front() { count - 1 - offset } else { offset };
        tile(turn as i32).paint(spot, place);
    }
}

/// Adds the copies at once to a store of this depth, if that is quick and cannot fail.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn repeat_quickly<P: Paint>(
    store: &mut Store,
    side: Side,
    copies: u64,
    picture: P,
    depth: Depth,
) -> bool {
    let size = picture.size();
    let (place, bytes) = (Place::in_lines(side, size, depth), size.bytes(depth));
    copies == 0
        || picture.check().is_ok()
            && picture.depth() <= depth
            && (bytes == 0
                || store.add_quickly(
                    side,
                    lines_of(copies, size, side, depth),
                    #[inline(always)]
                    |room| {
                        if P::IS_FIXED {
                            for spot in room.chunks_exact_mut(bytes) {
                                picture.paint(spot, place);
                            }
                            return;
                        }
                        picture.paint(&mut room[..bytes], place);
                        repeat_start(room, bytes);
                    },
                ))
}

/// Adds some pictures in turn, so many times, whatever that takes.
#[inline(never)]
pub(super) fn repeat_slowly<P: Paint>(
    store: &mut Store,
    side: Side,
    turns: u64,
    pictures: &[(P, u32, u32)],
) -> Result<()> {
    let outcome = add_turns(store, side, turns, pictures);
    pictures.iter().for_each(|&(picture, ..)| lend(picture, store));
    outcome
}

/// Only the first turn can clash, and only the one after those that fit can be too large.
#[inline(always)]
fn add_turns<P: Paint>(
    store: &mut Store,
    side: Side,
    turns: u64,
    pictures: &[(P, u32, u32)],
) -> Result<()> {
    let turn = |store: &mut Store| {
        pictures.iter().try_for_each(|&(picture, line, column)| {
            let added = picture.check().and_then(|()| picture.add_to(store, side));
            added.map_err(|error| error.at(line, column))
        })
    };
    let only = if let [(picture, ..)] = *pictures { Some(picture) } else { None };
    if turns == 0
        || only.is_some_and(|picture| repeat_quickly(store, side, turns, picture, store.depth()))
    {
        return Ok(());
    }
    let left = match only {
        Some(picture) if store.size().is_empty() && picture.check().is_ok() => {
            repeat_what_fits(store, side, turns, picture)
        }
        Some(picture) => turn(store).map(|()| repeat_what_fits(store, side, turns - 1, picture))?,
        None => {
            let mut all = Store::new();
            turn(store)?;
            turn(&mut all)?;
            repeat_what_fits(store, side, turns - 1, &all)
        }
    };
    if left > 0 { turn(store) } else { Ok(()) }
}

/// Adds all but the copies that would be too many, and returns how many those are. The edges
/// must agree.
#[inline(never)]
fn repeat_what_fits(store: &mut Store, side: Side, copies: u64, picture: impl Paint) -> u64 {
    let (size, axis) = (picture.size(), side.axis());
    let Some(room) = (MAX_BYTES - store.size().cells()).checked_div(size.cells()) else {
        return 0;
    };
    let fitting = copies.min(room as u64) as usize;
    let all = axis.size(fitting * axis.length(size), axis.thickness(size));
    if all.cells() >= LARGE {
        proved(attach(store, side, Tiled { pattern: picture, size: all }.assemble()));
    } else if fitting > 0 {
        store.deepen(picture.depth());
        let depth = store.depth();
        let room = proved(store.add(side, all.cells(), axis.thickness(size)));
        paint_apart(picture, room, Place::in_lines(side, size, depth));
        repeat_start(room, size.bytes(depth));
    }
    copies - fitting as u64
}
