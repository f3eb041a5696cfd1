//! Rectangles of cells. Imports run one way: `characters`, `storage`, `text`, `views`, `api`, `released`.

mod api;
mod characters;
mod released;
mod storage;
mod text;
mod views;

pub use self::api::arrange::{
    Arrange, height_of, max_of, min_of, try_height_of, try_width_of, width_of,
};
pub use self::api::grow::{Grow, select_branchless};
pub use self::api::input::{CanvasInput, CanvasOrText, GivenCanvas};
pub use self::api::parse::ParseCanvasError;
pub use self::api::picture::Picture;
pub use self::api::sketch::Sketch;
pub use self::characters::cell::Cell;
pub use self::characters::clusters::clusters_numbered;
pub use self::characters::columns::columns;
use self::characters::glyph::Glyph;
pub use self::characters::reader::{Control, Event, read_cells};
pub use self::characters::style::{CellStyle, levels, rgb};
pub use self::released::{TextTile, canvas_input, text_literal};
use self::storage::piece::Piece;
pub use self::storage::size::Side;
use self::storage::size::Size;
use self::storage::store::Store;
pub use self::storage::tally::take_bytes_moved;
pub use self::views::deferred::Deferred;
pub use self::views::digits::digits;
pub use self::views::literal::{Literal, lines, text};
use self::views::paint::Paint;
pub use self::views::tile::Tile;
use crate::Result;

/// A rectangle of up to 2³⁰ cells, with value semantics. Each is one of the six [`Cell`]s, or
/// text, which turning leaves as it is: any other character that a terminal shows in one column, or
/// half of one that takes two, such as `日`. A half that is not beside its other half prints as a space.
///
/// A cell may have a [style](CellStyle). It takes one byte where all are plain ASCII, four for other
/// text, and twelve with styles.
/// Joining costs at most the cells of the smaller side. Cloning, transposing and turning cost
/// little however large the canvas is, because clones share most of their cells.
/// [`crop`](Self::crop) and [`paste`](Self::paste) cost the cells that they touch, taken over many calls.
///
/// Each of Lanscii's functions is a method of its name, but `tile` is [`tiled`](Self::tiled). They take
/// Lanscii's integers: any is a valid position, and a size of zero or less gives the empty canvas.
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
pub struct Canvas {
    store: Store,
}

impl Canvas {
    /// The empty canvas, `#`, which can be joined to any other.
    #[inline]
    pub const fn new() -> Self {
        Self { store: Store::new() }
    }

