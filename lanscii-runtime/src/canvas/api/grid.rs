//! Cells in plain rows, for the functions whose results depend on what each cell holds.

use std::ops::Range;

use crate::canvas::Canvas;
use crate::canvas::characters::clusters::Holdings;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::storage::block::fill_run;
use crate::canvas::storage::geometry::Layout;
use crate::canvas::storage::size::Size;
use crate::canvas::storage::store::Store;
use crate::canvas::views::paint::{Paint, paint_apart};
use crate::canvas::views::place::Place;

pub struct Grid {
    cells: Vec<u8>,
    pub size: Size,
    depth: Depth,
    holdings: Holdings,
}

impl Grid {
    /// The canvas's cells, with room for any that is as deep as `depth`.
    pub fn of(canvas: &Canvas, depth: Depth) -> Self {
        let mut grid = Self::blank(canvas.size(), canvas.depth().max(depth));
        paint_apart(
            canvas,
            &mut grid.cells,
            Place::new(Layout::by_rows(canvas.width()), grid.depth),
        );
        grid.holdings = canvas.store.holdings.clone();
        grid
    }

    pub fn blank(size: Size, depth: Depth) -> Self {
        let mut cells = vec![0; size.bytes(depth)];
        fill_run(&mut cells, depth, 0, size.cells(), Glyph::SPACE);
        Self { cells, size, depth, holdings: Holdings::NONE }
    }

    /// Spaces, with room for the cells of this one.
    pub fn blank_like(&self, size: Size) -> Self {
        Self { holdings: self.holdings.clone(), ..Self::blank(size, self.depth) }
    }

    pub fn hold_clusters_of(&mut self, other: &Self) {
        self.holdings.add_all(&other.holdings);
    }

    pub fn get(&self, x: usize, y: usize) -> Glyph {
        Glyph::read(&self.cells, self.depth, y * self.size.width + x)
    }

    pub fn set(&mut self, x: usize, y: usize, glyph: Glyph) {
        glyph.write(&mut self.cells, self.depth, y * self.size.width + x);
    }

    /// Whatever its style.
    pub fn is_space(&self, x: usize, y: usize) -> bool {
        self.get(x, y).code == Glyph::SPACE.code
    }

    /// A row less the spaces at its ends.
    pub fn ink(&self, y: usize) -> Range<usize> {
        let end = (0..self.size.width).rfind(|&x| !self.is_space(x, y)).map_or(0, |last| last + 1);
        (0..end).find(|&x| !self.is_space(x, y)).unwrap_or(end)..end
    }

    /// Copies some columns of a row of another, which is as deep and whose clusters it holds.
    pub fn copy(&mut self, [x, y]: [usize; 2], from: &Self, columns: Range<usize>, row: usize) {
        let bytes = self.depth.bytes();
        let cells =
            &from.cells[(row * from.size.width + columns.start) * bytes..][..columns.len() * bytes];
        self.cells[(y * self.size.width + x) * bytes..][..cells.len()].copy_from_slice(cells);
    }

    pub fn into_canvas(self) -> Canvas {
        if self.size.is_empty() {
            return Canvas::new();
        }
        let mut store =
            Store::painted(self.size, self.depth, |cells| cells.copy_from_slice(&self.cells));
        store.holdings = self.holdings;
        Canvas { store }
    }
}
