//! Canvases with more than ASCII. Each further byte of a cell lies in a plane of its own, which is
//! stored and moved just as the first is. A plane that a canvas lacks is all zeros.

use super::picture::{Paint, Place};
use crate::canvas::Canvas;
use crate::canvas::characters::glyph::{Glyph, Glyphs, PLANES, spelling};
use crate::canvas::storage::geometry::Layout;
use crate::canvas::storage::size::Size;
use crate::canvas::storage::store::Store;

/// The planes of up to this many cells are put together on the stack.
pub(crate) const FEW: usize = 64;

impl Canvas {
    #[inline]
    pub(crate) const fn of(base: Store) -> Self {
        Self { base, upper: Vec::new() }
    }

    #[inline]
    pub(crate) fn layered(mut base: Store, upper: Vec<Store>) -> Self {
        if !upper.is_empty() {
            base.note_company();
        }
        Self { base, upper }
    }

    pub(crate) fn planes(&self) -> impl Iterator<Item = &Store> {
        std::iter::once(&self.base).chain(&self.upper)
    }

    pub(crate) fn planes_mut(&mut self) -> impl Iterator<Item = &mut Store> {
        std::iter::once(&mut self.base).chain(&mut self.upper)
    }

    #[inline(always)]
    pub(crate) fn for_each_plane(&mut self, mut change: impl FnMut(&mut Store)) {
        change(&mut self.base);
        self.upper.iter_mut().for_each(change);
    }

    /// Gives it at least so many upper planes.
    #[inline]
    pub(crate) fn deepen(&mut self, depth: usize) {
        while self.upper.len() < depth {
            std::hint::cold_path();
            self.base.note_company();
            self.upper.push(Store::uniform(0, self.size()));
        }
    }

    /// From the cells of each plane, row after row.
    pub(crate) fn from_planes(mut planes: &[&[u8]], size: Size) -> Self {
        while planes.len() > 1 && planes[planes.len() - 1].iter().all(|&byte| byte == 0) {
            planes = &planes[..planes.len() - 1];
        }
        let upper = planes[1..].iter().map(|cells| Store::of_rows(cells, size)).collect();
        Self::layered(Store::of_rows(planes[0], size), upper)
    }

    /// The rows are trusted to hold only cells. They are padded or cut to the size.
    pub(crate) fn from_lines<'a>(rows: impl Iterator<Item = &'a str>, size: Size) -> Self {
        let (mut few, mut many, count) = ([0; PLANES * FEW], Vec::new(), size.cells());
        let bytes = if count <= FEW {
            &mut few[..PLANES * count]
        } else {
            many.resize(PLANES * count, 0);
            &mut many[..]
        };
        bytes[..count].fill(b' ');
        for (y, row) in rows.enumerate() {
            let mut glyphs = Glyphs::of(row);
            for (x, glyph) in (0..size.width).zip(std::iter::from_fn(|| glyphs.next())) {
                (0..PLANES)
                    .for_each(|plane| bytes[plane * count + y * size.width + x] = glyph.0[plane]);
            }
        }
        let planes: [_; PLANES] = std::array::from_fn(|plane| &bytes[plane * count..][..count]);
        Self::from_planes(&planes, size)
    }

    /// The cells of a plane, row after row.
    pub(crate) fn plane_cells(&self, plane: usize) -> Vec<u8> {
        let mut cells = vec![0; self.size().cells()];
        self.paint(&mut cells, Place::new(Layout::by_rows(self.width())).on(plane));
        cells
    }

    /// The rows as generated code writes them, which keeps lone halves.
    #[doc(hidden)]
    pub fn spelt_rows(&self) -> Vec<String> {
        let planes: [_; PLANES] = std::array::from_fn(|plane| self.plane_cells(plane));
        let glyph = |index: usize| Glyph(planes.each_ref().map(|cells| cells[index]));
        let row =
            |y| spelling(&(y * self.width()..).take(self.width()).map(glyph).collect::<Vec<_>>());
        (0..self.height()).map(row).collect()
    }

    /// What its cells take, if they share nothing.
    #[doc(hidden)]
    pub fn bytes(&self) -> usize {
        self.size().cells() * (1 + self.upper.len())
    }

    #[doc(hidden)]
    pub fn is_ascii(&self) -> bool {
        self.upper.is_empty() || self.plane_cells(0).is_ascii()
    }
}

/// As [`Canvas::literal`], for rows that hold more than ASCII.
pub fn text_literal(rows: &[&str]) -> Canvas {
    let mut first = Glyphs::of(rows.first().unwrap_or(&""));
    match std::iter::from_fn(|| first.next()).count() {
        0 => Canvas::new(),
        width => Canvas::from_lines(rows.iter().copied(), Size::new(width, rows.len())),
    }
}
