//! How a canvas holds its cells: a shared core, between lines of its own.
//!
//! The lines are columns while the canvas grows across, and rows while it grows down, so adding
//! a picture at either end fills one run of a buffer. The buffer is bounded: when it is full, or
//! the direction changes, its lines are frozen into the core. So a copy costs little, whatever
//! the size of the canvas.

use super::access::Editor;
use super::block::Block;
use super::buffer::{Buffer, Limits};
use super::geometry::{Layout, Orientation, Rect};
use super::piece::{LARGE, Piece};
use super::size::{Axis, Side, Size};
use super::tally;
use crate::canvas::characters::cell::Turns;
use crate::canvas::characters::clusters::Holdings;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::characters::style::Style;
use crate::{MAX_BYTES, Result};

/// Up to this many cells are laid out anew, rather than frozen, when the direction changes.
const MAX_RELAID: usize = 256;

pub struct Store {
    /// Its lines before the mark come before the core. Filling it never takes the canvas past the size limit.
    buffer: Buffer,
    lines: Lines,
    core: Piece,
    /// Whatever paints into a store then has the picture lend it these.
    pub(crate) holdings: Holdings,
}

/// How the buffer holds cells, packed so that one comparison tells whether a picture fits.
#[derive(Clone, Copy)]
#[repr(C)]
struct Lines {
    thickness_and_axis: u32,
    /// No less than the core's.
    depth: Depth,
}

impl Lines {
    #[inline(always)]
    const fn new(axis: Axis, thickness: usize, depth: Depth) -> Self {
        Self { thickness_and_axis: (thickness as u32) << 1 | axis as u32, depth }
    }

    #[inline(always)]
    fn are_like(self, other: Self) -> bool {
        let packed = |lines: Self| u64::from(lines.thickness_and_axis) | (lines.depth as u64) << 32;
        packed(self) == packed(other)
    }

    #[inline(always)]
    fn axis(self) -> Axis {
        if self.thickness_and_axis & 1 == 0 { Axis::Across } else { Axis::Down }
    }

    #[inline(always)]
    fn thickness(self) -> usize {
        (self.thickness_and_axis >> 1) as usize
    }

    #[inline(always)]
    fn crossed(self) -> Self {
        Self { thickness_and_axis: self.thickness_and_axis ^ 1, ..self }
    }

    /// How many of them so many bytes make.
    #[inline(always)]
    fn count(self, bytes: usize) -> usize {
        match (self.thickness_and_axis >> 1).wrapping_mul(self.depth as u32) {
            0 | 1 => bytes,
            each => (bytes as u32 / each) as usize,
        }
    }

    #[inline(always)]
    fn layout(self) -> Layout {
        Layout::by_lines(self.axis(), self.thickness())
    }
}

