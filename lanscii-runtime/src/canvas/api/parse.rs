//! From drawn text to a canvas.

use std::str::FromStr;
use std::{fmt, io};

use super::grow::Grow;
use crate::canvas::characters::clusters::{Cluster, Holdings};
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::characters::reader::{Event, read_cells};
use crate::canvas::storage::size::{Side, Size};
use crate::canvas::storage::store::Store;
use crate::canvas::views::paint::proved;
use crate::canvas::{Canvas, Cell};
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
    /// cells as a terminal gives it columns, and stays whole. Colour codes become styles, and tabs
    /// spaces. Other escape sequences are dropped, and other controls become U+FFFD, so that
    /// untrusted text cannot drive a terminal.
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
    /// Only past 2³⁰ cells.
    #[doc(alias = "literal")]
    pub fn from_text(text: &str) -> Result<Self, ParseCanvasError> {
        if text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\n')) {
            return of_lines(text, text.lines().map(str::len).max().unwrap_or(0), |_| None);
        }
        let (size, holdings) = measure(text)?;
        let mut canvas = of_rows(text, size);
        canvas.store.holdings = holdings;
        Ok(canvas)
    }
}

/// The size of a text's picture, and its clusters.
fn measure(text: &str) -> Result<(Size, Holdings), ParseCanvasError> {
    let (mut x, mut y, mut width) = (0_usize, 0, 0);
    let (mut holdings, mut is_numbered) = (Holdings::NONE, true);
    read_cells(text, &mut |event| match event {
        Event::Characters { text, columns, count, .. } => {
            x = x.saturating_add(count.saturating_mul(columns));
            width = width.max(x);
            if text.chars().nth(1).is_some() {
                is_numbered &= Cluster::of(text).map(|cluster| holdings.add(cluster)).is_some();
            }
        }
        Event::LineBreak => (x, y) = (0, y + 1),
        Event::Control(..) => {}
    });
    let size = Size::checked(width, y + usize::from(x > 0)).ok().filter(|_| is_numbered);
    size.map(|size| (size, holdings)).ok_or_else(|| {
        let line = (MAX_BYTES / width.max(1)).min(y) as u32 + 1;
        ParseCanvasError { position: Position { line, column: 1 }, reason: say::PICTURE_TOO_LARGE }
    })
}

/// The text's clusters must be held. A run or a margin of many thousands of cells is shared, so one
/// short sequence cannot take gigabytes.
fn of_rows(text: &str, size: Size) -> Canvas {
    let (mut canvas, mut row) = (Canvas::new(), Canvas::new());
    let mut end_row = |row: &mut Canvas| {
        if row.width() < size.width {
            let margin = proved(Canvas::filled(Cell::Space, size.width - row.width(), 1));
            row.grow(Side::Right, &margin);
        }
        canvas.grow(Side::Bottom, &*row);
        row.clear();
    };
    read_cells(text, &mut |event| match event {
        Event::Characters { text, columns, count, style } => {
            let glyph = text
                .parse()
                .map(Glyph::new)
                .ok()
                .or_else(|| Some(Glyph::of_cluster(Cluster::of(text)?.number)));
            let glyph = Glyph { style, ..glyph.expect("it is held") };
            let parts = if columns == 2 { &glyph.halves()[..] } else { &[glyph] };
            if count == 1 {
                return parts.iter().for_each(|&part| push(&mut row, part));
            }
            let mut one = Canvas::new();
            parts.iter().for_each(|&part| push(&mut one, part));
            row.grow(Side::Right, &proved(one.tiled((count * columns) as i32, 1)));
        }
        Event::LineBreak => end_row(&mut row),
        Event::Control(..) => {}
    });
    if !row.is_empty() {
        end_row(&mut row);
    }
    canvas
}

fn push(Canvas { store }: &mut Canvas, glyph: Glyph) {
    store.deepen(glyph.depth());
    let depth = store.depth();
    glyph.write(proved(store.add(Side::Right, 1, 1)), depth, 0);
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
    let store = Store::painted(Size::new(width, height), Depth::Ascii, |cells| {
        for (cells, row) in cells.chunks_exact_mut(width).zip(text.lines()) {
            cells.fill(b' ');
            cells[..row.len()].copy_from_slice(row.as_bytes());
        }
    });
    Ok(Canvas { store })
}
