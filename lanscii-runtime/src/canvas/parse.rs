//! From drawn text to a canvas.

use std::fmt;
use std::str::FromStr;

use super::size::Size;
use super::{Canvas, Cell};
use crate::{MAX_BYTES, Position};

/// Why a text is not a picture.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseCanvasError {
    position: Position,
    reason: String,
}

impl ParseCanvasError {
    /// The first place in the text that is wrong.
    pub fn position(&self) -> Position {
        self.position
    }
}

impl fmt::Display for ParseCanvasError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "row {}, column {}: {}", self.position.line, self.position.column, self.reason)
    }
}

impl std::error::Error for ParseCanvasError {}

/// Each line is a row. Rows must be of one length, and the last may end in a newline.
impl FromStr for Canvas {
    type Err = ParseCanvasError;

    fn from_str(text: &str) -> Result<Self, ParseCanvasError> {
        let width = text.lines().next().map_or(0, str::len);
        let mut cells = Vec::with_capacity(text.len().min(MAX_BYTES));
        for (line, row) in (1..).zip(text.lines()) {
            let fail = |index: usize, reason| {
                let position = Position { line, column: index as u32 + 1 };
                Err(ParseCanvasError { position, reason })
            };
            let stranger = row.char_indices().find(|&(_, c)| Cell::from_char(c).is_none());
            if let Some((index, character)) = stranger {
                return fail(
                    index,
                    format!("no cell shows {character:?}; there are / \\ | - _ and space"),
                );
            }
            if row.len() != width {
                let reason = format!("this row is {} wide, but the first is {width}", row.len());
                return fail(row.len().min(width), reason);
            }
            if cells.len() + width > MAX_BYTES {
                return fail(0, "the picture would take more than 1 GiB".to_owned());
            }
            cells.extend_from_slice(row.as_bytes());
        }
        let height = cells.len().checked_div(width).unwrap_or(0);
        Ok(Self::from_rows(&cells, Size::new(width, height)))
    }
}
