//! From drawn text to a canvas.

use std::str::FromStr;
use std::{fmt, io};

use crate::canvas::characters::glyph::Depth;
use crate::canvas::storage::geometry::{Layout, Rect};
use crate::canvas::storage::size::Size;
use crate::canvas::storage::store::Store;
use crate::canvas::views::literal::paint_row;
use crate::canvas::views::place::Place;
use crate::canvas::{Canvas, Cell, columns, refusal};
use crate::message::Message;
use crate::{Error, ErrorKind, MAX_BYTES, Position, say};

/// Why a text is not a picture.
#[derive(Clone, PartialEq, Eq)]
pub struct ParseCanvasError {
    position: Position,
    reason: Message,
}

impl ParseCanvasError {
    /// The first place in the text that is wrong.
    pub fn position(&self) -> Position {
        self.position
    }

    pub(crate) fn to_be_worded(&self) -> Message {
        say::at_cell(&self.position.line, &self.position.column, &self.reason)
    }
}

impl fmt::Display for ParseCanvasError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_be_worded().in_english())
    }
}

/// Same as `Display`, because `unwrap` and `fn main() -> Result` show this form to people.
impl fmt::Debug for ParseCanvasError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for ParseCanvasError {}

/// Its kind is [`ErrorKind::InvalidConversion`].
impl From<ParseCanvasError> for Error {
    fn from(error: ParseCanvasError) -> Self {
        Self::new(ErrorKind::InvalidConversion, say::text_is_no_picture(&error.to_be_worded()))
    }
}

impl From<ParseCanvasError> for io::Error {
    fn from(error: ParseCanvasError) -> Self {
        Self::new(io::ErrorKind::InvalidData, error)
    }
}

impl Canvas {
    /// Each line becomes a row, and short rows are padded on the right. A character takes as many
    /// cells as a terminal gives it columns.
    ///
    /// ```
    /// let sign = lanscii_runtime::Canvas::from_text("OPEN\n9-5")?;
    /// assert_eq!((sign.width(), sign.char_at(3, 1)), (4, Some(' ')));
    /// assert_eq!(lanscii_runtime::Canvas::from_text("José 🦀")?.width(), 7);
    /// # Ok::<(), std::io::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// At a character without a width of its own, such as a tab or a combining accent, or past 2³⁰ cells.
    #[doc(alias = "literal")]
    pub fn from_text(text: &str) -> Result<Self, ParseCanvasError> {
        let width =
            |row: &str| if row.is_ascii() { row.len() } else { row.chars().map(columns).sum() };
        of_lines(text, text.lines().map(width).max().unwrap_or(0), |row| {
            let (index, stranger) = row.chars().enumerate().find(|&(_, c)| columns(c) == 0)?;
            Some((index, refusal(stranger)))
        })
    }
}

/// Each line is a row. Rows must be of one length and hold only the six [`Cell`]s, and the last
/// may end in a newline. [`Canvas::from_text`] takes more.
impl FromStr for Canvas {
    type Err = ParseCanvasError;

    fn from_str(text: &str) -> Result<Self, ParseCanvasError> {
        let width = text.lines().next().map_or(0, str::len);
        of_lines(text, width, |row| {
            match row.char_indices().find(|&(_, c)| Cell::from_char(c).is_none()) {
                Some((index, stranger)) => Some((index, say::not_a_cell(&format!("{stranger:?}")))),
                None if row.len() == width => None,
                None => Some((row.len().min(width), say::ragged_row(&row.len(), &width))),
            }
        })
    }
}

/// `fault` finds the index at which a row is wrong, and the reason.
fn of_lines(
    text: &str,
    width: usize,
    fault: impl Fn(&str) -> Option<(usize, Message)>,
) -> Result<Canvas, ParseCanvasError> {
    let mut height = 0;
    for row in text.lines() {
        height += 1;
        let too_large = || (width > MAX_BYTES / height).then_some((0, say::PICTURE_TOO_LARGE));
        if let Some((index, reason)) = fault(row).or_else(too_large) {
            let position = Position { line: height as u32, column: index as u32 + 1 };
            return Err(ParseCanvasError { position, reason });
        }
    }
    if width == 0 {
        return Ok(Canvas::new());
    }
    let (size, depth) =
        (Size::new(width, height), if text.is_ascii() { Depth::Ascii } else { Depth::Text });
    let store = Store::painted(size, depth, |cells| {
        for (cells, row) in cells.chunks_exact_mut(width * depth.bytes()).zip(text.lines()) {
            if depth == Depth::Ascii {
                cells.fill(b' ');
                cells[..row.len()].copy_from_slice(row.as_bytes());
            } else {
                paint_row(row, cells, Place::new(Layout::by_rows(width), depth), Rect::sized(size));
            }
        }
    });
    Ok(Canvas { store })
}
