//! Laying out words and rows.

use std::fmt::Alignment;
use std::ops::Range;

use super::grid::Grid;
use super::input::CanvasOrText;
use crate::Result;
use crate::canvas::Canvas;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::storage::size::Size;
use crate::canvas::views::paint::Paint;

impl Canvas {
    /// Exactly `width` wide: each row becomes as many as its words need. Only a word that is wider
    /// than a row is cut. The spaces that indent a row count as part of its first word.
    ///
    /// ```
    /// let note = lanscii_runtime::Canvas::from_text("no such file")?;
    /// assert_eq!(note.wrap(8)?.to_string(), "no such \nfile    ");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    pub fn wrap(&self, width: i32) -> Result<Self> {
        let columns = width.max(0) as usize;
        if columns == 0 || self.is_empty() {
            return Ok(Self::new());
        }
        let text = Grid::of(self, Depth::Ascii);
        let mut height = 0;
        for_each_line(&text, columns, &mut |_, _| height += 1);
        Size::checked(columns, height)?;
        let (mut wrapped, mut y) =
            (text.blank_like(Size::new(columns.min(self.width()), height)), 0);
        for_each_line(&text, columns, &mut |line, row| {
            wrapped.copy([0, y], &text, line, row);
            y += 1;
        });
        wrapped.into_canvas().left(width)
    }

    /// As [`Self::left`], but a row that loses more than spaces ends in `…`.
    ///
    /// ```
    /// let path = lanscii_runtime::Canvas::from_text("src/main.rs")?;
    /// assert_eq!(path.shorten(6)?.to_string(), "src/m…");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    pub fn shorten(&self, width: i32) -> Result<Self> {
        let kept = self.left(width)?;
        if kept.is_empty() || kept.width() >= self.width() {
            return Ok(kept);
        }
        let (text, last) = (Grid::of(self, Depth::Ascii), kept.width() - 1);
        let mut shortened = None;
        for y in (0..self.height()).filter(|&y| text.ink(y).end > kept.width()) {
            let ellipsis = Glyph { style: text.get(last, y).style, ..Glyph::new('…') };
            shortened.get_or_insert_with(|| Grid::of(&kept, Depth::Text)).set(last, y, ellipsis);
        }
        Ok(shortened.map_or(kept, Grid::into_canvas))
    }

    /// The same size, with each row moved to the left, less the spaces at its ends.
    #[must_use]
    pub fn rows_left(&self) -> Self {
        self.rows_aligned(Alignment::Left)
    }

    /// As [`Self::rows_left`], to the middle. An odd column goes on the right.
    #[must_use]
    pub fn rows_center(&self) -> Self {
        self.rows_aligned(Alignment::Center)
    }

    /// As [`Self::rows_left`], to the right. [`Self::right`] moves all rows as one block instead.
    ///
    /// ```
    /// let sizes = lanscii_runtime::Canvas::from_text("7\n1200")?;
    /// assert_eq!(sizes.rows_right().to_string(), "   7\n1200");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    #[must_use]
    pub fn rows_right(&self) -> Self {
        self.rows_aligned(Alignment::Right)
    }

    fn rows_aligned(&self, alignment: Alignment) -> Self {
        let text = Grid::of(self, Depth::Ascii);
        let mut aligned = text.blank_like(text.size);
        for y in 0..self.height() {
            let ink = text.ink(y);
            aligned.copy([indent(alignment, self.width() - ink.len()), y], &text, ink, y);
        }
        aligned.into_canvas()
    }

    /// Lanscii's `beside`: this canvas with another on its right, the lower one padded below.
    pub fn padded_beside(&self, right: &Self) -> Result<Self> {
        let height = self.height().max(right.height()) as i32;
        self.top(height)?.beside(right.top(height)?)
    }

    /// Lanscii's `above`: this canvas with another below it, the narrower one padded on the right.
    pub fn padded_above(&self, below: &Self) -> Result<Self> {
        let width = self.width().max(below.width()) as i32;
        self.left(width)?.above(below.left(width)?)
    }

    /// Texts or canvases, one above another, such as a column of a table. The items may be anything
    /// that an `@` input takes. Each row is aligned by itself, less the plain spaces at its end. An
    /// empty item is a blank row, so that columns stay in step.
    ///
    /// ```
    /// use std::fmt::Alignment::Right;
    ///
    /// let sizes = lanscii_runtime::Canvas::stack(["7", "", "1200"], Right)?;
    /// assert_eq!(sizes.to_string(), "   7\n    \n1200");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it would have more than 2³⁰ cells.
    pub fn stack<'a>(
        items: impl IntoIterator<Item = impl CanvasOrText<'a>>,
        alignment: Alignment,
    ) -> Result<Self> {
        let (mut parts, mut size) = (Vec::new(), Size::EMPTY);
        for item in items {
            let part = item.into_canvas()?;
            size = Size::checked(
                size.width.max(part.width()).max(1),
                size.height + part.height().max(1),
            )?;
            parts.push(part);
        }
        Ok(stacked(&parts, size, alignment))
    }
}

fn stacked(parts: &[std::borrow::Cow<'_, Canvas>], size: Size, alignment: Alignment) -> Canvas {
    let depth = parts.iter().fold(Depth::Ascii, |depth, part| depth.max(part.depth()));
    let (mut stack, mut top) = (Grid::blank(size, depth), 0);
    for part in parts {
        let rows = Grid::of(part, depth);
        stack.hold_clusters_of(&rows);
        for y in 0..part.height() {
            let length = (0..part.width())
                .rfind(|&x| rows.get(x, y) != Glyph::SPACE)
                .map_or(0, |last| last + 1);
            stack.copy([indent(alignment, size.width - length), top + y], &rows, 0..length, y);
        }
        top += part.height().max(1);
    }
    stack.into_canvas()
}

fn indent(alignment: Alignment, spare: usize) -> usize {
    match alignment {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    }
}

/// Visits the columns and the row of each line that a text is wrapped into.
fn for_each_line(text: &Grid, width: usize, visit: &mut dyn FnMut(Range<usize>, usize)) {
    for y in 0..text.size.height {
        let (ink, mut start) = (text.ink(y), 0);
        while ink.end - start > width {
            let limit = start + width;
            let ends_word = |&x: &usize| text.is_space(x, y) && !text.is_space(x - 1, y);
            let Some(end) = (start + 1..=limit).rfind(ends_word) else {
                let splits =
                    width > 1 && text.get(limit - 1, y).is_completed_by(text.get(limit, y));
                visit(start..limit - usize::from(splits), y);
                start = limit - usize::from(splits);
                continue;
            };
            visit(start..end, y);
            start = (end..ink.end).find(|&x| !text.is_space(x, y)).unwrap_or(ink.end);
        }
        visit(start..ink.end, y);
    }
}
