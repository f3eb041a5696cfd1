//! Small pictures whose size is part of their type.

use super::paint::{Paint, aside, disproved};
use super::place::Place;
use crate::canvas::characters::cell::Cell;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::storage::block::Block;
use crate::canvas::storage::geometry::{Layout, Rect};
use crate::canvas::storage::size::Size;
use crate::say;

/// A small ASCII picture of a fixed size, which is copied like a number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Tile<const WIDTH: usize, const HEIGHT: usize>(pub(crate) [[u8; WIDTH]; HEIGHT]);

impl<const WIDTH: usize, const HEIGHT: usize> Tile<WIDTH, HEIGHT> {
    /// The tile with these rows, which are trusted to hold only cells.
    #[inline(always)]
    pub const fn new(rows: [&[u8; WIDTH]; HEIGHT]) -> Self {
        let (mut cells, mut row) = ([[0; WIDTH]; HEIGHT], 0);
        while row < HEIGHT {
            cells[row] = *rows[row];
            row += 1;
        }
        Self(cells)
    }
}

/// All spaces.
impl<const WIDTH: usize, const HEIGHT: usize> Default for Tile<WIDTH, HEIGHT> {
    fn default() -> Self {
        Self([[b' '; WIDTH]; HEIGHT])
    }
}

/// A picture whose type tells its size.
pub trait Fixed: Paint {
    const SIZE: Size;
    const IS_ASCII: bool = true;
}

impl Fixed for Cell {
    const SIZE: Size = Size::CELL;
}

impl<const WIDTH: usize, const HEIGHT: usize> Fixed for Tile<WIDTH, HEIGHT> {
    const SIZE: Size = Size::new(WIDTH, HEIGHT);
}

impl Paint for Cell {
    const IS_FIXED: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        Size::CELL
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        Depth::Ascii
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn paint(self, buffer: &mut [u8], place: Place) {
        place.put(buffer, 0, 0, Glyph::ascii(self as u8));
    }

    #[inline(always)]
    fn only_glyph(self) -> Option<Glyph> {
        Some(Glyph::ascii(self as u8))
    }
}

impl<const WIDTH: usize, const HEIGHT: usize> Paint for Tile<WIDTH, HEIGHT> {
    const IS_FIXED: bool = true;
    const IS_MOSAIC: bool = HEIGHT > 1;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        Self::SIZE
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        Depth::Ascii
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn paint(self, buffer: &mut [u8], place: Place) {
        let area = Rect::sized(Self::SIZE);
        if WIDTH * HEIGHT == 1
            || place.window.is_none() && (WIDTH * HEIGHT <= 9 || place.depth == Depth::Ascii)
        {
            for y in 0..HEIGHT {
                for x in 0..WIDTH {
                    place.put(buffer, x as isize, y as isize, Glyph::ascii(self.0[y][x]));
                }
            }
        } else {
            aside(move || {
                let whole = Block::of_rows(self.0.as_flattened(), Depth::Ascii, area);
                whole
                    .cut(place.wanted(Self::SIZE))
                    .into_iter()
                    .for_each(|block| place.copy(buffer, block))
            })
        }
    }

    #[inline(always)]
    fn only_glyph(self) -> Option<Glyph> {
        if let [cell] = *self.0.as_flattened() { Some(Glyph::ascii(cell)) } else { None }
    }
}

/// Fills the rows of a tile, whose size the compiler has proved to be the picture's.
#[inline(always)]
pub(crate) fn paint_tile(picture: impl Paint, size: Size, rows: &mut [u8], depth: Depth) {
    if picture.size() != size {
        let [found, wanted] =
            [picture.size(), size].map(|size| say::size(&size.width, &size.height));
        disproved(say::not_the_tile(&found, &wanted));
    }
    picture.paint(rows, Place::new(Layout::by_rows(size.width), depth));
}
