//! Cells that no longer change, and that any number of canvases may therefore share.

use std::sync::Arc;

use super::block::{Block, MIN_KERNEL_SIDE};
use super::cell::Turns;
use super::geometry::{Layout, Orientation, Rect};
use super::size::{Axis, Size};

/// Reorienting and turning are only noted, and carried out when the cells are next copied.
#[derive(Clone)]
pub(super) struct Piece {
    source: Source,
    width: u32,
    height: u32,
    orientation: Orientation,
    turns: Turns,
}

#[derive(Clone)]
enum Source {
    /// One cell throughout. The empty piece is such a one.
    Uniform(u8),
    /// A picture in the program's text.
    Literal(&'static [&'static str]),
    /// Another, with nothing between its rows.
    Flat(&'static [u8]),
    Rows(Arc<[u8]>),
    Join(Arc<Join>),
}

struct Join {
    axis: Axis,
    parts: [Piece; 2],
}

impl Piece {
    pub const EMPTY: Self = Self::uniform(b' ', Size::EMPTY);

    const fn new(source: Source, size: Size) -> Self {
        let (width, height) = (size.width as u32, size.height as u32);
        Self { source, width, height, orientation: Orientation::UPRIGHT, turns: Turns::None }
    }

    pub const fn uniform(cell: u8, size: Size) -> Self {
        Self::new(Source::Uniform(cell), size)
    }

    pub const fn literal(rows: &'static [&'static str]) -> Self {
        Self::new(Source::Literal(rows), Size::new(rows[0].len(), rows.len()))
    }

    pub const fn flat(cells: &'static [u8], width: usize) -> Self {
        Self::new(Source::Flat(cells), Size::new(width, cells.len() / width))
    }

    /// A copy of some lines that follow each other along an axis.
    pub fn of_lines(cells: &[u8], axis: Axis, thickness: usize) -> Self {
        let Some((&first, rest)) = cells.split_first() else { return Self::EMPTY };
        let size = axis.size(cells.len() / thickness, thickness);
        if *rest == cells[..rest.len()] {
            return Self::uniform(first, size);
        }
        if axis == Axis::Down || size.is_line() {
            return Self::new(Source::Rows(cells.into()), size);
        }
        if thickness >= MIN_KERNEL_SIDE {
            let mut piece = Self::new(Source::Rows(cells.into()), size.transposed());
            piece.transform(Orientation::TRANSPOSED, Turns::None);
            return piece;
        }
        // A low band is put in rows now, while it is in cache. Later, each row would read all of it.
        let (mut rows, layout) = (vec![0; cells.len()], Layout::by_lines(axis, thickness));
        Block { cells, layout, area: Rect::sized(size), turns: Turns::None }
            .copy(&mut rows, Layout::by_rows(size.width));
        Self::new(Source::Rows(rows.into()), size)
    }

    /// The edges must agree.
    pub fn join(axis: Axis, first: Self, second: Self) -> Self {
        let size = axis.joined(first.size(), second.size());
        match (first.only_cell(), second.only_cell()) {
            _ if first.is_empty() => second,
            _ if second.is_empty() => first,
            (Some(a), Some(b)) if a == b => Self::uniform(a, size),
            _ => Self::new(Source::Join(Arc::new(Join { axis, parts: [first, second] })), size),
        }
    }

    #[inline]
    pub fn size(&self) -> Size {
        Size::new(self.width as usize, self.height as usize)
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.width == 0
    }

    pub fn is_join(&self) -> bool {
        matches!(self.source, Source::Join(_))
    }

    fn only_cell(&self) -> Option<u8> {
        if let Source::Uniform(cell) = self.source { Some(self.turns.apply(cell)) } else { None }
    }

    /// Whether both are known to be the same picture, without a look at their cells.
    pub fn is_twin_of(&self, other: &Self) -> bool {
        let shared = match (&self.source, &other.source) {
            _ if self.size() != other.size() => return false,
            (Source::Uniform(_), _) => {
                return self.is_empty() || self.only_cell() == other.only_cell();
            }
            (Source::Literal(a), Source::Literal(b)) => std::ptr::eq(*a, *b),
            (Source::Flat(a), Source::Flat(b)) => std::ptr::eq(*a, *b),
            (Source::Rows(a), Source::Rows(b)) => Arc::ptr_eq(a, b),
            (Source::Join(a), Source::Join(b)) => Arc::ptr_eq(a, b),
            _ => false,
        };
        shared && (self.orientation, self.turns) == (other.orientation, other.turns)
    }

    #[inline]
    pub fn transform(&mut self, orientation: Orientation, turns: Turns) {
        let size = orientation.size(self.size());
        (self.width, self.height) = (size.width as u32, size.height as u32);
        (self.orientation, self.turns) =
            (self.orientation.then(orientation), self.turns.plus(turns));
    }

    /// Visits the blocks that reach into `window` when this piece covers `area`.
    pub fn for_each_block<'a>(
        &'a self,
        area: Rect,
        window: Rect,
        visit: &mut dyn FnMut(Block<'a>),
    ) {
        let (mut next, mut pending) =
            (Some((self, area, Orientation::UPRIGHT, Turns::None)), vec![]);
        while let Some((piece, area, orientation, turns)) = next.take().or_else(|| pending.pop()) {
            if area.intersection(window).is_none() {
                continue;
            }
            let (orientation, turns) =
                (piece.orientation.then(orientation), piece.turns.plus(turns));
            let stored = Rect::sized(orientation.size(area.size()));
            let placed =
                |part: Rect| part.oriented(orientation).shifted(stored.oriented(orientation), area);
            let rows = |cells, area: Rect| {
                let layout =
                    Layout::by_rows(stored.size().width).oriented(orientation, area.size());
                Block { cells, layout, area, turns }
            };
            let uniform = |cell, area| Block { turns, ..Block::uniform(cell, area) };
            match &piece.source {
                Source::Uniform(cell) => visit(uniform(cell, area)),
                Source::Literal(lines) => {
                    // Only a literal written by hand can have a short row.
                    let whole = |line: &&str| line.len() >= stored.size().width;
                    for (y, line) in (0..).zip(*lines) {
                        let area = placed(Rect { y, height: 1, ..stored });
                        if whole(line) {
                            visit(rows(line.as_bytes(), area))
                        } else {
                            visit(uniform(&b' ', area))
                        }
                    }
                }
                Source::Flat(cells) => visit(rows(cells, area)),
                Source::Rows(cells) => visit(rows(cells, area)),
                Source::Join(join) => {
                    let [first, second] = &join.parts;
                    let (before, after) = stored.split(join.axis, join.axis.length(first.size()));
                    pending.push((second, placed(after), orientation, turns));
                    next = Some((first, placed(before), orientation, turns));
                }
            }
        }
    }
}

/// A picture that has grown for long is a deep chain, which must not be dropped by recursion.
impl Drop for Join {
    fn drop(&mut self) {
        fn take_joins(join: &mut Join, pending: &mut Vec<Join>) {
            for part in &mut join.parts {
                if let Source::Join(inner) = std::mem::replace(&mut part.source, Source::Uniform(0))
                {
                    pending.extend(Arc::into_inner(inner));
                }
            }
        }
        let mut pending = Vec::new();
        take_joins(self, &mut pending);
        while let Some(mut join) = pending.pop() {
            take_joins(&mut join, &mut pending);
        }
    }
}
