//! A window on a picture. Padding and aligning are such windows.

use super::paint::{Borrower, Paint, aside, attach, paint_apart, painted, proved};
use super::place::Place;
use crate::Result;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::storage::geometry::Rect;
use crate::canvas::storage::piece::LARGE;
use crate::canvas::storage::size::{Side, Size};
use crate::canvas::storage::store::Store;

/// Up to this many cells are sooner all made spaces than only their margins.
const MAX_BLANKED: usize = 256;

#[derive(Clone, Copy)]
pub struct Crop<P> {
    inner: P,
    inner_size: Size,
    window: Rect,
}

/// Where a picture lies along one axis of its window.
#[derive(Clone, Copy)]
pub(crate) enum Align {
    Start,
    /// An odd line is added or cut at the end.
    Middle,
    End,
}

impl<P: Paint> Crop<P> {
    #[inline(always)]
    pub(crate) fn new(inner: P, window: Rect) -> Self {
        Self { inner, inner_size: inner.size(), window }
    }

    /// `size` gives the window's size from the picture's.
    #[inline(always)]
    pub(crate) fn aligned(
        inner: P,
        across: Align,
        down: Align,
        size: impl FnOnce(Size) -> Size,
    ) -> Self {
        let start =
            |align, own: usize, length: usize| match (align, own.wrapping_sub(length) as isize) {
                (Align::Start, _) => 0,
                (Align::Middle, excess) => excess / 2,
                (Align::End, excess) => excess,
            };
        let inner_size = inner.size();
        let size = size(inner_size);
        let (x, y) = (
            start(across, inner_size.width, size.width),
            start(down, inner_size.height, size.height),
        );
        Self { inner, inner_size, window: Rect { x, y, ..Rect::sized(size) } }
    }

    /// Where the whole picture would lie.
    #[inline(always)]
    fn covered(self) -> Rect {
        Rect::sized(self.inner_size).inside(self.window)
    }
}

impl<P: Paint> Paint for Crop<P> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        self.window.size()
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        self.inner.depth()
    }

    #[inline(always)]
    fn lend(self, take: Borrower<'_>) {
        self.inner.lend(take);
    }

    #[inline(always)]
    fn check(self) -> Result<()> {
        self.inner.check()?;
        self.size().check()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn paint(self, buffer: &mut [u8], place: Place) {
        let (size, covered) = (self.size(), self.covered());
        if size == Size::CELL {
            return place.put(buffer, 0, 0, self.inner.glyph_at(self.window.x, self.window.y));
        }
        let has_margins = !self.window.is_within(self.inner_size);
        if has_margins && (size.height == 1 || size.cells() <= MAX_BLANKED) {
            place.fill(buffer, size, Glyph::SPACE);
        } else if has_margins {
            let buffer = &mut *buffer;
            aside(move || fill_around(covered, size, buffer, place));
        }
        if place.window.is_none() && covered.is_within(size) {
            let layout = place.layout.starting_at(covered.x, covered.y);
            self.inner.paint(buffer, Place { layout, ..place });
        } else if let Some(place) = place.cut(size, covered) {
            paint_apart(self.inner, buffer, place);
        }
    }

    #[inline(always)]
    fn only_glyph(self) -> Option<Glyph> {
        if self.window.is_within(self.inner_size) { self.inner.only_glyph() } else { None }
    }

    /// Large margins take no memory, and nor does a large picture that is kept whole.
    #[inline(never)]
    fn assemble(self) -> Store {
        let (window, whole) = (self.window, Rect::sized(self.inner_size));
        let kept = match whole.intersection(window) {
            _ if self.size().cells() < LARGE => return painted(self),
            Some(kept) => kept,
            None => return Store::uniform(Glyph::SPACE, self.size()),
        };
        let part = match self.inner.only_glyph() {
            Some(glyph) => Store::uniform(glyph, kept.size()),
            None if kept == whole => self.inner.assemble(),
            None => painted(Self { window: kept, ..self }),
        };
        with_margins(part, kept.inside(window), self.size())
    }
}

/// Paints spaces wherever an area does not cover a picture.
fn fill_around(covered: Rect, size: Size, buffer: &mut [u8], place: Place) {
    let whole = Rect::sized(size);
    let Some(Rect { x, y, width, height }) = covered.intersection(whole) else {
        return place.fill(buffer, size, Glyph::SPACE);
    };
    for area in [
        Rect { height: y, ..whole },
        Rect { x: 0, y, width: x, height },
        Rect { x: x + width, y, width: whole.width - x - width, height },
        Rect { y: y + height, height: whole.height - y - height, ..whole },
    ] {
        if let Some(place) = if area.width.min(area.height) > 0 { place.part(area) } else { None } {
            place.fill(buffer, area.size(), Glyph::SPACE);
        }
    }
}

fn with_margins(mut part: Store, area: Rect, size: Size) -> Store {
    let (right, bottom) =
        (size.width as isize - area.width - area.x, size.height as isize - area.height - area.y);
    for (side, length) in
        [(Side::Left, area.x), (Side::Right, right), (Side::Top, area.y), (Side::Bottom, bottom)]
    {
        if length > 0 {
            let margin = side.axis().size(length as usize, side.axis().thickness(part.size()));
            proved(attach(&mut part, side, Store::uniform(Glyph::SPACE, margin)));
        }
    }
    part
}
