//! A canvas described by its parts, not yet drawn.

use std::borrow::Cow;

use super::block::Block;
use super::cell::Turns;
use super::geometry::{Layout, Orientation, Rect};
use super::{Canvas, Cell, Form, Side};
use crate::Result;

/// Canvases joined and turned on paper only, so that the result is sized once and filled once.
///
/// A sketch is made from a `Canvas`, a `&Canvas` or a [`Cell`]. If it owns most of its cells,
/// [`draw`](Self::draw) grows that part in place instead of copying it.
///
/// ```
/// use lanscii_runtime::{Canvas, Cell, Sketch};
///
/// let slope: Canvas = "_/".parse()?;
/// let hill = Sketch::of(&slope).beside(Cell::Backslash)?.beside(&slope)?.draw();
/// assert_eq!(hill.to_string(), r"_/\_/");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "a sketch does nothing until it is drawn"]
pub struct Sketch<'a> {
    /// Its corner is the origin.
    pub(super) area: Rect,
    /// Apart from the rest, so that a lone canvas needs no allocation.
    first: Piece<'a>,
    rest: Vec<Piece<'a>>,
}

#[derive(Clone, Debug)]
struct Piece<'a> {
    canvas: Cow<'a, Canvas>,
    area: Rect,
    orientation: Orientation,
    turns: Turns,
}

// Programs can have 100,000 calls to these, so inlining them would cost rustc minutes.
impl<'a> Sketch<'a> {
    /// Starts from a `Canvas`, a `&Canvas` or a [`Cell`].
    #[inline(never)]
    pub fn of(start: impl Into<Self>) -> Self {
        start.into()
    }

    fn single(canvas: Cow<'a, Canvas>) -> Self {
        let area = canvas.area();
        let first = Piece { canvas, area, orientation: Orientation::UPRIGHT, turns: Turns::None };
        Self { area, first, rest: Vec::new() }
    }

    /// As [`Canvas::beside`].
    #[inline(never)]
    pub fn beside(self, right: impl Into<Self>) -> Result<Self> {
        self.join(Side::Right, right.into())
    }

    /// As [`Canvas::above`].
    #[inline(never)]
    pub fn above(self, below: impl Into<Self>) -> Result<Self> {
        self.join(Side::Below, below.into())
    }

    /// As [`Canvas::transposed`].
    pub fn transposed(self) -> Self {
        self.transformed(Orientation::TRANSPOSED, Turns::None)
    }

    /// As [`Canvas::cells_turned`].
    pub fn cells_turned(self) -> Self {
        self.transformed(Orientation::UPRIGHT, Turns::Odd)
    }

    /// As [`Canvas::grid_turned`].
    pub fn grid_turned(self) -> Self {
        self.transformed(Orientation::CLOCKWISE, Turns::None)
    }

    /// Makes the canvas.
    pub fn draw(mut self) -> Canvas {
        let area = self.area;
        if let Some(cell) = self.uniform_cell() {
            return Canvas(Form::Uniform(cell, area.width as usize, area.height as usize));
        }
        if let Some(host) = self.rest.iter_mut().find(|piece| piece.can_grow_to(area)) {
            std::mem::swap(&mut self.first, host);
        }
        if self.first.can_grow_to(area) { self.grow_first() } else { self.draw_afresh() }
    }

    pub(super) fn join(mut self, side: Side, mut other: Self) -> Result<Self> {
        let area = side.joined(self.area, other.area)?;
        if self.area.cells() == 0 {
            return Ok(other);
        }
        if other.area.cells() > 0 {
            let (x, y) = (area.width - other.area.width, area.height - other.area.height);
            for piece in other.pieces_mut() {
                piece.area = Rect { x: piece.area.x + x, y: piece.area.y + y, ..piece.area };
            }
            self.rest.push(other.first);
            self.rest.append(&mut other.rest);
            self.area = area;
        }
        Ok(self)
    }

    fn transformed(mut self, orientation: Orientation, turns: Turns) -> Self {
        let moved = self.area.oriented(orientation);
        let area = Rect { x: 0, y: 0, ..moved };
        for piece in self.pieces_mut() {
            piece.area = piece.area.oriented(orientation).shifted(moved, area);
            piece.orientation = piece.orientation.then(orientation);
            piece.turns = piece.turns.plus(turns);
        }
        Self { area, ..self }
    }

