//! Rectangles of cells.

mod block;
mod cell;
mod geometry;
pub(crate) mod input;
mod kernel;
mod mosaic;
mod output;
mod parse;
mod size;
mod sketch;

use self::block::Block;
pub use self::cell::Cell;
use self::cell::Turns;
use self::geometry::{Layout, Rect};
use self::mosaic::Mosaic;
pub use self::parse::ParseCanvasError;
use self::size::{Side, checked_area};
pub use self::sketch::Sketch;

use crate::{MAX_BYTES, Result};

/// A rectangle of [`Cell`]s, up to 2³⁰ of them, with value semantics.
///
/// Joining costs only the cells that are added to the larger owned side. Transposing and turning
/// cost nothing until the cells are next copied or written.
///
/// ```
/// use lanscii_runtime::{Canvas, Cell};
///
/// let mut fence: Canvas = "|-".parse()?;
/// fence.push(Cell::Bar)?;
/// let ladder = fence.clone().above(&fence)?;
/// assert_eq!(ladder.to_string(), "|-|\n|-|");
/// assert_eq!(ladder.transposed(), "||\n--\n||".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Canvas(Form);

#[derive(Clone)]
enum Form {
    /// One cell throughout, with a width and a height. It also is the empty canvas.
    Uniform(Cell, usize, usize),
    /// A picture in the program's text.
    Literal(&'static [&'static str]),
    /// One plain row, which is what most loops grow.
    Row(Vec<u8>),
    Mosaic(Box<Mosaic>),
}

impl Canvas {
    /// The empty canvas, `#`, which can be joined to any other.
    #[inline]
    pub const fn new() -> Self {
        Self(Form::Uniform(Cell::Space, 0, 0))
    }

