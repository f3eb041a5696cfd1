//! A small picture of any characters, whose size is part of its type.

use super::literal::read_row;
use crate::canvas::Canvas;
use crate::canvas::api::arrange::Arrange;
use crate::canvas::characters::clusters::{Cluster, Holdings};
use crate::canvas::characters::glyph::{Bytes, Depth, Glyph};
use crate::canvas::storage::size::Size;
use crate::canvas::views::paint::{Borrower, Paint};
use crate::canvas::views::place::Place;
use crate::canvas::views::tile::{Fixed, paint_tile};

/// A `Tile` that may hold any characters.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct TextTile<const WIDTH: usize, const HEIGHT: usize>([[Bytes; WIDTH]; HEIGHT]);

impl<const WIDTH: usize, const HEIGHT: usize> TextTile<WIDTH, HEIGHT> {
    /// The tile with these rows, which are trusted to hold only cells. Call it in a `const` block.
    pub const fn new(rows: [&str; HEIGHT]) -> Self {
        let (mut cells, mut y) = ([[Glyph::SPACE.bytes(); WIDTH]; HEIGHT], 0);
        while y < HEIGHT {
            read_row(rows[y], &mut cells[y]);
            y += 1;
        }
        Self(cells)
    }

    #[inline(always)]
    pub(crate) fn of(picture: impl Paint) -> Self {
        let mut tile = Self::default();
        paint_tile(picture, Self::SIZE, tile.0.as_flattened_mut().as_flattened_mut(), Depth::FULL);
        tile
    }
}

/// All spaces.
impl<const WIDTH: usize, const HEIGHT: usize> Default for TextTile<WIDTH, HEIGHT> {
    fn default() -> Self {
        Self([[Glyph::SPACE.bytes(); WIDTH]; HEIGHT])
    }
}

impl<const WIDTH: usize, const HEIGHT: usize> Fixed for TextTile<WIDTH, HEIGHT> {
    const SIZE: Size = Size::new(WIDTH, HEIGHT);
    const IS_ASCII: bool = false;
}

impl<const WIDTH: usize, const HEIGHT: usize> Paint for TextTile<WIDTH, HEIGHT> {
    const IS_FIXED: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        Self::SIZE
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        self.0
            .as_flattened()
            .iter()
            .fold(Depth::Ascii, |depth, &cell| depth.max(Glyph::of(cell).depth()))
    }

    /// A tile holds nothing itself. Its clusters come from inputs, which outlast a run.
    #[inline(always)]
    fn lend(self, take: Borrower<'_>) {
        for number in self.0.as_flattened().iter().filter_map(|&cell| Glyph::of(cell).cluster()) {
            let mut one = Holdings::NONE;
            Cluster::numbered(number).into_iter().for_each(|cluster| one.add(cluster));
            take(&one);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn paint(self, buffer: &mut [u8], place: Place) {
        let area = place.wanted(Self::SIZE);
        for y in area.y..area.y + area.height {
            for x in area.x..area.x + area.width {
                place.put(buffer, x, y, Glyph::of(self.0[y as usize][x as usize]));
            }
        }
    }
}

impl Canvas {
    /// [`Self::crop`] as a tile.
    #[doc(hidden)]
    #[inline(always)]
    pub fn window<const WIDTH: usize, const HEIGHT: usize>(
        &self,
        x: i32,
        y: i32,
    ) -> TextTile<WIDTH, HEIGHT> {
        TextTile::of(self.view().crop(x, y, WIDTH as i32, HEIGHT as i32))
    }
}