    /// A constant picture, as generated code writes it. Its rows are trusted to be printable
    /// ASCII of one length; if not, the picture is garbled. [`Self::from_text`] checks.
    #[doc(hidden)]
    #[inline(never)]
    pub const fn literal(rows: &'static [&'static str]) -> Self {
        if rows.is_empty() || rows[0].is_empty() {
            Self::new()
        } else {
            Self { store: Store::of(Piece::literal(rows), rows.len()) }
        }
    }

    /// A rectangle of one cell. It takes no memory, but more than 2³⁰ cells are still too many.
    pub fn filled(cell: Cell, width: usize, height: usize) -> Result<Self> {
        let size = Size::checked(width, height)?;
        Ok(Self { store: Store::uniform(Glyph::ascii(cell as u8), size) })
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.size().width
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.size().height
    }

    /// Whether this is the empty canvas.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.size().is_empty()
    }

    /// The cell in a column and row, counted from 0, unless text is there: see [`Self::char_at`].
    pub fn get(&self, column: usize, row: usize) -> Option<Cell> {
        Cell::from_char(self.glyph_at(column, row)?.character()?)
    }

    /// The character in a column and row, counted from 0, or its base if it has several parts. To read
    /// them all, prefer [`Self::rows`].
    ///
    /// Both cells of a two-column character give it, and a lone half gives a space.
    pub fn char_at(&self, column: usize, row: usize) -> Option<char> {
        let (shown, _) = self.shown_at(column, row)?;
        shown.character().or_else(|| shown.text().chars().next())
    }

    /// What a cell prints: a whole character, with any accents or other parts. The right half of a
    /// two-column character prints nothing, and a lone half a space.
    ///
    /// ```
    /// let wave = lanscii_runtime::Canvas::from_text("👋🏽!")?;
    /// assert_eq!([0, 1, 2].map(|column| wave.text_at(column, 0).unwrap()), ["👋🏽", "", "!"]);
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    pub fn text_at(&self, column: usize, row: usize) -> Option<String> {
        let (shown, is_second) = self.shown_at(column, row)?;
        Some(if is_second { String::new() } else { shown.text() })
    }

    /// The style in which a cell is shown. A two-column character has that of its left half.
    pub fn style_at(&self, column: usize, row: usize) -> Option<CellStyle> {
        Some(self.shown_at(column, row)?.0.style.described())
    }

    /// What is seen in a cell, and whether that starts in the one before.
    fn shown_at(&self, column: usize, row: usize) -> Option<(Glyph, bool)> {
        let cell = self.glyph_at(column, row)?;
        if !cell.is_half()
            || self.glyph_at(column + 1, row).is_some_and(|next| cell.is_completed_by(next))
        {
            return Some((cell, false));
        }
        let left =
            self.glyph_at(column.wrapping_sub(1), row).filter(|left| left.is_completed_by(cell));
        Some(left.map_or((Glyph { style: cell.style, ..Glyph::SPACE }, false), |left| (left, true)))
    }

    fn glyph_at(&self, column: usize, row: usize) -> Option<Glyph> {
        (column < self.width() && row < self.height())
            .then(|| self.store.get(column as isize, row as isize))
    }

    /// This canvas as a picture, whose functions are views. Generated code calls this.
    #[doc(hidden)]
    #[inline(always)]
    pub fn view(&self) -> &Store {
        &self.store
    }

    /// What its cells take, if they share nothing.
    #[doc(hidden)]
    pub fn bytes(&self) -> usize {
        self.size().bytes(self.depth())
    }

    /// This canvas with another on its right: Lanscii's `~`. The heights must agree.
    #[inline(never)]
    pub fn beside<'a>(mut self, right: impl Into<Sketch<'a>>) -> Result<Self> {
        self.push_right(right).map(|()| self)
    }

    /// This canvas with another below it: Lanscii's `&`. The widths must agree.
    #[inline(never)]
    pub fn above<'a>(mut self, below: impl Into<Sketch<'a>>) -> Result<Self> {
        self.push_below(below).map(|()| self)
    }

    /// Rows become columns, and cells stay as they are: Lanscii's `'`.
    #[inline]
    #[must_use]
    pub fn transposed(mut self) -> Self {
        self.store.transpose_in_place();
        self
    }

    /// Each cell is [turned](Cell::turned) where it stands: Lanscii's `$`.
    #[inline]
    #[must_use]
    pub fn cells_turned(mut self) -> Self {
        self.store.turn_cells_in_place();
        self
    }

    /// The grid makes a quarter turn clockwise, and cells stay as they are: ASGARD's `$`.
    #[must_use]
    pub fn grid_turned(mut self) -> Self {
        self.store.turn_grid_in_place();
        self
    }

    /// [`Self::beside`] in place. An error leaves this canvas as it was.
    #[inline(never)]
    pub fn push_right<'a>(&mut self, right: impl Into<Sketch<'a>>) -> Result<()> {
        right.into().add_to(self, Side::Right)
    }

    /// [`Self::above`] in place. An error leaves this canvas as it was.
    #[inline(never)]
    pub fn push_below<'a>(&mut self, below: impl Into<Sketch<'a>>) -> Result<()> {
        below.into().add_to(self, Side::Bottom)
    }

    /// [`Self::push_right`] for one cell, as fast as `Vec::push`.
    #[inline]
    pub fn push(&mut self, cell: Cell) -> Result<()> {
        self.try_grow(Side::Right, cell)
    }

    // These three serve the interpreter, whose canvases stay in their slots.

    #[doc(hidden)]
    pub fn transpose_in_place(&mut self) {
        self.store.transpose_in_place();
    }

    #[doc(hidden)]
    pub fn turn_cells_in_place(&mut self) {
        self.store.turn_cells_in_place();
    }

    #[doc(hidden)]
    pub fn turn_grid_in_place(&mut self) {
        self.store.turn_grid_in_place();
    }
}

/// As [`Canvas::literal`], with the rows run together, for a picture that has very many.
pub const fn flat_literal(width: usize, cells: &'static str) -> Canvas {
    if width == 0 || cells.len() < width {
        Canvas::new()
    } else {
        Canvas { store: Store::of(Piece::flat(cells.as_bytes(), width), cells.len() / width) }
    }
}

impl Clone for Canvas {
    #[inline]
    fn clone(&self) -> Self {
        Self { store: self.store.clone() }
    }

    #[inline]
    fn clone_from(&mut self, original: &Self) {
        self.store.clone_from(&original.store);
    }
}

impl Default for Canvas {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl From<Cell> for Canvas {
    #[inline(never)]
    fn from(cell: Cell) -> Self {
        cell.draw()
    }
}
