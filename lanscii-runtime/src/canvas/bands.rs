//! A canvas as text, a few rows at a time, so that a large one is never laid out whole.

use std::cmp::Reverse;

use super::Canvas;
use super::characters::cell::Turns;
use super::storage::block::{Block, MIN_KERNEL_SIDE};
use super::storage::geometry::{Layout, Rect};
use super::storage::kernel::SIDE;
use super::storage::size::{Axis, Size};
use super::storage::store::Store;
use super::utf8;

/// About as much text as stays in cache between being painted and being handed on.
const BAND_BYTES: usize = 128 << 10;

/// A band may be this large in order to be as high as the transposing kernel likes.
const MAX_BAND_BYTES: usize = 4 << 20;

pub(super) struct Bands<'a> {
    /// The blocks that no band has reached, the highest last.
    waiting: Vec<Block<'a>>,
    reached: Vec<Block<'a>>,
    /// Blocks of one cell, where many are thin and high. Each is painted only in its first row, and
    /// every row starts as a copy of the one above.
    falling: Option<Vec<Block<'a>>>,
    /// The rows still to paint.
    left: Rect,
    rows_per_band: usize,
    text: Vec<u8>,
    /// A band by columns, in which thin upright blocks are gathered to be transposed together.
    columns: Vec<u8>,
}

impl<'a> Bands<'a> {
    pub fn new(plane: &'a Store) -> Self {
        let (mut waiting, left) = (Vec::new(), Rect::sized(plane.size()));
        plane.for_each_block(&mut |block| waiting.push(block));
        waiting.sort_by_key(|block| Reverse(block.area.y));
        let fallen = waiting.iter().filter(|block| block.is_uniform() && is_thin(block));
        let falls =
            fallen.map(|block| block.area.size().cells()).sum::<usize>() > left.size().cells() / 4;
        let falling = waiting.extract_if(.., |block| falls && block.is_uniform()).collect();
        let stride = left.size().width + 1;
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
            text: vec![],
            columns: vec![],
        }
    }

    /// For planes of one size, bands that have the same rows.
    pub fn in_step(planes: impl Iterator<Item = &'a Store>) -> Vec<Self> {
        let mut all: Vec<_> = planes.map(Self::new).collect();
        let most = all.iter().map(|bands| bands.rows_per_band).fold(1, usize::max);
        all.iter_mut().for_each(|bands| bands.rows_per_band = most);
        all
    }

    /// Before the first band, the canvas's only block, if it has only one.
    pub fn only_block(&self) -> Option<Block<'a>> {
        if let ([block], None) = (&self.waiting[..], &self.falling) { Some(*block) } else { None }
    }

    /// The next rows, each followed by a newline.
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
        let (stride, painted) = (band.size().width + 1, self.text.len());
        self.text.resize(text_length(band.size()).max(painted), b'\n');
        if let Some(falling) = &mut self.falling {
            let mut above = painted.saturating_sub(stride);
            for (y, start) in (band.y..below.y).zip((0..).step_by(stride)) {
                self.text.copy_within(above..above + stride, start);
                while let Some(block) = falling.pop_if(|block| block.area.y == y) {
                    let row = Rect { y, height: 1, ..band };
                    block.paint(row, &mut self.text[start..], text_layout(band.size()));
                }
                above = start;
            }
        }
        self.text.truncate(text_length(band.size()));
        let gathered = self.falling.is_none() && self.paint_thin_blocks(band);
        for block in self.reached.iter().filter(|block| !(gathered && is_thin(block))) {
            block.paint(band, &mut self.text, text_layout(band.size()));
        }
        Some(&self.text)
    }

    /// Returns whether there were enough to be worth it. The rest of the band is then spoilt.
    fn paint_thin_blocks(&mut self, band: Rect) -> bool {
        let (size, thin) = (band.size(), self.reached.iter().filter(|block| is_thin(block)));
        let parts = thin.clone().filter_map(|block| block.area.intersection(band));
        let covered: usize = parts.map(|part| part.size().cells()).sum();
        if size.width.min(size.height) < MIN_KERNEL_SIDE || covered < size.cells() / 4 {
            return false;
        }
        let (columns, layout) = (&mut self.columns, Layout::by_lines(Axis::Across, size.height));
        columns.resize(size.cells(), b' ');
        thin.for_each(|block| block.paint(band, columns, layout));
        let whole = Block { cells: columns, layout, area: band, turns: Turns::None };
        whole.copy(&mut self.text, text_layout(size));
        true
    }
}

impl Canvas {
    /// Hands on the text of all rows, each with its newline, some at a time.
    pub(super) fn for_each_band<E>(
        &self,
        mut take: impl FnMut(&[u8]) -> Result<(), E>,
    ) -> Result<(), E> {
        let (mut planes, mut text) = (Bands::in_step(self.planes()), Vec::new());
        while let Some(bands) = planes.iter_mut().map(Bands::next).collect::<Option<Vec<_>>>() {
            if let [ascii] = bands[..] {
                take(ascii)?;
            } else {
                text.clear();
                utf8::encode(&bands, &mut text);
                take(&text)?;
            }
        }
        Ok(())
    }
}

fn is_thin(block: &Block<'_>) -> bool {
    block.runs_by_columns() && block.area.size().width < SIDE / 2
}

/// The empty canvas is one empty line.
#[inline(always)]
pub(super) fn text_length(size: Size) -> usize {
    size.cells() + size.height.max(1)
}

#[inline(always)]
pub(super) fn text_layout(size: Size) -> Layout {
    Layout::by_rows(size.width + 1)
}