    fn pieces(&self) -> impl Iterator<Item = &Piece<'a>> {
        std::iter::once(&self.first).chain(&self.rest)
    }

    fn pieces_mut(&mut self) -> impl Iterator<Item = &mut Piece<'a>> {
        std::iter::once(&mut self.first).chain(&mut self.rest)
    }

    pub(super) fn for_each_block<'b>(&'b self, visit: &mut dyn FnMut(Block<'b>)) {
        self.pieces().for_each(|piece| piece.for_each_block(piece.area, visit));
    }

    pub(super) fn paint(&self, buffer: &mut [u8], target: Layout) {
        self.for_each_block(&mut |block| block.paint(buffer, target));
    }

    fn uniform_cell(&self) -> Option<Cell> {
        let cell_of = |piece: &Piece<'_>| match piece.canvas.0 {
            Form::Uniform(cell, ..) => Some(piece.turns.apply(cell)),
            _ => None,
        };
        cell_of(&self.first).filter(|&cell| self.rest.iter().all(|p| cell_of(p) == Some(cell)))
    }

    fn draw_afresh(&self) -> Canvas {
        let mut cells = vec![0; self.area.cells()];
        self.paint(&mut cells, Layout::by_rows(self.area, 0));
        Canvas::from_rows(cells, self.area)
    }

    fn grow_first(self) -> Canvas {
        let Self { area, first: host, rest } = self;
        let untouched = host.orientation == Orientation::UPRIGHT && host.turns == Turns::None;
        let mut mosaic = match host.canvas.into_owned().0 {
            Form::Row(mut cells) if untouched && area.height == 1 && host.area.x == 0 => {
                super::reserve(&mut cells, area.cells() - host.area.cells());
                cells.resize(area.cells(), 0);
                for piece in &rest {
                    piece.paint(piece.area, &mut cells, Layout::by_rows(area, 0));
                }
                return Canvas(Form::Row(cells));
            }
            Form::Row(cells) => {
                let row = Rect::sized(cells.len(), 1);
                Box::new(super::Mosaic::from_rows(cells, row))
            }
            Form::Mosaic(mosaic) => mosaic,
            Form::Uniform(..) | Form::Literal(_) => unreachable!("only stored cells grow"),
        };
        mosaic.transform(host.orientation, host.turns);
        let anchor = mosaic.area();
        mosaic.enlarge(area.shifted(host.area, anchor));
        for piece in &rest {
            let place = piece.area.shifted(host.area, anchor);
            mosaic.add_tile(place, |buffer, target| piece.paint(place, buffer, target));
        }
        let fragmented = mosaic.is_fragmented();
        let canvas = Canvas(Form::Mosaic(mosaic));
        if fragmented { Sketch::of(&canvas).draw_afresh() } else { canvas }
    }
}

impl Piece<'_> {
    fn can_grow_to(&self, whole: Rect) -> bool {
        matches!(self.canvas, Cow::Owned(Canvas(Form::Row(_) | Form::Mosaic(_))))
            && self.area.cells() * 2 >= whole.cells()
    }

    /// Visits this piece's blocks as they lie when it covers `place`.
    fn for_each_block<'b>(&'b self, place: Rect, visit: &mut dyn FnMut(Block<'b>)) {
        let moved = self.canvas.stored_area().oriented(self.orientation);
        self.canvas.for_each_block(|block| {
            let mut layout = block.layout.oriented(self.orientation);
            layout.area = layout.area.shifted(moved, place);
            visit(Block { layout, turns: block.turns.plus(self.turns), ..block });
        });
    }

    fn paint(&self, place: Rect, buffer: &mut [u8], target: Layout) {
        self.for_each_block(place, &mut |block| block.paint(buffer, target));
    }
}

impl From<Canvas> for Sketch<'_> {
    fn from(canvas: Canvas) -> Self {
        Self::single(Cow::Owned(canvas))
    }
}

impl<'a> From<&'a Canvas> for Sketch<'a> {
    fn from(canvas: &'a Canvas) -> Self {
        Self::single(Cow::Borrowed(canvas))
    }
}

impl From<Cell> for Sketch<'_> {
    fn from(cell: Cell) -> Self {
        Canvas::from(cell).into()
    }
}
