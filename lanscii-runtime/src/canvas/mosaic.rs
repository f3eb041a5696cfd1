//! The general form of a canvas: tiles in an append-only buffer.
//!
//! Growing on any side appends a tile, so it costs only the added cells. Reorienting and turning
//! are noted for the whole, and carried out when tiles are next copied.

use super::block::Block;
use super::cell::Turns;
use super::geometry::{Layout, Orientation, Rect};

/// Upright strips narrower than this are stored by columns, so that neighbours merge.
const NARROW: isize = 16;

#[derive(Clone)]
pub(super) struct Mosaic {
    cells: Vec<u8>,
    tiles: Vec<Tile>,
    /// The union of the tiles. Like them, it is kept as it was before `orientation`.
    bounds: Rect,
    orientation: Orientation,
    turns: u64,
}

#[derive(Clone)]
struct Tile {
    layout: Layout,
    /// How often the mosaic had been turned when this tile came: those turns do not touch it.
    turns_missed: u64,
}

impl Mosaic {
    pub fn from_rows(cells: Vec<u8>, bounds: Rect) -> Self {
        let tiles = vec![Tile { layout: Layout::by_rows(bounds, 0), turns_missed: 0 }];
        Self { cells, tiles, bounds, orientation: Orientation::UPRIGHT, turns: 0 }
    }

    pub fn area(&self) -> Rect {
        self.bounds.oriented(self.orientation)
    }

    pub fn transform(&mut self, orientation: Orientation, turns: Turns) {
        self.orientation = self.orientation.then(orientation);
        self.turns += turns as u64;
    }

    /// Visits the tiles, as they lie within [`Self::area`].
    pub fn for_each_block<'a>(&'a self, mut visit: impl FnMut(Block<'a>)) {
        for tile in &self.tiles {
            visit(Block {
                cells: &self.cells,
                layout: tile.layout.oriented(self.orientation),
                turns: Turns::of(self.turns - tile.turns_missed),
            });
        }
    }

    /// Makes `area` the extent. The caller then fills what is new with [`Self::add_tile`].
    pub fn enlarge(&mut self, area: Rect) {
        self.bounds = area.oriented(self.orientation.inverse());
        let added = area.cells() - self.cells.len();
        super::reserve(&mut self.cells, added);
    }

    pub fn add_tile(&mut self, area: Rect, paint: impl FnOnce(&mut [u8], Layout)) {
        let start = self.cells.len();
        let layout = if area.width < NARROW && area.height > area.width {
            Layout::by_columns(area, start)
        } else {
            Layout::by_rows(area, start)
        };
        self.cells.resize(start + area.cells(), 0);
        paint(&mut self.cells, layout);

        let layout = layout.oriented(self.orientation.inverse());
        let turns_missed = self.turns;
        let last = self.tiles.last_mut().filter(|last| last.turns_missed == turns_missed);
        match last.and_then(|last| Some((last.layout.merged(layout)?, last))) {
            Some((merged, last)) => last.layout = merged,
            None => self.tiles.push(Tile { layout, turns_missed }),
        }
    }

    /// Whether the tiles' records outweigh their cells. Redrawing then is paid for by the
    /// additions since the last time, and it bounds both memory and the cost of reading.
    pub fn is_fragmented(&self) -> bool {
        self.tiles.len() > 8 + self.cells.len() / size_of::<Tile>()
    }
}
