//! What every picture can do, and the ways in which one gets into a store.

use super::place::Place;
use crate::canvas::characters::clusters::Holdings;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::storage::geometry::{Layout, Rect};
use crate::canvas::storage::piece::{LARGE, Piece};
use crate::canvas::storage::size::{Side, Size};
use crate::canvas::storage::store::Store;
use crate::message::{Locale, Message};
use crate::{Error, Result, say};

pub(crate) type Borrower<'a> = &'a mut dyn FnMut(&Holdings);

/// The workings of a `Picture`. No other crate can name this, and so none can implement it.
pub trait Paint: Copy {
    /// Whether its size is a constant.
    const IS_FIXED: bool = false;

    /// Whether it is only canvases and tiles, joined and turned. That is mostly added to ASCII, and
    /// is not worth inlining for other depths too.
    const IS_MOSAIC: bool = false;

    fn size(self) -> Size;

    /// Enough for each of its cells.
    fn depth(self) -> Depth;

    /// Fails if it is too large, or any picture that it is made from. Until this is known, only its
    /// size may be asked for.
    #[inline(always)]
    fn check(self) -> Result<()> {
        Ok(())
    }

    fn paint(self, buffer: &mut [u8], place: Place);

    /// Visits the clusters that its stores hold.
    #[inline(always)]
    fn lend(self, _: Borrower<'_>) {}

    /// The cell at a place, and a space outside the picture.
    #[inline(always)]
    fn glyph_at(self, x: isize, y: isize) -> Glyph {
        let (mut cell, spot) = (Glyph::SPACE.bytes(), Rect { x, y, width: 1, height: 1 });
        if spot.is_within(self.size()) {
            paint_apart(self, &mut cell, Place::of_part(spot, Depth::FULL));
        }
        Glyph::of(cell)
    }

    /// The cell that it has throughout, if that is plain to see.
    #[inline(always)]
    fn only_glyph(self) -> Option<Glyph> {
        None
    }

    /// The picture as a store, which shares its large parts where it can.
    fn assemble(self) -> Store {
        painted(self)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add_to(self, store: &mut Store, side: Side) -> Result<()> {
        add_inline(self, store, side)
    }
}

/// Has a store that a picture was painted into hold its clusters, at no cost for ASCII.
#[inline(always)]
pub(crate) fn lend(picture: impl Paint, store: &mut Store) {
    if picture.depth() > Depth::Ascii {
        let mut count = 0;
        picture.lend(&mut |clusters| count += clusters.len());
        if count > 0 {
            aside(move || hold(picture, count, store));
        }
    }
}

/// Cells are looked at wherever they are fewer than the clusters, which pays for the look. So a
/// small part of a large text holds only its own, and a store lets go of what it no longer has.
#[cold]
fn hold(picture: impl Paint, count: usize, store: &mut Store) {
    let (used, mut has_grown) =
        ((count > picture.size().cells()).then(|| clusters_in(picture)), false);
    picture.lend(&mut |clusters| {
        let some = used.as_ref().map(|used| clusters.among(used));
        has_grown |= store.holdings.add_all(some.as_ref().unwrap_or(clusters));
    });
    if has_grown && store.holdings.len() > 2 * store.size().cells() {
        store.holdings = store.holdings.among(&clusters_in(&*store));
    }
}

fn clusters_in(picture: impl Paint) -> Vec<u32> {
    let (size, mut cells) = (picture.size(), vec![[0; 4]; picture.size().cells()]);
    paint_apart(
        picture,
        cells.as_flattened_mut(),
        Place::new(Layout::by_rows(size.width), Depth::Text),
    );
    cells.iter().filter_map(|&code| Glyph::plain(code).cluster()).collect()
}

/// The picture as a store that shares nothing.
pub(crate) fn painted(picture: impl Paint) -> Store {
    let (size, depth) = (picture.size(), picture.depth());
    Store::painted(size, depth, |cells| {
        paint_apart(picture, cells, Place::new(Layout::by_rows(size.width), depth))
    })
}

/// Calls a function that is not inlined, on copies of what it captures. Handing over the values
/// themselves would keep them in memory on every other path too, where they could be constants.
#[inline(never)]
pub(crate) fn aside<T>(call: impl FnOnce() -> T) -> T {
    call()
}

/// Paints by the one copy of a picture's code that serves any place.
#[inline(always)]
pub(crate) fn paint_apart(picture: impl Paint, buffer: &mut [u8], place: Place) {
    aside(move || picture.paint(buffer, place));
}

/// The cell of a picture that has only one.
#[inline(always)]
pub(crate) fn glyph_of(picture: impl Paint) -> Glyph {
    let mut cell = Glyph::SPACE.bytes();
    picture.paint(&mut cell, Place::new(Layout::by_rows(1), Depth::FULL));
    Glyph::of(cell)
}

/// The store must be empty.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn draw_on(store: &mut Store, picture: impl Paint) {
    let (size, depth) = (picture.size(), picture.depth());
    let place = |depth| Place::new(Layout::by_rows(size.width), depth);
    match depth {
        _ if size.cells() >= LARGE => aside(move || *store = picture.assemble()),
        Depth::Ascii => picture.paint(store.fill(size, Depth::Ascii), place(Depth::Ascii)),
        _ => paint_apart(picture, store.fill(size, depth), place(depth)),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn add_inline<P: Paint>(picture: P, store: &mut Store, side: Side) -> Result<()> {
    let size = picture.size();
    if size.cells() >= LARGE {
        return aside(move || attach(store, side, picture.assemble()));
    }
    if picture.depth() == Depth::Ascii {
        if add_quickly(picture, store, side, Depth::Ascii) {
            return Ok(());
        }
        if P::IS_MOSAIC || P::IS_FIXED {
            std::hint::cold_path();
        }
    }
    let depth = store.depth();
    if !P::IS_MOSAIC
        && depth > Depth::Ascii
        && depth >= picture.depth()
        && add_quickly(picture, store, side, depth)
    {
        return Ok(());
    }
    std::hint::cold_path();
    aside(move || add_slowly(picture, store, side))
}

#[inline(always)]
fn add_quickly(picture: impl Paint, store: &mut Store, side: Side, depth: Depth) -> bool {
    let size = picture.size();
    store.add_quickly(
        side,
        (size.cells(), side.axis().thickness(size), depth),
        #[inline(always)]
        |room| picture.paint(room, Place::in_lines(side, size, depth)),
    )
}

/// Adds a picture that is not large, whatever that takes.
#[inline(always)]
fn add_slowly(picture: impl Paint, store: &mut Store, side: Side) -> Result<()> {
    store.deepen(picture.depth());
    let (size, depth) = (picture.size(), store.depth());
    match store.add(side, size.cells(), side.axis().thickness(size)) {
        Ok(room) => paint_apart(picture, room, Place::in_lines(side, size, depth)),
        Err(error) => return Err(illustrate(error, store, side, picture)),
    }
    Ok(())
}

#[cold]
#[inline(never)]
pub(crate) fn illustrate(error: Error, host: &Store, side: Side, added: impl Paint) -> Error {
    error.showing(side, [host.size(), added.size()], &|| [host.clone(), painted(added)])
}

/// A small store is copied into the larger one. Two large ones are linked.
#[inline(never)]
pub(crate) fn attach(host: &mut Store, mut side: Side, mut other: Store) -> Result<()> {
    side.check(host.size(), other.size()).map_err(|error| illustrate(error, host, side, &other))?;
    if host.size().cells() < other.size().cells().min(LARGE) {
        std::mem::swap(host, &mut other);
        std::mem::swap(&mut host.holdings, &mut other.holdings);
        side = side.opposite();
    }
    if other.size().cells() < LARGE {
        return other.add_to(host, side);
    }
    let (first, second) = side.in_order(host.take_whole(), other.take_whole());
    host.set_core(Piece::join(side.axis(), first, second));
    Ok(())
}

#[inline(always)]
pub(crate) fn proved<T>(outcome: Result<T>) -> T {
    #[cold]
    fn failed(error: Error) -> ! {
        disproved(error.to_be_worded().clone())
    }
    outcome.unwrap_or_else(|error| failed(error))
}

#[cold]
#[inline(never)]
pub(crate) fn disproved(fault: Message) -> ! {
    panic!("{}", say::compiler_at_fault(&fault).in_locale(Locale::of_environment()))
}
