//! Small pictures whose size is part of their type.

use super::picture::{Paint, Place, add_inline, add_to_each};
use crate::Result;
use crate::canvas::characters::glyph::{Glyph, Glyphs, PLANES};
use crate::canvas::storage::piece::LARGE;
use crate::canvas::storage::size::{Side, Size};
use crate::canvas::{Canvas, Cell};

/// A small picture of a fixed size, which is copied like a number.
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

/// A [`Tile`] that may hold any characters.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct TextTile<const WIDTH: usize, const HEIGHT: usize>(
    pub(crate) [[[u8; WIDTH]; HEIGHT]; PLANES],
);

impl<const WIDTH: usize, const HEIGHT: usize> TextTile<WIDTH, HEIGHT> {
    /// The tile with these rows, which are trusted to hold only cells. Call it in a `const` block.
    pub const fn new(rows: [&str; HEIGHT]) -> Self {
        let (mut planes, mut y) = ([[[0; WIDTH]; HEIGHT]; PLANES], 0);
        while y < HEIGHT {
            let (mut glyphs, mut x) = (Glyphs::of(rows[y]), 0);
            while x < WIDTH {
                let glyph = if let Some(glyph) = glyphs.next() { glyph } else { Glyph::SPACE };
                [planes[0][y][x], planes[1][y][x], planes[2][y][x]] = glyph.0;
                x += 1;
            }
            y += 1;
        }
        Self(planes)
    }
}

/// A [`Tile`], a [`TextTile`] or a [`Cell`].
pub trait Fixed: Paint {
    const SIZE: Size;
    const IS_ASCII: bool = true;
}

impl Fixed for Cell {
    const SIZE: Size = Size::new(1, 1);
}

impl<const WIDTH: usize, const HEIGHT: usize> Fixed for Tile<WIDTH, HEIGHT> {
    const SIZE: Size = Size::new(WIDTH, HEIGHT);
}

/// All spaces.
impl<const WIDTH: usize, const HEIGHT: usize> Default for Tile<WIDTH, HEIGHT> {
    fn default() -> Self {
        Self([[b' '; WIDTH]; HEIGHT])
    }
}

impl<const WIDTH: usize, const HEIGHT: usize> Paint for Tile<WIDTH, HEIGHT> {
    const IS_FIXED: bool = true;

    #[inline(always)]
    fn size(self) -> Size {
        Self::SIZE
    }

    #[inline(always)]
    fn depth(self) -> usize {
        0
    }

    #[inline(always)]
    fn paint(self, buffer: &mut [u8], place: Place) {
        for y in 0..HEIGHT {
            for x in 0..WIDTH {
                buffer[place.layout.index(x as isize, y as isize)] = place.ascii(self.0[y][x]);
            }
        }
    }

    fn assemble(self) -> Canvas {
        Canvas::from_planes(&[self.0.as_flattened()], self.size())
    }
}

impl<const WIDTH: usize, const HEIGHT: usize> Fixed for TextTile<WIDTH, HEIGHT> {
    const SIZE: Size = Size::new(WIDTH, HEIGHT);
    const IS_ASCII: bool = false;
}

/// All spaces.
impl<const WIDTH: usize, const HEIGHT: usize> Default for TextTile<WIDTH, HEIGHT> {
    fn default() -> Self {
        Self(Glyph::SPACE.0.map(|byte| [[byte; WIDTH]; HEIGHT]))
    }
}

impl<const WIDTH: usize, const HEIGHT: usize> Paint for TextTile<WIDTH, HEIGHT> {
    const IS_FIXED: bool = true;

    #[inline(always)]
    fn size(self) -> Size {
        Self::SIZE
    }

    #[inline(always)]
    fn depth(self) -> usize {
        let is_used = |plane: usize| self.0[plane] != [[0; WIDTH]; HEIGHT];
        if is_used(2) { 2 } else { is_used(1).into() }
    }

    #[inline(always)]
    fn paint(self, buffer: &mut [u8], place: Place) {
        let [first, second, third] = self.0;
        let rows = match place.plane {
            0 => first,
            1 => second,
            _ => third,
        };
        Tile(rows).paint(buffer, place.on(0));
    }

    #[inline(always)]
    fn add_to(self, canvas: &mut Canvas, side: Side) -> Result<()> {
        match WIDTH * HEIGHT {
            ..LARGE => add_to_each(self, canvas, side),
            _ => add_inline(self, canvas, side),
        }
    }

    fn assemble(self) -> Canvas {
        Canvas::from_planes(&self.0.each_ref().map(|rows| rows.as_flattened()), self.size())
    }
}