    /// A constant picture, as generated code writes it. Its rows are trusted to be of one length
    /// and to hold only cells; if not, later calls may panic. `str::parse` checks.
    #[inline]
    pub const fn literal(rows: &'static [&'static str]) -> Self {
        if rows.is_empty() || rows[0].is_empty() { Self::new() } else { Self(Form::Literal(rows)) }
    }

    /// A rectangle of one cell. It takes no memory, but more than 2³⁰ cells are still too many.
    pub fn filled(cell: Cell, width: usize, height: usize) -> Result<Self> {
        let area = checked_area(width, height)?;
        Ok(if area.cells() == 0 { Self::new() } else { Self(Form::Uniform(cell, width, height)) })
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.stored_area().width as usize
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.stored_area().height as usize
    }

    /// Whether this is the empty canvas.
    pub fn is_empty(&self) -> bool {
        self.width() == 0
    }

    /// The cell in a column and row, counted from 0. To read them all, prefer [`Self::rows`].
    pub fn get(&self, column: usize, row: usize) -> Option<Cell> {
        if column >= self.width() || row >= self.height() {
            return None;
        }
        if let Form::Uniform(cell, ..) = self.0 {
            return Some(cell);
        }
        let spot = Rect { x: column as isize, y: row as isize, width: 1, height: 1 };
        let mut byte = [0];
        Sketch::of(self).paint(&mut byte, Layout::by_rows(spot, 0));
        Cell::from_char(byte[0].into())
    }

    /// This canvas with another on its right: Lanscii's `~`. The heights must agree.
    #[inline(never)]
    pub fn beside<'a>(self, right: impl Into<Sketch<'a>>) -> Result<Self> {
        Sketch::of(self).beside(right).map(Sketch::draw)
    }

    /// This canvas with another below it: Lanscii's `&`. The widths must agree.
    #[inline(never)]
    pub fn above<'a>(self, below: impl Into<Sketch<'a>>) -> Result<Self> {
        Sketch::of(self).above(below).map(Sketch::draw)
    }

    /// Rows become columns, and cells stay as they are: Lanscii's `'`.
    #[must_use]
    pub fn transposed(self) -> Self {
        Sketch::of(self).transposed().draw()
    }

    /// Each cell is [turned](Cell::turned) where it stands: Lanscii's `$`.
    #[must_use]
    pub fn cells_turned(self) -> Self {
        Sketch::of(self).cells_turned().draw()
    }

    /// The grid makes a quarter turn clockwise, and cells stay as they are: ASGARD's `$`.
    #[must_use]
    pub fn grid_turned(self) -> Self {
        Sketch::of(self).grid_turned().draw()
    }

    /// [`Self::beside`] in place. An error leaves this canvas as it was.
    #[inline(never)]
    pub fn push_right<'a>(&mut self, right: impl Into<Sketch<'a>>) -> Result<()> {
        self.grow(Side::Right, right.into())
    }

    /// [`Self::above`] in place. An error leaves this canvas as it was.
    #[inline(never)]
    pub fn push_below<'a>(&mut self, below: impl Into<Sketch<'a>>) -> Result<()> {
        self.grow(Side::Below, below.into())
    }

    /// [`Self::push_right`] for one cell, as fast as `Vec::push`.
    #[inline]
    pub fn push(&mut self, cell: Cell) -> Result<()> {
        match &mut self.0 {
            // `reserve` keeps the capacity within the size limit.
            Form::Row(cells) if cells.len() < cells.capacity() => cells.push(cell as u8),
            Form::Uniform(same, width, 1) if *same == cell && *width < MAX_BYTES => *width += 1,
            _ => return self.push_slowly(cell),
        }
        Ok(())
    }

    #[cold]
    #[inline(never)]
    fn push_slowly(&mut self, cell: Cell) -> Result<()> {
        self.grow(Side::Right, cell.into())
    }

    fn grow(&mut self, side: Side, added: Sketch<'_>) -> Result<()> {
        side.joined(self.area(), added.area)?;
        *self = Sketch::of(std::mem::take(self)).join(side, added)?.draw();
        Ok(())
    }

    fn from_rows(cells: Vec<u8>, area: Rect) -> Self {
        match area.height {
            0 => Self::new(),
            1 => Self(Form::Row(cells)),
            _ => Self(Form::Mosaic(Box::new(Mosaic::from_rows(cells, area)))),
        }
    }

    fn area(&self) -> Rect {
        Rect { x: 0, y: 0, ..self.stored_area() }
    }

    /// The rectangle that this canvas's blocks cover, which need not start at the origin.
    fn stored_area(&self) -> Rect {
        match &self.0 {
            Form::Uniform(_, width, height) => Rect::sized(*width, *height),
            Form::Literal(rows) => Rect::sized(rows[0].len(), rows.len()),
            Form::Row(cells) => Rect::sized(cells.len(), 1),
            Form::Mosaic(mosaic) => mosaic.area(),
        }
    }

    fn for_each_block<'a>(&'a self, mut visit: impl FnMut(Block<'a>)) {
        let area = self.stored_area();
        let plain = |cells, layout| Block { cells, layout, turns: Turns::None };
        match &self.0 {
            Form::Uniform(cell, ..) => {
                visit(plain(cell.as_bytes(), Layout { area, start: 0, across: 0, down: 0 }));
            }
            Form::Literal(rows) => {
                for (y, row) in (0..).zip(*rows) {
                    visit(plain(row.as_bytes(), Layout::by_rows(Rect { y, height: 1, ..area }, 0)));
                }
            }
            Form::Row(cells) => visit(plain(cells, Layout::by_rows(area, 0))),
            Form::Mosaic(mosaic) => mosaic.for_each_block(visit),
        }
    }
}

impl Default for Canvas {
    fn default() -> Self {
        Self::new()
    }
}

impl From<Cell> for Canvas {
    #[inline]
    fn from(cell: Cell) -> Self {
        Self(Form::Uniform(cell, 1, 1))
    }
}

/// Makes room by doubling, but never past the size limit.
fn reserve(cells: &mut Vec<u8>, added: usize) {
    let needed = cells.len() + added;
    if needed > cells.capacity() {
        let capacity = (cells.capacity() * 2).clamp(64, MAX_BYTES).max(needed);
        cells.reserve_exact(capacity - cells.len());
    }
}
