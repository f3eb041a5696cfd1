//! A picture inside a border.

use super::paint::{Borrower, Paint, aside, attach, painted, proved};
use super::place::Place;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::storage::geometry::{Layout, Rect};
use crate::canvas::storage::piece::LARGE;
use crate::canvas::storage::size::{Side, Size};
use crate::canvas::storage::store::Store;
use crate::{Error, ErrorKind, Result, say};

const BORDER: Size = Size::new(3, 3);

#[derive(Clone, Copy)]
pub struct Framed<P, Border> {
    inner: P,
    inner_size: Size,
    border: Border,
}

impl<P: Paint, Border: Paint> Framed<P, Border> {
    #[inline(always)]
    pub(crate) fn new(inner: P, border: Border) -> Self {
        Self { inner, inner_size: inner.size(), border }
    }

    #[inline(always)]
    pub(crate) fn checked(self) -> Result<Self> {
        #[cold]
        fn wrong(found: Size) -> Error {
            let message = say::border_is_3_by_3(&say::size(&found.width, &found.height));
            Error::new(ErrorKind::InvalidArgument, message)
        }
        if self.border.size() == BORDER { Ok(self) } else { Err(wrong(self.border.size())) }
    }

    /// The border's cells, in rows.
    #[inline(always)]
    fn glyphs(self) -> [Glyph; 9] {
        let mut cells = [Glyph::SPACE.bytes(); 9];
        let place = Place::new(Layout::by_rows(3), Depth::FULL);
        proved(self.checked()).border.paint(cells.as_flattened_mut(), place);
        cells.map(Glyph::of)
    }
}

impl<P: Paint, Border: Paint> Paint for Framed<P, Border> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        Size::new(self.inner_size.width.wrapping_add(2), self.inner_size.height.wrapping_add(2))
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        self.inner.depth().max(self.border.depth())
    }

    #[inline(always)]
    fn lend(self, take: Borrower<'_>) {
        self.inner.lend(take);
        self.border.lend(take);
    }

    #[inline(always)]
    fn check(self) -> Result<()> {
        self.inner.check()?;
        self.border.check()?;
        self.size().check()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn paint(self, buffer: &mut [u8], place: Place) {
        let (glyphs, size, all) = (self.glyphs(), self.inner_size, &mut *buffer);
        aside(move || paint_border(&glyphs, size, all, place));
        if let Some(place) = place.part(Rect { x: 1, y: 1, ..Rect::sized(self.inner_size) }) {
            self.inner.paint(buffer, place);
        }
    }

    fn assemble(self) -> Store {
        match self.inner_size.cells() {
            ..LARGE => painted(self),
            _ => with_border(self.inner.assemble(), &self.glyphs()),
        }
    }
}

fn paint_border(glyphs: &[Glyph; 9], inner: Size, buffer: &mut [u8], place: Place) {
    let thirds = |length: usize| [(0, 1), (1, length as isize), (1 + length as isize, 1)];
    let (columns, rows) = (thirds(inner.width), thirds(inner.height));
    let area = |index: usize| {
        let ((x, width), (y, height)) = (columns[index % 3], rows[index / 3]);
        Rect { x, y, width, height }
    };
    for corner in [0, 2, 6, 8] {
        if let Some(place) = place.part(area(corner)) {
            place.put(buffer, 0, 0, glyphs[corner]);
        }
    }
    for edge in (1..9).step_by(2).filter(|_| !inner.is_empty()) {
        if let Some(place) = place.part(area(edge)) {
            place.fill(buffer, area(edge).size(), glyphs[edge]);
        }
    }
}

fn with_border(mut store: Store, glyphs: &[Glyph; 9]) -> Store {
    let Size { width, height } = store.size();
    let run = |index: usize, width, height| Store::uniform(glyphs[index], Size::new(width, height));
    proved(attach(&mut store, Side::Left, run(3, 1, height)));
    proved(attach(&mut store, Side::Right, run(5, 1, height)));
    for (side, first) in [(Side::Top, 0), (Side::Bottom, 6)] {
        let mut edge = run(first + 1, width, 1);
        proved(attach(&mut edge, Side::Left, run(first, 1, 1)));
        proved(attach(&mut edge, Side::Right, run(first + 2, 1, 1)));
        proved(attach(&mut store, side, edge));
    }
    store
}
