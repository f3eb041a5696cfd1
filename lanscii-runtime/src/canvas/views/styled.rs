//! Colours and effects.

use super::paint::{Borrower, Paint, painted};
use super::place::Place;
use super::scratch::Scratch;
use crate::Result;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::characters::style::Style;
use crate::canvas::storage::block::Block;
use crate::canvas::storage::geometry::{Layout, Rect};
use crate::canvas::storage::size::Size;
use crate::canvas::storage::store::Store;

/// A picture whose cells get a style where they have none, or else one whose cells lose theirs.
#[derive(Clone, Copy)]
pub struct Styled<P> {
    pub(crate) inner: P,
    pub(crate) style: Option<Style>,
}

impl<P: Paint> Paint for Styled<P> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        self.inner.size()
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        if self.style.is_some() { Depth::Styled } else { self.inner.depth().min(Depth::Text) }
    }

    #[inline(always)]
    fn lend(self, take: Borrower<'_>) {
        self.inner.lend(take);
    }

    #[inline(always)]
    fn check(self) -> Result<()> {
        self.inner.check()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn paint(self, buffer: &mut [u8], mut place: Place) {
        match self.style {
            Some(style) if !place.erases => place.style = style.or(place.style),
            _ => place.erases = true,
        }
        self.inner.paint(buffer, place);
    }

    #[inline(always)]
    fn only_glyph(self) -> Option<Glyph> {
        let glyph = self.inner.only_glyph()?;
        Some(Glyph {
            style: self.style.map_or(Style::NONE, |style| glyph.style.or(style)),
            ..glyph
        })
    }

    fn assemble(self) -> Store {
        match self.only_glyph() {
            Some(glyph) => Store::uniform(glyph, self.size()),
            None => painted(self),
        }
    }
}

/// A picture that is coloured by the letters of another.
#[derive(Clone, Copy)]
pub struct Tinted<P, Mask> {
    pub(crate) inner: P,
    pub(crate) mask: Mask,
}

impl<P: Paint, Mask: Paint> Paint for Tinted<P, Mask> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        self.inner.size()
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        Depth::Styled
    }

    #[inline(always)]
    fn lend(self, take: Borrower<'_>) {
        self.inner.lend(take);
    }

    #[inline(always)]
    fn check(self) -> Result<()> {
        self.inner.check()?;
        self.mask.check()
    }

    fn paint(self, buffer: &mut [u8], place: Place) {
        let (area, mut cells, mut letters) =
            (place.wanted(self.size()), Scratch::new(), Scratch::new());
        if area.size().is_empty() {
            return;
        }
        let cells = cells.rows(self.inner, area, Depth::Styled);
        if let Some(masked) = area.intersection(Rect::sized(self.mask.size())) {
            // A cell's first byte is a letter only if it is that letter.
            tint(cells, area, letters.rows(self.mask, masked, Depth::Ascii), masked);
        }
        place.copy(buffer, Block::of_rows(cells, Depth::Styled, area));
    }
}

fn tint(cells: &mut [u8], area: Rect, letters: &[u8], masked: Rect) {
    for (y, row) in (masked.y..).zip(letters.chunks_exact(masked.size().width)) {
        for (index, letter) in (Layout::of_part(area).index(masked.x, y)..).zip(row) {
            if let Some(color) = b"krgybmcwKRGYBMCW".iter().position(|each| each == letter) {
                let glyph = Glyph::read(cells, Depth::Styled, index);
                Glyph { style: glyph.style.or(Style::color(color as i32)), ..glyph }.write(
                    cells,
                    Depth::Styled,
                    index,
                );
            }
        }
    }
}
