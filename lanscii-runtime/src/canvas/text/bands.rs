//! A canvas as text, a few rows at a time, so that a large one is never laid out whole.

use std::cmp::Reverse;
use std::convert::Infallible;

use super::utf8;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::storage::block::{Block, MIN_KERNEL_SIDE};
use crate::canvas::storage::geometry::{Layout, Rect};
use crate::canvas::storage::kernel::SIDE;
use crate::canvas::storage::size::{Axis, Size};
use crate::canvas::storage::store::Store;
use crate::canvas::storage::tally;
use crate::colors::Colors;

/// About as much text as stays in cache between being painted and being handed on.
const BAND_BYTES: usize = 128 << 10;

/// A band may be this large in order to be as high as the transposing kernel likes.
const MAX_BAND_BYTES: usize = 4 << 20;

pub(crate) struct Bands<'a> {
    /// The blocks that no band has reached, the highest last.
    waiting: Vec<Block<'a>>,
    reached: Vec<Block<'a>>,
    /// Blocks of one cell, where many are thin and high. Each is painted only in its first row, and
    /// every row starts as a copy of the one above.
    falling: Option<Vec<Block<'a>>>,
    /// The rows still to paint.
    left: Rect,
    rows_per_band: usize,
    depth: Depth,
    text: Vec<u8>,
    /// A band by columns, in which thin upright blocks are gathered to be transposed together.
    columns: Vec<u8>,
}

impl<'a> Bands<'a> {
    pub fn new(store: &'a Store, depth: Depth) -> Self {
        let (mut waiting, left) = (Vec::new(), Rect::sized(store.size()));
        store.for_each_block(&mut |block| waiting.push(block));
        waiting.sort_unstable_by_key(|block| Reverse(block.area.y));
        let fallen = waiting.iter().filter(|block| block.is_uniform() && is_thin(block));
        let falls =
            fallen.map(|block| block.area.size().cells()).sum::<usize>() > left.size().cells() / 4;
        let falling = waiting.extract_if(.., |block| falls && block.is_uniform()).collect();
        let stride = (left.size().width + 1).saturating_mul(depth.bytes());
        let mut rows_per_band = BAND_BYTES.div_ceil(stride);
        if waiting.iter().any(Block::runs_by_columns) {
            // Each band of a low picture reads all of it.
            let most = MAX_BAND_BYTES.max(left.size().cells() / 3).div_ceil(stride);
            rows_per_band = rows_per_band.next_multiple_of(2 * SIDE).min(most);
        }
        let falling = falls.then_some(falling);
        Self {
            waiting,
            reached: vec![],
            falling,
            left,
            rows_per_band,
            depth,
            text: vec![],
            columns: vec![],
        }
    }

    /// For two canvases of one size, bands that have the same rows and depth.
    pub fn in_step(stores: [&'a Store; 2]) -> [Self; 2] {
        let mut both =
            stores.map(|store| Self::new(store, stores[0].depth().max(stores[1].depth())));
        let most = both[0].rows_per_band.max(both[1].rows_per_band);
        both.iter_mut().for_each(|bands| bands.rows_per_band = most);
        both
    }

    /// Before the first band, the canvas's only block, if it has only one.
    pub fn only_block(&self) -> Option<Block<'a>> {
        if let ([block], None) = (&self.waiting[..], &self.falling) { Some(*block) } else { None }
    }

