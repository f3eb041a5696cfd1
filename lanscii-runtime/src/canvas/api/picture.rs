//! Joining, turning, drawing and comparing any picture.

use super::compare::are_equal;
use crate::canvas::Canvas;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::released::TextTile;
use crate::canvas::storage::size::{Side, Size};
use crate::canvas::storage::store::Store;
use crate::canvas::views::join::Join;
use crate::canvas::views::paint::{Borrower, Paint, disproved, draw_on, lend, proved};
use crate::canvas::views::place::Place;
use crate::canvas::views::tile::{Tile, paint_tile};
use crate::canvas::views::turn::{CellsTurned, GridTurned, Transposed};
use crate::{Result, say};

/// A cell, a [`Tile`], a literal, a `&Canvas`, or a view that methods make of them.
///
/// A join without `try_` is for where the compiler has proved that it cannot fail. If it does, the
/// compiler is at fault, and it panics rather than draw a wrong picture. Whether a view is too large is
/// checked once, by whatever paints it with a `Result`.
pub trait Picture: Paint {
    /// Lanscii's `~`.
    #[inline(always)]
    fn left_of<P: Picture>(self, right: P) -> Join<Self, P, true> {
        Join::new(self, right).proved()
    }

    /// Lanscii's `&`.
    #[inline(always)]
    fn over<P: Picture>(self, below: P) -> Join<Self, P, false> {
        Join::new(self, below).proved()
    }

    /// [`Self::left_of`], checked.
    #[inline(always)]
    fn try_left_of<P: Picture>(self, right: P) -> Result<Join<Self, P, true>> {
        Join::new(self, right).checked()
    }

    /// [`Self::over`], checked.
    #[inline(always)]
    fn try_over<P: Picture>(self, below: P) -> Result<Join<Self, P, false>> {
        Join::new(self, below).checked()
    }

    /// As [`Canvas::transposed`].
    #[inline(always)]
    fn transpose(self) -> Transposed<Self> {
        Transposed(self)
    }

    /// As [`Canvas::cells_turned`].
    #[inline(always)]
    fn turn_cells(self) -> CellsTurned<Self> {
        CellsTurned(self)
    }

    /// As [`Canvas::grid_turned`].
    #[inline(always)]
    fn turn_grid(self) -> GridTurned<Self> {
        GridTurned(self)
    }

    /// The picture as a canvas, where the compiler has proved that it is not too large.
    #[inline(always)]
    fn draw(self) -> Canvas {
        proved(self.try_draw())
    }

    /// The picture as a canvas.
    #[inline(always)]
    fn try_draw(self) -> Result<Canvas> {
        self.check()?;
        let mut canvas = Canvas::new();
        draw_on(&mut canvas.store, self);
        lend(self, &mut canvas.store);
        Ok(canvas)
    }

    /// The picture as a tile, which must have its size. It must be ASCII.
    #[inline(always)]
    fn tile<const WIDTH: usize, const HEIGHT: usize>(self) -> Tile<WIDTH, HEIGHT> {
        let mut rows = [[0; WIDTH]; HEIGHT];
        paint_tile(self, Size::new(WIDTH, HEIGHT), rows.as_flattened_mut(), Depth::Ascii);
        if self.depth() > Depth::Ascii
            && !(rows.as_flattened().is_ascii() && self.equals(Tile(rows)))
        {
            disproved(say::TEXT_IN_A_TILE);
        }
        Tile(rows)
    }

    /// As [`Self::tile`], for any characters. Only released files call it.
    #[inline(always)]
    fn text_tile<const WIDTH: usize, const HEIGHT: usize>(self) -> TextTile<WIDTH, HEIGHT> {
        TextTile::of(self)
    }

    /// Whether both have the same cells. Neither may be too large.
    #[inline(always)]
    fn equals(self, other: impl Picture) -> bool {
        are_equal(self, other)
    }
}

impl<P: Paint> Picture for P {}

impl Paint for &Canvas {
    const IS_MOSAIC: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        self.store.size()
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        self.store.depth()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn paint(self, buffer: &mut [u8], place: Place) {
        self.store.paint(buffer, place);
    }

    #[inline(always)]
    fn glyph_at(self, x: isize, y: isize) -> Glyph {
        self.store.get(x, y)
    }

    #[inline(always)]
    fn only_glyph(self) -> Option<Glyph> {
        self.store.only_glyph()
    }

    #[inline(always)]
    fn lend(self, take: Borrower<'_>) {
        self.store.lend(take);
    }

    fn assemble(self) -> Store {
        self.store.clone()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add_to(self, host: &mut Store, side: Side) -> Result<()> {
        self.store.add_to(host, side)
    }
}
