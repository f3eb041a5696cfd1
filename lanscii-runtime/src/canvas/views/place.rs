//! Where a picture is painted.

use crate::canvas::characters::cell::Turns;
use crate::canvas::characters::glyph::{Depth, Glyph, resized};
use crate::canvas::characters::style::Style;
use crate::canvas::storage::block::Block;
use crate::canvas::storage::geometry::{Layout, Rect};
use crate::canvas::storage::size::{Side, Size};
use crate::canvas::storage::{block, kernel};

/// Where a picture goes in a buffer, which part of it, and what is done to its cells on the way.
#[derive(Clone, Copy)]
pub struct Place {
    pub(crate) layout: Layout,
    /// That of the buffer.
    pub(crate) depth: Depth,
    pub(crate) turns: Turns,
    /// What each cell gets of it where it has none.
    pub(crate) style: Style,
    /// Whether cells lose their own styles first.
    pub(crate) erases: bool,
    /// The part to paint, unless it is all. It has cells, and lies within the picture.
    pub(crate) window: Option<Rect>,
}

impl Place {
    #[inline(always)]
    pub(crate) fn new(layout: Layout, depth: Depth) -> Self {
        Self { layout, depth, turns: Turns::None, style: Style::NONE, erases: false, window: None }
    }

    /// In a buffer that has the rows of just this part.
    #[inline(always)]
    pub(crate) fn of_part(part: Rect, depth: Depth) -> Self {
        Self { window: Some(part), ..Self::new(Layout::of_part(part), depth) }
    }

    /// As the lines of a canvas that grows on this side.
    #[inline(always)]
    pub(crate) fn in_lines(side: Side, size: Size, depth: Depth) -> Self {
        Self::new(Layout::by_lines(side.axis(), side.axis().thickness(size)), depth)
    }

    /// The part to paint, of a picture of this size.
    #[inline(always)]
    pub(crate) fn wanted(self, size: Size) -> Rect {
        self.window.unwrap_or(Rect::sized(size))
    }

    /// For an operand that covers an area within the picture, unless none of it is wanted.
    #[inline(always)]
    pub(crate) fn part(self, area: Rect) -> Option<Self> {
        let window = match self.window {
            Some(window) => Some(window.intersection(area)?.inside(area)),
            None => None,
        };
        Some(Self { layout: self.layout.starting_at(area.x, area.y), window, ..self })
    }

    /// As [`Self::part`], for an operand that may reach beyond a picture of this size.
    #[inline(always)]
    pub(crate) fn cut(self, size: Size, area: Rect) -> Option<Self> {
        Self { window: Some(self.wanted(size)), ..self }.part(area)
    }

    /// Whether cells go into the buffer just as they are.
    #[inline(always)]
    pub(crate) fn is_verbatim(self) -> bool {
        self.turns == Turns::None && !self.restyles()
    }

    #[inline(always)]
    fn restyles(self) -> bool {
        self.depth == Depth::Styled && (self.erases || self.style != Style::NONE)
    }

    #[inline(always)]
    fn styled(self, glyph: Glyph) -> Glyph {
        Glyph { style: if self.erases { self.style } else { glyph.style.or(self.style) }, ..glyph }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn put(self, buffer: &mut [u8], x: isize, y: isize, glyph: Glyph) {
        self.styled(glyph.turned(self.turns)).write(buffer, self.depth, self.layout.index(x, y));
    }

    /// Paints a picture that is one cell throughout.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fill(self, buffer: &mut [u8], size: Size, glyph: Glyph) {
        let area = self.wanted(size);
        let layout = self.layout.starting_at(area.x, area.y);
        block::fill(buffer, layout, self.depth, area.size(), self.styled(glyph.turned(self.turns)));
    }

    /// Paints some cells of a picture, all of which are wanted.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn copy(self, buffer: &mut [u8], block: Block<'_>) {
        Block { turns: block.turns.plus(self.turns), ..block }.copy(
            buffer,
            self.layout,
            self.depth,
        );
        if self.restyles() {
            self.restyle(buffer, block.area);
        }
    }

    #[inline(never)]
    fn restyle(self, buffer: &mut [u8], area: Rect) {
        let (layout, area) = match self.layout.across {
            1 => (self.layout, area),
            _ => (self.layout.transposed(), area.transposed()),
        };
        let cells = buffer.as_chunks_mut::<12>().0;
        let restyle =
            |cell: &mut [u8; 12]| self.styled(Glyph::of(*cell)).write(cell, Depth::Styled, 0);
        for y in area.y..area.y + area.height {
            match layout.across {
                1 if !self.erases => {
                    self.style.lay_under(&mut cells[layout.index(area.x, y)..][..area.size().width])
                }
                _ => (area.x..area.x + area.width)
                    .for_each(|x| restyle(&mut cells[layout.index(x, y)])),
            }
        }
    }

    /// Paints a picture that is one row of ASCII.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn copy_row(self, buffer: &mut [u8], row: &[u8]) {
        let area = self.wanted(Size::new(row.len(), 1));
        let (row, first) =
            (&row[area.x as usize..][..area.size().width], self.layout.index(area.x, 0));
        match (self.layout.across, self.turns, self.depth) {
            (1, Turns::None, Depth::Ascii) => kernel::copy(row, &mut buffer[first..][..row.len()]),
            (1, Turns::None, Depth::Text) => {
                let cells = &mut buffer.as_chunks_mut::<4>().0[first..][..row.len()];
                cells.iter_mut().zip(row).for_each(|(cell, &byte)| *cell = resized([byte]));
            }
            (_, _, Depth::Styled) => (area.x..)
                .zip(row)
                .for_each(|(x, &byte)| self.put(buffer, x, 0, Glyph::ascii(byte))),
            _ => self.copy(buffer, Block::of_rows(row, Depth::Ascii, area)),
        }
    }
}