    /// The cells of the next rows, each followed by a newline.
    pub fn next(&mut self) -> Option<&[u8]> {
        let rows = self.rows_per_band.min(self.left.size().height);
        let (band, below) = self.left.split(Axis::Down, rows);
        if rows == 0 {
            return None;
        }
        self.left = below;
        self.reached.retain(|block| block.area.y + block.area.height > band.y);
        while let Some(block) = self.waiting.pop_if(|block| block.area.y < below.y) {
            self.reached.push(block);
        }
        let (depth, painted) = (self.depth, self.text.len());
        let (stride, length) =
            ((band.size().width + 1) * depth.bytes(), text_length(band.size()) * depth.bytes());
        if painted < length {
            self.text.resize(length, 0);
            end_rows(&mut self.text, band.size(), depth);
        }
        tally::note(length);
        let plane = text_layout(band.size()).starting_at(0, -band.y);
        if let Some(falling) = &mut self.falling {
            let mut above = painted.saturating_sub(stride);
            for (y, start) in (band.y..below.y).zip((0..).step_by(stride)) {
                self.text.copy_within(above..above + stride, start);
                while let Some(block) = falling.pop_if(|block| block.area.y == y) {
                    Block { area: Rect { height: 1, ..block.area }, ..block }.copy(
                        &mut self.text,
                        plane,
                        depth,
                    );
                }
                above = start;
            }
        }
        self.text.truncate(length);
        let gathered = self.falling.is_none() && self.paint_thin_blocks(band, plane);
        for block in self.reached.iter().filter(|block| !(gathered && is_thin(block))) {
            if let Some(block) = block.cut(band) {
                block.copy(&mut self.text, plane, depth);
            }
        }
        Some(&self.text)
    }

    /// Returns whether there were enough to be worth it. The rest of the band is then spoilt.
    fn paint_thin_blocks(&mut self, band: Rect, plane: Layout) -> bool {
        let (size, thin) = (band.size(), self.reached.iter().filter(|block| is_thin(block)));
        let parts = thin.filter_map(|block| block.cut(band));
        let covered: usize = parts.clone().map(|part| part.area.size().cells()).sum();
        if size.width.min(size.height) < MIN_KERNEL_SIDE || covered < size.cells() / 4 {
            return false;
        }
        let (columns, layout) = (&mut self.columns, Layout::by_lines(Axis::Across, size.height));
        let depth = self.depth;
        columns.resize(size.bytes(depth), 0);
        parts.for_each(|part| part.copy(columns, layout.starting_at(0, -band.y), depth));
        Block::new(columns, depth, layout, band).copy(&mut self.text, plane, depth);
        true
    }
}

/// Hands on the text of all rows, each with its newline, some at a time.
pub(crate) fn for_each_band<E>(
    store: &Store,
    colors: Colors,
    take: &mut dyn FnMut(&[u8]) -> Result<(), E>,
) -> Result<(), E> {
    let depth = shown_depth(store.depth(), colors);
    let (mut bands, mut text) = (Bands::new(store, depth), Vec::new());
    while let Some(cells) = bands.next() {
        if depth == Depth::Ascii {
            take(cells)?;
        } else {
            text.clear();
            utf8::encode(cells, depth, colors, &mut text);
            take(&text)?;
        }
    }
    Ok(())
}

/// Without colours, styles are left behind as the cells are painted.
#[inline(always)]
pub(crate) fn shown_depth(depth: Depth, colors: Colors) -> Depth {
    if colors == Colors::None { depth.min(Depth::Text) } else { depth }
}

/// The rows without colour codes, from the top.
pub(crate) fn rows(store: &Store) -> Vec<String> {
    let mut rows = Vec::new();
    let Ok(()) = for_each_band::<Infallible>(store, Colors::None, &mut |band| {
        rows.extend(String::from_utf8_lossy(band).lines().map(str::to_owned));
        Ok(())
    });
    rows
}

/// Puts the newlines in a buffer that has the [`text_layout`].
#[inline]
pub(crate) fn end_rows(cells: &mut [u8], size: Size, depth: Depth) {
    for y in 0..size.height.max(1) as isize {
        Glyph::ascii(b'\n').write(cells, depth, text_layout(size).index(size.width as isize, y));
    }
}

fn is_thin(block: &Block<'_>) -> bool {
    block.runs_by_columns() && block.area.size().width < SIDE / 2
}

/// The empty canvas is one empty line.
#[inline(always)]
pub(crate) fn text_length(size: Size) -> usize {
    size.cells() + size.height.max(1)
}

#[inline(always)]
pub(crate) fn text_layout(size: Size) -> Layout {
    Layout::by_rows(size.width + 1)
}