impl Store {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self::of(Piece::EMPTY, 1)
    }

    #[inline]
    pub(crate) const fn of(core: Piece, height: usize) -> Self {
        Self {
            buffer: Buffer::new(),
            lines: Lines::new(Axis::Across, height, core.depth),
            core,
            holdings: Holdings::NONE,
        }
    }

    pub(crate) fn uniform(glyph: Glyph, size: Size) -> Self {
        Self::of(Piece::uniform(glyph, size), size.height)
    }

    /// `paint` fills its rows.
    #[inline]
    pub(crate) fn painted(size: Size, depth: Depth, paint: impl FnOnce(&mut [u8])) -> Self {
        if size.cells() >= LARGE {
            return Self::of(Piece::painted(size, depth, paint), size.height);
        }
        let mut store = Self::new();
        paint(store.fill(size, depth));
        store
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn size(&self) -> Size {
        let axis = self.lines.axis();
        if self.buffer.is_empty() {
            return self.core.size();
        }
        let length = self.lines.count(self.buffer.len()) + axis.length(self.core.size());
        axis.size(length, self.lines.thickness())
    }

    /// Enough for each of its cells.
    #[inline(always)]
    pub(crate) fn depth(&self) -> Depth {
        self.lines.depth
    }

    /// The cells and their thickness, if they lie just as ASCII lines along this axis would.
    #[inline(always)]
    pub(crate) fn as_ascii_lines(&self, axis: Axis) -> Option<(&[u8], usize)> {
        let cells =
            (self.core.is_empty() && self.depth() == Depth::Ascii).then(|| self.buffer.bytes())?;
        match self.lines.thickness() {
            thickness if self.lines.axis() == axis => Some((cells, thickness)),
            1 => Some((cells, cells.len())),
            thickness => (thickness == cells.len()).then_some((cells, 1)),
        }
    }

    pub(crate) fn is_scattered(&self) -> bool {
        self.core.is_join()
    }

    /// The bytes of the lines that come before the core.
    #[inline(always)]
    fn in_front(&self) -> usize {
        if self.core.is_empty() { 0 } else { self.buffer.in_front() }
    }

    /// Adds cells by having their lines painted, if that needs nothing else: the buffer has room, and
    /// its lines, if it has any, are as thick and as deep.
    #[inline(always)]
    pub(crate) fn add_quickly(
        &mut self,
        side: Side,
        (cells, thickness, depth): (usize, usize, Depth),
        paint: impl FnOnce(&mut [u8]),
    ) -> bool {
        let lines = Lines::new(side.axis(), thickness, depth);
        if !self.lines.are_like(lines) {
            std::hint::cold_path();
            if !(self.buffer.is_empty() && self.core.is_empty() && self.depth() == depth) {
                return false;
            }
            self.lines = lines;
        }
        self.buffer.add_quickly(side.is_front(), cells.saturating_mul(depth.bytes()), paint)
    }

    /// Adds fewer than [`LARGE`] cells, and returns their lines to be painted at its own depth.
    #[inline(always)]
    pub(crate) fn add(&mut self, side: Side, cells: usize, thickness: usize) -> Result<&mut [u8]> {
        let (lines, count) =
            (Lines::new(side.axis(), thickness, self.depth()), cells * self.depth().bytes());
        // Beside a core, filling the inline buffer could pass the size limit.
        if !self.lines.are_like(lines)
            || !self.buffer.has_room(side.is_front(), count, self.core.is_empty())
        {
            std::hint::cold_path();
            self.make_room(side, count, lines)?;
        }
        Ok(self.buffer.take_spare(side.is_front(), count))
    }

    /// For how many ASCII pictures of one size the buffer has room now.
    #[inline(always)]
    pub(crate) fn spare(&self, side: Side, size: Size) -> usize {
        let lines = Lines::new(side.axis(), side.axis().thickness(size), Depth::Ascii);
        if !self.lines.are_like(lines) || size.is_empty() {
            return 0;
        }
        self.buffer.spare(side.is_front()) / size.cells()
    }

    /// Adds so many spare cells, and returns them to be painted.
    #[inline(always)]
    pub(crate) fn take_spare(&mut self, side: Side, cells: usize) -> &mut [u8] {
        self.buffer.take_spare(side.is_front(), cells)
    }

    #[inline(never)]
    fn make_room(&mut self, side: Side, count: usize, lines: Lines) -> Result<()> {
        if count == 0 {
            return Ok(());
        }
        if !(self.buffer.is_empty() && self.core.is_empty()) {
            let own = self.size();
            side.check(own, side.axis().size(lines.count(count), lines.thickness()))?;
            match self.core.is_empty() {
                _ if self.lines.are_like(lines) || self.buffer.is_empty() => {}
                true if own.is_line() => {}
                true if own.cells() <= MAX_RELAID => self.lay_out_anew(own, lines),
                _ => self.freeze(),
            }
        }
        self.lines = lines;
        self.ensure_room(side, count);
        Ok(())
    }

    fn lay_out_anew(&mut self, size: Size, lines: Lines) {
        let (mut few, mut many) = ([0; MAX_RELAID], Vec::new());
        let own = self.buffer.bytes_mut();
        let cells = few.get_mut(..own.len()).unwrap_or_else(|| {
            many.resize(own.len(), 0);
            &mut many
        });
        cells.copy_from_slice(own);
        Block::new(cells, lines.depth, self.lines.layout(), Rect::sized(size)).copy(
            own,
            lines.layout(),
            lines.depth,
        );
    }

    #[inline]
    fn ensure_room(&mut self, side: Side, count: usize) {
        if !self.buffer.has_room(side.is_front(), count, true) {
            self.reserve(side, count);
        }
    }

    #[inline(never)]
    fn reserve(&mut self, side: Side, count: usize) {
        if self.buffer.len() + count > self.limits().large {
            self.freeze();
        }
        self.buffer.reserve(side.is_front(), count, self.limits());
    }

    #[inline]
    fn limits(&self) -> Limits {
        let (bytes, cells_left) = (self.depth().bytes(), MAX_BYTES - self.core.size().cells());
        Limits { large: LARGE * bytes, headroom: cells_left.saturating_mul(bytes) }
    }

    /// Lets it hold cells of this depth.
    #[inline(always)]
    pub(crate) fn deepen(&mut self, depth: Depth) {
        if depth > self.depth() {
            self.change_depth(depth);
        }
    }

    #[cold]
    fn change_depth(&mut self, depth: Depth) {
        let old = std::mem::replace(&mut self.lines.depth, depth);
        if !self.buffer.is_empty() {
            let scaled = |bytes: usize| bytes / old.bytes() * depth.bytes();
            let mut cells = vec![0; scaled(self.buffer.len())];
            let line = Size::new(self.buffer.len() / old.bytes(), 1);
            tally::note(cells.len());
            Block::of_rows(self.buffer.bytes(), old, Rect::sized(line)).copy(
                &mut cells,
                Layout::by_rows(line.width),
                depth,
            );
            self.buffer = Buffer::of(cells, scaled(self.buffer.in_front()));
        }
    }

    /// Freezes lines that are columns, which a window would have to transpose.
    pub(crate) fn settle(&mut self) {
        if self.lines.axis() == Axis::Across
            && self.lines.thickness() > 1
            && !self.buffer.is_empty()
        {
            self.freeze();
        }
    }

    fn freeze(&mut self) {
        let whole = self.take_whole();
        self.set_core(whole);
    }

    /// Leaves this empty.
    pub(crate) fn take_whole(&mut self) -> Piece {
        let (axis, thickness) = (self.lines.axis(), self.lines.thickness());
        let (before, after) = self.buffer.bytes().split_at(self.in_front());
        let [before, after] =
            [before, after].map(|cells| Piece::of_lines(cells, self.depth(), axis, thickness));
        let core = std::mem::replace(&mut self.core, Piece::EMPTY);
        self.buffer.clear();
        Piece::join(axis, Piece::join(axis, before, core), after)
    }

    /// This must be empty.
    pub(crate) fn set_core(&mut self, core: Piece) {
        let (axis, depth) = (self.lines.axis(), self.depth().max(core.depth));
        (self.lines, self.core) = (Lines::new(axis, axis.thickness(core.size()), depth), core);
        if self.buffer.capacity() > self.limits().headroom {
            self.buffer = Buffer::new();
        }
    }

    /// Empties this, and readies it for being filled many times, as deep as it has been.
    #[inline]
    pub(crate) fn clear(&mut self) {
        if self.buffer.capacity() == 0 || !self.core.is_empty() || !self.holdings.is_empty() {
            self.clear_slowly();
        }
        self.buffer.clear();
    }

    #[cold]
    fn clear_slowly(&mut self) {
        (self.core, self.holdings) = (Piece::EMPTY, Holdings::NONE);
        self.buffer.move_to_heap();
    }

    /// The run for the rows of a picture that is not [`LARGE`]. This must be empty.
    #[inline]
    pub(crate) fn fill(&mut self, size: Size, depth: Depth) -> &mut [u8] {
        let axis = if size.is_line() { self.lines.axis() } else { Axis::Down };
        self.lines = Lines::new(axis, axis.thickness(size), depth);
        self.ensure_room(axis.back(), size.cells() * depth.bytes());
        self.buffer.take_spare(false, size.cells() * depth.bytes())
    }

    #[inline]
    pub(crate) fn transpose_in_place(&mut self) {
        self.lines = self.lines.crossed();
        self.core.transform(Orientation::TRANSPOSED, Turns::None);
    }

    pub(crate) fn turn_cells_in_place(&mut self) {
        match self.depth() {
            Depth::Ascii => self.buffer.map(|cell| Turns::Odd.apply(cell)),
            depth => {
                tally::note(self.buffer.len());
                let firsts = self.buffer.bytes_mut().iter_mut().step_by(depth.bytes());
                firsts.for_each(|first| *first = Turns::Odd.apply(*first));
            }
        }
        self.core.transform(Orientation::UPRIGHT, Turns::Odd);
    }

    /// A quarter turn clockwise is a transposition, and then a mirror from left to right.
    pub(crate) fn turn_grid_in_place(&mut self) {
        fn reverse<const N: usize>(bytes: &mut [u8], lines: Lines) {
            let cells = bytes.as_chunks_mut::<N>().0;
            cells.chunks_exact_mut(lines.thickness().max(1)).for_each(<[_]>::reverse);
            if lines.axis() == Axis::Across {
                cells.reverse();
            }
        }
        self.lines = self.lines.crossed();
        tally::note(self.buffer.len());
        match self.depth() {
            Depth::Ascii => reverse::<1>(self.buffer.bytes_mut(), self.lines),
            Depth::Text => reverse::<4>(self.buffer.bytes_mut(), self.lines),
            Depth::Styled => reverse::<12>(self.buffer.bytes_mut(), self.lines),
        }
        if self.lines.axis() == Axis::Across {
            self.buffer.reverse_mark();
        }
        self.core.transform(Orientation::CLOCKWISE, Turns::None);
    }

    /// Where the lines before the core lie, the core, and the lines after it.
    fn areas(&self) -> [Rect; 3] {
        let axis = self.lines.axis();
        let (first, rest) = Rect::sized(self.size()).split(axis, self.lines.count(self.in_front()));
        let (core, last) = rest.split(axis, axis.length(self.core.size()));
        [first, core, last]
    }

    /// Returns the core's area.
    fn read_own<'a>(&'a self, window: Rect, visit: &mut dyn FnMut(Block<'a>)) -> Rect {
        let ([first, core, last], (before, after)) =
            (self.areas(), self.buffer.bytes().split_at(self.in_front()));
        for (cells, area) in [(before, first), (after, last)] {
            let block = Block::new(cells, self.depth(), self.lines.layout(), area);
            block.cut(window).into_iter().for_each(&mut *visit);
        }
        core
    }

    pub(crate) fn for_each_block<'a>(&'a self, visit: &mut dyn FnMut(Block<'a>)) {
        let core = self.read_own(Rect::sized(self.size()), visit);
        self.core.for_each_block(core, visit);
    }

    /// Visits what lies in a window of each block.
    pub(crate) fn read<'a>(&'a self, window: Rect, visit: &mut dyn FnMut(Block<'a>)) {
        let core = self.read_own(window, visit);
        self.core.read(core, window, visit);
    }

    /// Hands over, at least so deep, the blocks that reach into a window, and perhaps others.
    pub(crate) fn edit(&mut self, window: Rect, depth: Depth, editor: Editor<'_>) {
        self.deepen(depth);
        let ([first, core, last], lines, in_front) = (self.areas(), self.lines, self.in_front());
        let (before, after) = self.buffer.bytes_mut().split_at_mut(in_front);
        for (cells, area) in [(before, first), (after, last)] {
            editor(cells, lines.layout().starting_at(-area.x, -area.y), lines.depth, area);
        }
        if core.intersection(window).is_some() {
            self.core.edit(core, window, depth, editor);
        }
    }

    /// The cells of a window that is within the canvas, if they are quick to find.
    #[inline(always)]
    pub(crate) fn locate(&self, window: Rect) -> Option<Block<'_>> {
        let (cells, layout, depth) = match self.core.is_empty() {
            true => (self.buffer.bytes(), self.lines.layout(), self.depth()),
            false if self.core_has(window) => self.core.rows(window)?,
            false => return None,
        };
        Some(Block::new(cells, depth, layout.starting_at(window.x, window.y), window))
    }

    /// All its cells to change, with their layout and depth, if they are in one place.
    #[inline(always)]
    pub(crate) fn cells_mut(&mut self) -> Option<(&mut [u8], Layout, Depth)> {
        match (self.core.is_empty(), self.lines) {
            (true, lines) => Some((self.buffer.bytes_mut(), lines.layout(), lines.depth)),
            _ if self.buffer.is_empty() => self.core.sheet_mut(),
            _ => None,
        }
    }

    /// As [`Self::cells_mut`], where only a window within the canvas need be there.
    pub(crate) fn locate_mut(&mut self, window: Rect) -> Option<(&mut [u8], Layout, Depth)> {
        if !self.core.is_empty() && self.core_has(window) {
            self.core.rows_mut(window)
        } else {
            self.cells_mut()
        }
    }

    #[inline(always)]
    fn core_has(&self, window: Rect) -> bool {
        self.buffer.is_empty() || self.buffer.in_front() == 0 && window.is_within(self.core.size())
    }

    /// The cell at a place, and a space outside the canvas.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn get(&self, x: isize, y: isize) -> Glyph {
        let (cells, depth, thickness, (line, offset)) = match self.core.sheet() {
            Some(cells) if self.buffer.is_empty() => {
                (cells, self.core.depth, self.core.size().width, (y, x))
            }
            None if self.core.is_empty() => {
                let place = if self.lines.axis() == Axis::Down { (y, x) } else { (x, y) };
                (self.buffer.bytes(), self.depth(), self.lines.thickness(), place)
            }
            _ => {
                // A pair comes back in registers, where a `Glyph` would send every way through memory.
                let (code, style) = self.search(x, y);
                return Glyph { code, style: Style::from_bits(style) };
            }
        };
        // What is negative becomes too large, and no product wraps.
        let index = u64::from(line as u32) * thickness as u64 + u64::from(offset as u32);
        match depth {
            _ if offset as usize >= thickness => Glyph::SPACE,
            Depth::Ascii if index < cells.len() as u64 => Glyph::ascii(cells[index as usize]),
            _ if index.saturating_mul(depth as u64) >= cells.len() as u64 => Glyph::SPACE,
            _ => Glyph::read(cells, depth, index as usize),
        }
    }

    #[inline(never)]
    fn search(&self, x: isize, y: isize) -> (u32, u64) {
        let (mut glyph, spot) = (Glyph::SPACE, Rect { x, y, width: 1, height: 1 });
        if spot.is_within(self.size()) {
            match self.locate(spot) {
                Some(block) => glyph = block.get(x, y),
                None => self.read(spot, &mut |block| glyph = block.get(x, y)),
            }
        }
        (glyph.code, glyph.style.bits())
    }

    pub(crate) fn only_glyph(&self) -> Option<Glyph> {
        match self.buffer.len() {
            0 => self.core.only_glyph(),
            _ => (self.size() == Size::CELL).then(|| self.get(0, 0)),
        }
    }

    /// Whether two of one size are equal, if their own lines are enough to tell.
    pub(crate) fn compare_lines(&self, other: &Self) -> Option<bool> {
        let aligned = self.lines.are_like(other.lines)
            || self.depth() == other.depth() && self.size().is_line()
            || self.buffer.is_empty();
        if !aligned || !self.core.is_twin_of(&other.core) || self.in_front() != other.in_front() {
            return None;
        }
        tally::note(self.buffer.len());
        Some(self.buffer.bytes() == other.buffer.bytes())
    }
}

impl Clone for Store {
    #[inline]
    fn clone(&self) -> Self {
        Self {
            buffer: self.buffer.copy(|| self.limits()),
            lines: self.lines,
            core: self.core.clone(),
            holdings: self.holdings.clone(),
        }
    }

    fn clone_from(&mut self, original: &Self) {
        if !(self.core.is_empty() && original.core.is_empty()) {
            self.core = original.core.clone();
        }
        if !(self.holdings.is_empty() && original.holdings.is_empty()) {
            self.holdings = original.holdings.clone();
        }
        self.lines = original.lines;
        self.buffer.copy_from(&original.buffer, original.limits());
    }
}

#[cfg(test)]
#[test]
fn copies_of_copies_keep_few_cells_of_their_own() {
    for side in [Side::Left, Side::Right, Side::Top, Side::Bottom] {
        let mut store = Store::new();
        for _ in 0..3 * LARGE {
            store = store.clone();
            store.add(side, 1, 1).unwrap()[0] = b'/';
            assert!(store.buffer.len() <= 2 * LARGE);
        }
    }
}
