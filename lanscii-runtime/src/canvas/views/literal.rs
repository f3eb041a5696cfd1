//! Pictures that stand in the text of a program.

use super::paint::{Paint, aside};
use super::place::Place;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::characters::spelling::{for_each_glyph, narrow_width, split_narrow};
use crate::canvas::storage::geometry::Rect;
use crate::canvas::storage::size::Size;

/// A picture that is painted straight from its text, which is trusted to hold only cells.
#[derive(Clone, Copy)]
pub struct Literal<'a> {
    first: &'a str,
    others: &'a [&'a str],
    width: usize,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Kind {
    Ascii,
    /// Each character is one cell.
    Narrow,
    Any,
    Styled,
}

/// A picture of one row.
#[inline(always)]
pub fn text(row: &str) -> Literal<'_> {
    let (width, kind) = measure(row);
    Literal { first: row, others: &[], width, kind }
}

/// A picture of rows that are of one width.
#[inline]
pub fn lines<'a>(rows: &'a [&'a str]) -> Literal<'a> {
    let Some((first, others)) = rows.split_first() else { return text("") };
    let mut literal = Literal { others, ..text(first) };
    for kind in others.iter().map(|row| measure(row).1) {
        literal.kind = if kind > literal.kind { kind } else { literal.kind };
    }
    literal
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn measure(row: &str) -> (usize, Kind) {
    #[inline(never)]
    fn count(row: &str) -> (usize, Kind) {
        let mut width = 0;
        for_each_glyph(row, |_| width += 1);
        (width, if row.as_bytes().contains(&0x1b) { Kind::Styled } else { Kind::Any })
    }
    match narrow_width(row) {
        Some(width) if width == row.len() => (width, Kind::Ascii),
        Some(width) => (width, Kind::Narrow),
        None => count(row),
    }
}

/// The empty picture.
impl Default for Literal<'_> {
    fn default() -> Self {
        text("")
    }
}

impl Paint for Literal<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        if self.width == 0 { Size::EMPTY } else { Size::new(self.width, 1 + self.others.len()) }
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        match self.kind {
            Kind::Ascii => Depth::Ascii,
            Kind::Styled => Depth::Styled,
            _ => Depth::Text,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn paint(self, buffer: &mut [u8], place: Place) {
        match (self.only_glyph(), self.kind, self.others) {
            (Some(glyph), ..) => place.put(buffer, 0, 0, glyph),
            (_, Kind::Ascii, []) => place.copy_row(buffer, self.first.as_bytes()),
            (_, Kind::Narrow, []) if place.window.is_none() => {
                paint_narrow(self.first, buffer, place, Rect::sized(self.size()))
            }
            _ => aside(move || self.paint_rows(buffer, place)),
        }
    }

    #[inline(always)]
    fn only_glyph(self) -> Option<Glyph> {
        let is_one = self.size() == Size::CELL && self.kind < Kind::Any;
        Some(split_narrow(self.first.as_bytes()).filter(|_| is_one)?.0)
    }
}

impl Literal<'_> {
    #[inline(never)]
    fn paint_rows(self, buffer: &mut [u8], place: Place) {
        let area = place.wanted(self.size());
        for y in area.y..area.y + area.height {
            let row = if y == 0 { self.first } else { self.others[y as usize - 1] };
            if self.kind < Kind::Any && area.x == 0 {
                paint_narrow(row, buffer, place, Rect { y, ..area });
            } else {
                paint_row(row, buffer, place, Rect { y, ..area });
            }
        }
    }
}

/// As [`paint_row`], from the first column, where each character is one cell.
#[inline(always)]
fn paint_narrow(row: &str, buffer: &mut [u8], place: Place, area: Rect) {
    let mut rest = row.as_bytes();
    for x in 0..area.width {
        let glyph;
        (glyph, rest) = split_narrow(rest).unwrap_or((Glyph::SPACE, rest));
        place.put(buffer, x, area.y, glyph);
    }
}

/// Paints the first row of an area.
fn paint_row(row: &str, buffer: &mut [u8], place: Place, area: Rect) {
    let mut x = 0;
    for_each_glyph(row, |glyph| {
        if (area.x..area.x + area.width).contains(&x) {
            place.put(buffer, x, area.y, glyph);
        }
        x += 1;
    });
}
