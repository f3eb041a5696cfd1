//! Cells that no longer change, and that any number of canvases may therefore share.

use std::sync::atomic::AtomicUsize;
use std::sync::{Arc, OnceLock};

use super::block::Block;
use super::geometry::{Layout, Orientation, Rect};
use super::kernel::SIDE;
use super::size::{Axis, Size};
use super::tally;
use crate::canvas::characters::cell::Turns;
use crate::canvas::characters::glyph::{Bytes, Depth, Glyph};

/// A picture of this many cells is shared rather than copied. A store's buffer holds up to twice that.
pub(crate) const LARGE: usize = 8 << 10;

/// Reorienting and turning are only noted, and carried out when the cells are next copied.
#[derive(Clone)]
pub(crate) struct Piece {
    pub(super) source: Source,
    width: u32,
    height: u32,
    /// That of its cells, and for a join no less than that of either part.
    pub depth: Depth,
    pub(super) orientation: Orientation,
    pub(super) turns: Turns,
}

pub(super) enum Source {
    /// One cell throughout. The empty piece is such a one.
    Uniform(Bytes),
    /// A picture in the program's text.
    Literal(&'static [&'static str]),
    /// Another, with nothing between its rows.
    Flat(&'static [u8]),
    /// A rectangle within some rows, by the index of its first cell and the length of those rows.
    Rows {
        cells: Arc<[u8]>,
        start: u32,
        stride: u32,
    },
    /// Rows that one canvas has to itself, and so can change.
    Sheet(Box<Sheet>),
    Join(Arc<Join>),
}

pub(super) struct Sheet {
    pub cells: Vec<u8>,
    pub width: u32,
    /// What copies share, until the cells next change.
    pub snapshot: OnceLock<Arc<[u8]>>,
}

pub(super) struct Join {
    pub axis: Axis,
    pub parts: [Piece; 2],
    /// The steps spent on finding cells in it. See `access.rs`.
    pub wear: AtomicUsize,
    /// Its rows, once those have become the cheaper way.
    pub flat: OnceLock<Arc<[u8]>>,
}

impl Source {
    pub fn rows(cells: Arc<[u8]>, width: usize) -> Self {
        Self::Rows { cells, start: 0, stride: width as u32 }
    }
}

impl Clone for Source {
    #[inline]
    fn clone(&self) -> Self {
        match *self {
            Self::Uniform(cell) => Self::Uniform(cell),
            Self::Literal(rows) => Self::Literal(rows),
            Self::Flat(cells) => Self::Flat(cells),
            Self::Rows { ref cells, start, stride } => {
                Self::Rows { cells: cells.clone(), start, stride }
            }
            Self::Sheet(ref sheet) => {
                let cells = sheet.snapshot.get_or_init(|| copied(&sheet.cells));
                Self::rows(cells.clone(), sheet.width as usize)
            }
            Self::Join(ref join) => Self::Join(join.clone()),
        }
    }
}

impl Piece {
    pub const EMPTY: Self = Self::uniform(Glyph::SPACE, Size::EMPTY);

    pub(super) const fn new(source: Source, size: Size, depth: Depth) -> Self {
        let (width, height) = (size.width as u32, size.height as u32);
        Self { source, width, height, depth, orientation: Orientation::UPRIGHT, turns: Turns::None }
    }

    pub const fn uniform(glyph: Glyph, size: Size) -> Self {
        Self::new(Source::Uniform(glyph.bytes()), size, glyph.depth())
    }

