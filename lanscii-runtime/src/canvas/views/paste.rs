//! One picture on another.

use super::paint::{Borrower, Paint, aside, paint_apart};
use super::place::Place;
use super::scratch::Scratch;
use crate::Result;
use crate::canvas::characters::cell::Turns;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::storage::geometry::Rect;
use crate::canvas::storage::size::Size;
use crate::canvas::storage::store::Store;

#[derive(Clone, Copy)]
pub struct Pasted<Front, Back> {
    pub(crate) front: Front,
    pub(crate) back: Back,
    /// Where the front lies.
    pub(crate) area: Rect,
    /// Whether the back shows through the front's spaces.
    pub(crate) shows_through: bool,
}

impl<Front: Paint, Back: Paint> Paint for Pasted<Front, Back> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        self.back.size()
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        self.front.depth().max(self.back.depth())
    }

    #[inline(always)]
    fn lend(self, take: Borrower<'_>) {
        self.front.lend(take);
        self.back.lend(take);
    }

    #[inline(always)]
    fn check(self) -> Result<()> {
        self.front.check()?;
        self.back.check()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn paint(self, buffer: &mut [u8], place: Place) {
        self.back.paint(buffer, place);
        if let Some(place) = place.cut(self.size(), self.area) {
            cover(self.front, self.shows_through, buffer, place);
        }
    }

    fn assemble(self) -> Store {
        let mut store = self.back.assemble();
        put_anywhere(self.front, self.area, self.shows_through, &mut store);
        store
    }
}

/// Changes a store where it is.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn put(front: impl Paint, area: Rect, shows_through: bool, back: &mut Store) {
    let is_plain = !shows_through && front.depth() == Depth::Ascii && area.is_within(back.size());
    match if is_plain { back.cells_mut() } else { None } {
        Some((cells, layout, Depth::Ascii)) => {
            front.paint(cells, Place::new(layout.starting_at(area.x, area.y), Depth::Ascii))
        }
        _ => aside(move || put_anywhere(front, area, shows_through, back)),
    }
}

#[inline(never)]
fn put_anywhere(front: impl Paint, area: Rect, shows_through: bool, back: &mut Store) {
    let Some(visible) = area.intersection(Rect::sized(back.size())) else { return };
    let mut editor = |cells: &mut [u8], layout, depth, block| {
        if let Some(place) = (Place { window: Some(block), ..Place::new(layout, depth) }).part(area)
        {
            cover(front, shows_through, cells, place);
        }
    };
    match back.locate_mut(visible) {
        Some((cells, layout, depth)) if depth >= front.depth() => {
            editor(cells, layout, depth, visible)
        }
        _ => back.edit(visible, front.depth(), &mut editor),
    }
}

/// The place must have a window.
#[inline(always)]
fn cover(front: impl Paint, shows_through: bool, buffer: &mut [u8], place: Place) {
    if !shows_through {
        return paint_apart(front, buffer, place);
    }
    let (mut scratch, area, depth) = (Scratch::new(), place.wanted(front.size()), front.depth());
    overlay(scratch.rows(front, area, depth), depth, area, buffer, place);
}

fn overlay(rows: &[u8], depth: Depth, area: Rect, buffer: &mut [u8], place: Place) {
    let is_plain = (depth, place.depth, place.layout.across, place.turns)
        == (Depth::Ascii, Depth::Ascii, 1, Turns::None);
    for (y, row) in (area.y..).zip(rows.chunks_exact(area.size().width * depth.bytes())) {
        if is_plain {
            let back = &mut buffer[place.layout.index(area.x, y)..][..row.len()];
            back.iter_mut()
                .zip(row)
                .for_each(|(back, &cell)| *back = if cell == b' ' { *back } else { cell });
            continue;
        }
        for x in 0..area.width {
            let glyph = Glyph::read(row, depth, x as usize);
            if glyph.code != Glyph::SPACE.code || glyph.style.marks_a_space() {
                place.put(buffer, area.x + x, y, glyph);
            }
        }
    }
}
