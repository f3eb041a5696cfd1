//! Small pictures whose size is part of their type.

use super::picture::{Paint, Place};
use super::size::Size;
use super::{Canvas, Cell};

/// A small picture of a fixed size, which is copied like a number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Tile<const WIDTH: usize, const HEIGHT: usize>(pub(super) [[u8; WIDTH]; HEIGHT]);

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

/// A [`Tile`] or a [`Cell`].
pub trait Fixed: Paint {
    const SIZE: Size;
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
    #[inline(always)]
    fn size(self) -> Size {
        Self::SIZE
    }

    #[inline(always)]
    fn paint(self, buffer: &mut [u8], Place { layout, turns }: Place) {
        for y in 0..HEIGHT {
            for x in 0..WIDTH {
                buffer[layout.index(x as isize, y as isize)] = turns.apply(self.0[y][x]);
            }
        }
    }

    fn assemble(self) -> Canvas {
        Canvas::from_rows(self.0.as_flattened(), self.size())
    }
}
