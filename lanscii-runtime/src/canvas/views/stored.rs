//! A store, as a picture.

use super::paint::{Borrower, Paint, add_inline, aside, illustrate};
use super::place::Place;
use crate::Result;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::storage::kernel;
use crate::canvas::storage::piece::LARGE;
use crate::canvas::storage::size::{Axis, Side, Size};
use crate::canvas::storage::store::Store;

/// Up to this many cells are painted one by one, sooner than a better way could be chosen.
const MAX_PAINTED_BY_CELL: usize = 24;

impl Paint for &Store {
    const IS_MOSAIC: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        Store::size(self)
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        Store::depth(self)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn paint(self, buffer: &mut [u8], place: Place) {
        match place.window {
            Some(_) => aside(move || paint_blocks(self, buffer, place)),
            None => paint_whole(self, buffer, place),
        }
    }

    #[inline(always)]
    fn glyph_at(self, x: isize, y: isize) -> Glyph {
        self.get(x, y)
    }

    #[inline(always)]
    fn lend(self, take: Borrower<'_>) {
        take(&self.holdings);
    }

    fn only_glyph(self) -> Option<Glyph> {
        Store::only_glyph(self)
    }

    fn assemble(self) -> Store {
        self.clone()
    }

    /// Nothing about a store is a constant but the side, so inlining more would gain little.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add_to(self, host: &mut Store, side: Side) -> Result<()> {
        match side {
            Side::Left => add_at::<{ Side::Left as usize }>(self, host),
            Side::Right => add_at::<{ Side::Right as usize }>(self, host),
            Side::Top => add_at::<{ Side::Top as usize }>(self, host),
            Side::Bottom => add_at::<{ Side::Bottom as usize }>(self, host),
        }
    }
}

#[inline(never)]
fn add_at<const SIDE: usize>(added: &Store, host: &mut Store) -> Result<()> {
    let side = [Side::Left, Side::Right, Side::Top, Side::Bottom][SIDE];
    match added.as_ascii_lines(side.axis()) {
        Some((cells, thickness)) if cells.len() < LARGE && host.depth() == Depth::Ascii => host
            .add(side, cells.len(), thickness)
            .map(|room| kernel::copy(cells, room))
            .map_err(|error| illustrate(error, host, side, added)),
        _ => add_across_its_lines(added, host, side),
    }
}

#[inline(never)]
fn add_across_its_lines(added: &Store, host: &mut Store, side: Side) -> Result<()> {
    add_inline(added, host, side)
}

#[inline(always)]
fn paint_whole(store: &Store, buffer: &mut [u8], place: Place) {
    match store.as_ascii_lines(Axis::Across) {
        Some(([], _)) => {}
        Some((row, 1)) if (place.layout.across, place.depth) == (1, Depth::Ascii) => {
            kernel::copy_turned(
                row,
                &mut buffer[place.layout.index(0, 0)..][..row.len()],
                place.turns,
            )
        }
        _ => aside(move || paint_blocks(store, buffer, place)),
    }
}

#[inline(never)]
fn paint_blocks(store: &Store, buffer: &mut [u8], place: Place) {
    let area = place.wanted(store.size());
    let Some(block) = store.locate(area) else {
        let mut copy = |block| place.copy(buffer, block);
        return if place.window.is_some() {
            store.read(area, &mut copy)
        } else {
            store.for_each_block(&mut copy)
        };
    };
    let (cells, from, to) = (block.cells, block.layout, place.layout.starting_at(area.x, area.y));
    match (block.depth, place.depth) {
        (depth, other)
            if depth == other && (from.across, to.across) == (1, 1) && place.is_verbatim() =>
        {
            let (bytes, width) = (depth.bytes(), area.size().width * depth.bytes());
            for y in 0..area.height {
                kernel::copy(
                    &cells[from.index(0, y) * bytes..][..width],
                    &mut buffer[to.index(0, y) * bytes..][..width],
                );
            }
        }
        (Depth::Ascii, Depth::Ascii) if area.size().cells() <= MAX_PAINTED_BY_CELL => {
            let table = place.turns.table();
            for y in 0..area.height {
                for x in 0..area.width {
                    buffer[to.index(x, y)] = table[usize::from(cells[from.index(x, y)])];
                }
            }
        }
        _ => place.copy(buffer, block),
    }
}