    pub const fn literal(rows: &'static [&'static str]) -> Self {
        Self::new(Source::Literal(rows), Size::new(rows[0].len(), rows.len()), Depth::Ascii)
    }

    pub const fn flat(cells: &'static [u8], width: usize) -> Self {
        Self::new(Source::Flat(cells), Size::new(width, cells.len() / width), Depth::Ascii)
    }

    /// `paint` fills its rows.
    pub fn painted(size: Size, depth: Depth, paint: impl FnOnce(&mut [u8])) -> Self {
        Self::new(Source::rows(shared(size, depth, paint), size.width), size, depth)
    }

    /// A copy of some lines that follow each other along an axis.
    pub fn of_lines(cells: &[u8], depth: Depth, axis: Axis, thickness: usize) -> Self {
        let Some(rest) = cells.get(depth.bytes()..) else { return Self::EMPTY };
        let size = axis.size(cells.len() / depth.bytes() / thickness, thickness);
        if *rest == cells[..rest.len()] {
            return Self::uniform(Glyph::read(cells, depth, 0), size);
        }
        let mut needed = Depth::Ascii;
        for cell in cells.chunks_exact(depth.bytes()) {
            needed = needed.max(Glyph::read(cell, depth, 0).depth());
            if needed == depth {
                break;
            }
        }
        if needed == depth && (axis == Axis::Down || size.is_line()) {
            return Self::new(Source::rows(copied(cells), size.width), size, depth);
        }
        if needed == depth && thickness >= SIDE {
            let mut piece =
                Self::new(Source::rows(copied(cells), thickness), size.transposed(), depth);
            piece.transform(Orientation::TRANSPOSED, Turns::None);
            return piece;
        }
        // A low band is put in rows now, while it is in cache. Later, each row would read all of it.
        let block = Block::new(cells, depth, Layout::by_lines(axis, thickness), Rect::sized(size));
        Self::painted(size, needed, |rows| block.copy(rows, Layout::by_rows(size.width), needed))
    }

    /// The edges must agree.
    pub fn join(axis: Axis, first: Self, second: Self) -> Self {
        let size = axis.joined(first.size(), second.size());
        match (first.only_glyph(), second.only_glyph()) {
            _ if first.is_empty() => second,
            _ if second.is_empty() => first,
            (Some(a), Some(b)) if a == b => Self::uniform(a, size),
            _ if first.wear().max(second.wear()) > 0 => Self::balanced(axis, first, second),
            _ => Self::fork(axis, [first, second]),
        }
    }

    /// As [`Self::join`], but both stay apart, and neither may be empty.
    pub(super) fn fork(axis: Axis, parts: [Self; 2]) -> Self {
        let (size, parts) =
            (axis.joined(parts[0].size(), parts[1].size()), parts.map(Self::pruned));
        let depth = parts[0].depth.max(parts[1].depth);
        let wear = AtomicUsize::new(parts[0].wear().max(parts[1].wear()));
        Self::new(
            Source::Join(Arc::new(Join { axis, parts, wear, flat: OnceLock::new() })),
            size,
            depth,
        )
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

    pub fn only_glyph(&self) -> Option<Glyph> {
        if let Source::Uniform(cell) = self.source {
            Some(Glyph::of(cell).turned(self.turns))
        } else {
            None
        }
    }

    /// Whether both are known to be the same picture, without a look at their cells.
    pub fn is_twin_of(&self, other: &Self) -> bool {
        let shared = match (&self.source, &other.source) {
            _ if self.size() != other.size() => return false,
            (Source::Uniform(_), _) => {
                return self.is_empty() || self.only_glyph() == other.only_glyph();
            }
            (Source::Literal(a), Source::Literal(b)) => std::ptr::eq(*a, *b),
            (Source::Flat(a), Source::Flat(b)) => std::ptr::eq(*a, *b),
            (Source::Rows { cells: a, start, .. }, Source::Rows { cells: b, start: other, .. }) => {
                Arc::ptr_eq(a, b) && start == other
            }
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
}

pub(super) fn shared(size: Size, depth: Depth, paint: impl FnOnce(&mut [u8])) -> Arc<[u8]> {
    let mut cells: Arc<[u8]> = std::iter::repeat_n(0, size.bytes(depth)).collect();
    tally::note(cells.len());
    paint(Arc::get_mut(&mut cells).expect("it is new"));
    cells
}

fn copied(cells: &[u8]) -> Arc<[u8]> {
    tally::note(cells.len());
    cells.into()
}

/// A picture that has grown for long is a deep chain, which must not be dropped by recursion.
impl Drop for Join {
    fn drop(&mut self) {
        fn take_joins(join: &mut Join, pending: &mut Vec<Join>) {
            for part in &mut join.parts {
                if let Source::Join(inner) = std::mem::replace(&mut part.source, Source::Flat(&[]))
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
