//! Cells that no longer change, and that any number of canvases may therefore share.

use std::sync::atomic::AtomicUsize;
use std::sync::{Arc, OnceLock};

use super::block::Block;
use super::geometry::{Layout, Orientation, Rect};
use super::kernel::SIDE;
use super::size::{Axis, Size};
use crate::canvas::characters::cell::Turns;

/// A picture of this many cells is shared rather than copied. A store's buffer holds up to twice that.
pub(crate) const LARGE: usize = 8 << 10;

/// Reorienting and turning are only noted, and carried out when the cells are next copied.
#[derive(Clone)]
pub(crate) struct Piece {
    pub source: Source,
    width: u32,
    height: u32,
    pub orientation: Orientation,
    pub turns: Turns,
}

pub(crate) enum Source {
    /// One cell throughout. The empty piece is such a one.
    Uniform(u8),
    /// A picture in the program's text.
    Literal(&'static [&'static str]),
    /// Another, with nothing between its rows.
    Flat(&'static [u8]),
    Rows(Arc<[u8]>),
    /// Rows that one canvas has to itself, and so can change.
    Sheet(Box<Sheet>),
    Join(Arc<Join>),
}

pub(crate) struct Sheet {
    pub cells: Vec<u8>,
    /// What copies share, until the cells next change.
    pub snapshot: OnceLock<Arc<[u8]>>,
}

pub(crate) struct Join {
    pub axis: Axis,
    pub parts: [Piece; 2],
    /// The steps spent on finding cells in it. See `access.rs`.
    pub wear: AtomicUsize,
    /// Its rows, once those have become the cheaper way.
    pub flat: OnceLock<Arc<[u8]>>,
}

impl Clone for Source {
    #[inline]
    fn clone(&self) -> Self {
        match self {
            Self::Uniform(cell) => Self::Uniform(*cell),
            Self::Literal(rows) => Self::Literal(rows),
            Self::Flat(cells) => Self::Flat(cells),
            Self::Rows(cells) => Self::Rows(cells.clone()),
            Self::Sheet(sheet) => {
                Self::Rows(sheet.snapshot.get_or_init(|| sheet.cells[..].into()).clone())
            }
            Self::Join(join) => Self::Join(join.clone()),
        }
    }
}

impl Piece {
    pub const EMPTY: Self = Self::uniform(b' ', Size::EMPTY);

    pub const fn new(source: Source, size: Size) -> Self {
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

    /// `paint` fills its rows.
    pub fn painted(size: Size, paint: impl FnOnce(&mut [u8])) -> Self {
        Self::new(Source::Rows(shared(size, paint)), size)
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
        if thickness >= SIDE {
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
            _ if first.wear().max(second.wear()) > 0 => Self::balanced(axis, first, second),
            _ => Self::fork(axis, [first, second]),
        }
    }

    /// As [`Self::join`], but both stay apart, and neither may be empty.
    pub fn fork(axis: Axis, parts: [Self; 2]) -> Self {
        let (size, parts) =
            (axis.joined(parts[0].size(), parts[1].size()), parts.map(Self::pruned));
        let wear = AtomicUsize::new(parts[0].wear().max(parts[1].wear()));
        Self::new(Source::Join(Arc::new(Join { axis, parts, wear, flat: OnceLock::new() })), size)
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

    pub fn only_cell(&self) -> Option<u8> {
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

    /// Visits the blocks that reach into `window` when this piece covers `area`. Returns how many
    /// pieces it has looked at.
    pub fn for_each_block<'a>(
        &'a self,
        area: Rect,
        window: Rect,
        visit: &mut dyn FnMut(Block<'a>),
    ) -> usize {
        let (mut next, mut pending, mut steps) =
            (Some((self, area, Orientation::UPRIGHT, Turns::None)), vec![], 0);
        while let Some((piece, area, orientation, turns)) = next.take().or_else(|| pending.pop()) {
            let Some(wanted) = area.intersection(window) else { continue };
            steps += 1;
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
                    let back = orientation.inverse();
                    let Rect { y: top, height, .. } =
                        wanted.oriented(back).shifted(area.oriented(back), stored);
                    for (y, line) in (top..top + height).zip(&lines[top as usize..]) {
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
                Source::Sheet(sheet) => visit(rows(&sheet.cells, area)),
                Source::Join(join) => match join.flat.get() {
                    Some(cells) => visit(rows(cells, area)),
                    None => {
                        let [first, second] = &join.parts;
                        let (before, after) =
                            stored.split(join.axis, join.axis.length(first.size()));
                        let (before, after) = (placed(before), placed(after));
                        let second = (second, after, orientation, turns);
                        if before.intersection(window).is_none() {
                            next = Some(second);
                            continue;
                        }
                        pending.extend(after.intersection(window).map(|_| second));
                        next = Some((first, before, orientation, turns));
                    }
                },
            }
        }
        steps
    }
}

pub(crate) fn shared(size: Size, paint: impl FnOnce(&mut [u8])) -> Arc<[u8]> {
    let mut cells: Arc<[u8]> = std::iter::repeat_n(0, size.cells()).collect();
    paint(Arc::get_mut(&mut cells).expect("it is new"));
    cells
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
