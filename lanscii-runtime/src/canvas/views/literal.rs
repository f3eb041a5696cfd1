//! Pictures that stand in the text of a program.

use super::paint::{Paint, aside};
use super::place::Place;
use crate::canvas::characters::cell::Turns;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::characters::spelling::Glyphs;
use crate::canvas::characters::spelling::{narrow_width, split_narrow};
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

#[inline(always)]
fn measure(row: &str) -> (usize, Kind) {
    #[inline(never)]
    fn count(row: &str) -> usize {
        let mut glyphs = Glyphs::of(row);
        std::iter::from_fn(|| glyphs.next()).count()
    }
    match narrow_width(row) {
        Some(width) if width == row.len() => (width, Kind::Ascii),
        Some(width) => (width, Kind::Narrow),
        None => (count(row), Kind::Any),
    }
}

/// The empty picture.
impl Default for Literal<'_> {
    fn default() -> Self {
        text("")
    }
}

impl Paint for Literal<'_> {
    #[inline(always)]
    fn size(self) -> Size {
        if self.width == 0 { Size::EMPTY } else { Size::new(self.width, 1 + self.others.len()) }
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        if self.kind == Kind::Ascii { Depth::Ascii } else { Depth::Text }
    }

    #[inline(always)]
    fn paint(self, buffer: &mut [u8], place: Place) {
        match self.only_glyph() {
            Some(glyph) => place.put(buffer, 0, 0, glyph),
            None if self.kind == Kind::Ascii && self.others.is_empty() => {
                place.copy_row(buffer, self.first.as_bytes())
            }
            None => aside(move || self.paint_rows(buffer, place)),
        }
    }

    #[inline(always)]
    fn only_glyph(self) -> Option<Glyph> {
        let is_one = self.size() == Size::CELL && self.kind != Kind::Any;
        Some(split_narrow(self.first.as_bytes()).filter(|_| is_one)?.0)
    }
}

impl Literal<'_> {
    #[inline(never)]
    fn paint_rows(self, buffer: &mut [u8], place: Place) {
        let area = place.wanted(self.size());
        for y in area.y..area.y + area.height {
            let row = if y == 0 { self.first } else { self.others[y as usize - 1] };
            let (mut glyphs, mut bytes) = (Glyphs::of(row), row.as_bytes());
            let first = place.layout.index(area.x, y);
            if (self.kind, place.depth, place.layout.across, place.turns, area.x)
                == (Kind::Narrow, Depth::Text, 1, Turns::None, 0)
            {
                for cell in &mut buffer.as_chunks_mut().0[first..][..area.size().width] {
                    (Glyph(*cell), bytes) = split_narrow(bytes).unwrap_or((Glyph::SPACE, bytes));
                }
            } else if self.kind == Kind::Any {
                paint_row(|| glyphs.next(), buffer, place, Rect { y, ..area });
            } else {
                let next = || split_narrow(bytes).map(|(glyph, rest)| (glyph, bytes = rest).0);
                paint_row(next, buffer, place, Rect { y, ..area });
            }
        }
    }
}

/// Paints the first row of an area. Spaces follow the cells.
#[inline(always)]
pub(crate) fn paint_row(
    mut next: impl FnMut() -> Option<Glyph>,
    buffer: &mut [u8],
    place: Place,
    area: Rect,
) {
    (0..area.x).for_each(|_| _ = next());
    for x in area.x..area.x + area.width {
        place.put(buffer, x, area.y, next().unwrap_or(Glyph::SPACE));
    }
}
