//! How a canvas holds its cells: a shared core, between lines of its own.
//!
//! The lines are columns while the canvas grows across, and rows while it grows down, so adding
//! a picture at either end fills one run of a buffer. The buffer is bounded: when it is full, or
//! the direction changes, its lines are frozen into the core. So a copy costs little, whatever
//! the size of the canvas.

use super::access::Editor;
use super::block::Block;
use super::geometry::{Layout, Orientation, Rect};
use super::kernel;
use super::piece::{LARGE, Piece};
use super::size::{Axis, Side, Size};
use crate::canvas::characters::cell::Turns;
use crate::{MAX_BYTES, Result};

/// Up to this many cells need no allocation.
const INLINE: usize = 32;

const MIN_HEAP: usize = 128;

/// Up to this many cells are laid out anew, rather than frozen, when the direction changes.
const MAX_RELAID: usize = 256;

#[repr(C)]
pub(crate) struct Store {
    /// The buffer, unless it is empty. Filling it never takes the canvas past the size limit.
    heap: Vec<u8>,
    inline: [u8; INLINE],
    lines: Lines,
    /// Not zero if this is the first of several planes. It is compared along with `lines`, so that
    /// ASCII pays nothing for finding out.
    has_company: u32,
    /// The buffer's lines are `start..middle`, before the core, and `middle..end`, after it.
    /// Without a core, `middle` is only where the canvas starts again when it is cleared.
    start: u32,
    middle: u32,
    end: u32,
    core: Piece,
}

/// An axis and a thickness, packed so that one comparison tells whether a picture fits.
#[derive(Clone, Copy, PartialEq)]
struct Lines(u32);

impl Lines {
    #[inline(always)]
    const fn new(axis: Axis, thickness: usize) -> Self {
        Self((thickness as u32) << 1 | axis as u32)
    }

    #[inline(always)]
    fn of(axis: Axis, size: Size) -> Self {
        Self::new(axis, axis.thickness(size))
    }

    #[inline(always)]
    fn axis(self) -> Axis {
        if self.0 & 1 == 0 { Axis::Across } else { Axis::Down }
    }

    #[inline(always)]
    fn thickness(self) -> usize {
        (self.0 >> 1) as usize
    }

    /// How many of them these cells make.
    #[inline(always)]
    fn count(self, cells: usize) -> usize {
        if self.thickness() <= 1 { cells } else { (cells as u32 / (self.0 >> 1)) as usize }
    }

    #[inline(always)]
    fn layout(self) -> Layout {
        Layout::by_lines(self.axis(), self.thickness())
    }
}

impl Store {
    #[inline]
    pub const fn new(core: Piece, height: usize) -> Self {
        let lines = Lines::new(Axis::Across, height);
        Self {
            heap: Vec::new(),
            inline: [0; INLINE],
            lines,
            has_company: 0,
            start: 0,
            middle: 0,
            end: 0,
            core,
        }
    }

    pub fn uniform(cell: u8, size: Size) -> Self {
        Self::new(Piece::uniform(cell, size), size.height)
    }

    pub fn of_rows(cells: &[u8], size: Size) -> Self {
        if cells.len() >= LARGE {
            return Self::new(Piece::of_lines(cells, Axis::Down, size.width), size.height);
        }
        Self::painted(size, |rows| rows.copy_from_slice(cells))
    }

    /// `paint` fills its rows.
    #[inline]
    pub fn painted(size: Size, paint: impl FnOnce(&mut [u8])) -> Self {
        if size.cells() >= LARGE {
            return Self::new(Piece::painted(size, paint), size.height);
        }
        let mut store = Self::new(Piece::EMPTY, 1);
        paint(store.fill(size));
        store
    }

    #[inline(always)]
    pub fn size(&self) -> Size {
        let (axis, own) = (self.lines.axis(), (self.end - self.start) as usize);
        if own == 0 {
            return self.core.size();
        }
        axis.size(self.lines.count(own) + axis.length(self.core.size()), self.lines.thickness())
    }

    /// The cells and their layout, if all are in the buffer.
    #[inline(always)]
    pub fn flat(&self) -> Option<(&[u8], Layout)> {
        self.core.is_empty().then(|| (self.own(), self.lines.layout()))
    }

    /// The cells and their thickness, if they lie just as lines along this axis would.
    #[inline(always)]
    pub fn as_lines(&self, axis: Axis) -> Option<(&[u8], usize)> {
        let (cells, _) = self.flat()?;
        match self.lines.thickness() {
            thickness if self.lines.axis() == axis => Some((cells, thickness)),
            1 => Some((cells, cells.len())),
            thickness => (thickness == cells.len()).then_some((cells, 1)),
        }
    }

    pub fn is_scattered(&self) -> bool {
        self.core.is_join()
    }

    #[inline(always)]
    fn buffer(&self) -> &[u8] {
        if self.heap.is_empty() { &self.inline } else { &self.heap }
    }

    #[inline(always)]
    fn buffer_mut(&mut self) -> &mut [u8] {
        if self.heap.is_empty() { &mut self.inline } else { &mut self.heap }
    }

    #[inline(always)]
    fn own(&self) -> &[u8] {
        &self.buffer()[self.start as usize..self.end as usize]
    }

    #[inline(always)]
    fn own_mut(&mut self) -> &mut [u8] {
        let range = self.start as usize..self.end as usize;
        &mut self.buffer_mut()[range]
    }

    fn own_around_core(&self) -> (&[u8], &[u8]) {
        self.own().split_at(if self.core.is_empty() {
            0
        } else {
            (self.middle - self.start) as usize
        })
    }

    pub fn note_company(&mut self) {
        self.has_company = 1;
    }

    /// Adds cells by having their lines painted, if that needs nothing else: the buffer has room, its
    /// lines are as thick, and no other plane must grow too.
    #[inline(always)]
    pub fn add_quickly(
        &mut self,
        side: Side,
        count: usize,
        thickness: usize,
        paint: impl FnOnce(&mut [u8]),
    ) -> bool {
        let (first, lines) = (self.first_added(side, count), Lines::new(side.axis(), thickness));
        if u64::from(self.lines.0) | u64::from(self.has_company) << 32 != u64::from(lines.0) {
            return false;
        }
        let Some(room) = self.heap.get_mut(first..first.wrapping_add(count)) else { return false };
        let ends = if side.is_front() {
            (first as u32, self.end)
        } else {
            (self.start, (first + count) as u32)
        };
        paint(room);
        // Stored last, both stay in registers from one turn of a loop to the next.
        (self.start, self.end) = ends;
        true
    }

    /// Adds fewer than [`LARGE`] cells, and returns their lines to be painted.
    #[inline(always)]
    pub fn add(&mut self, side: Side, count: usize, thickness: usize) -> Result<&mut [u8]> {
        let (first, lines) = (self.first_added(side, count), Lines::new(side.axis(), thickness));
        // Beside a core, filling the inline buffer could pass the size limit.
        let room = if self.core.is_empty() { self.buffer().len() } else { self.heap.len() };
        if self.lines != lines || first.saturating_add(count) > room {
            std::hint::cold_path();
            self.make_room(side, count, lines)?;
        }
        Ok(self.take_spare(side, count))
    }

    /// For how many pictures of one size the buffer has room now.
    #[inline(always)]
    pub fn spare(&self, side: Side, size: Size) -> usize {
        if self.lines != Lines::of(side.axis(), size) || self.heap.is_empty() || size.is_empty() {
            return 0;
        }
        let spare =
            if side.is_front() { self.start as usize } else { self.heap.len() - self.end as usize };
        spare / size.cells()
    }

    /// Adds so many spare cells, and returns them to be painted.
    #[inline(always)]
    pub fn take_spare(&mut self, side: Side, count: usize) -> &mut [u8] {
        let first = self.first_added(side, count);
        if side.is_front() {
            self.start = first as u32
        } else {
            self.end += count as u32
        }
        &mut self.buffer_mut()[first..][..count]
    }

    /// Past the buffer's end if there is no room in front.
    #[inline(always)]
    fn first_added(&self, side: Side, count: usize) -> usize {
        if side.is_front() { (self.start as usize).wrapping_sub(count) } else { self.end as usize }
    }

    #[inline(never)]
    fn make_room(&mut self, side: Side, count: usize, lines: Lines) -> Result<()> {
        if count == 0 {
            return Ok(());
        }
        if self.start == self.end && self.core.is_empty() {
            self.lines = lines;
            self.ensure_room(side, count);
            return Ok(());
        }
        let own = self.size();
        side.check(own, side.axis().size(lines.count(count), lines.thickness()))?;
        if self.lines != lines && self.start < self.end {
            match self.core.is_empty() {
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
        let (mut cells, layout) = ([0; MAX_RELAID], self.lines.layout());
        cells[..size.cells()].copy_from_slice(self.own());
        let block = Block { cells: &cells, layout, area: Rect::sized(size), turns: Turns::None };
        block.copy(self.own_mut(), lines.layout());
    }

    #[inline]
    fn ensure_room(&mut self, side: Side, count: usize) {
        if self.first_added(side, count).saturating_add(count) > self.buffer().len() {
            self.reserve(side, count);
        }
    }

    /// Leaves at least as much room again to spare, so that the cost of moving is spread.
    #[inline(never)]
    fn reserve(&mut self, side: Side, count: usize) {
        if self.own().len() + count > LARGE {
            self.freeze();
        }
        let (own, old) = (self.start as usize..self.end as usize, self.buffer().len());
        let needed = own.len() + count;
        let capacity = match needed {
            _ if 2 * needed <= old || needed <= INLINE && self.heap.is_empty() => old,
            _ => (4 * needed).clamp(MIN_HEAP, 2 * LARGE).min(self.headroom()),
        };
        let grows_in_front = side.is_front() || self.start < self.middle;
        let spare_in_front = if grows_in_front { (capacity - needed) / 2 } else { 0 };
        let start = spare_in_front + if side.is_front() { count } else { 0 };
        if capacity == old {
            self.buffer_mut().copy_within(own, start);
        } else {
            let mut heap = vec![0; capacity];
            heap[start..][..own.len()].copy_from_slice(self.own());
            self.heap = heap;
        }
        (self.start, self.middle, self.end) = self.marks_from(start);
    }

    /// A copy is often made in order to grow, so a new buffer has a little room at both ends.
    /// A large one has none, or copies of copies would grow for ever without being frozen.
    fn copy_lines_of(&mut self, original: &Self) {
        let own = original.own();
        if own.len() > self.buffer().len() || self.heap.len() > self.headroom() {
            let roomy = (own.len() + 2 * INLINE).min(LARGE.max(own.len()));
            self.heap = vec![0; roomy.min(self.headroom())];
        }
        let start =
            if self.heap.is_empty() { 0 } else { INLINE.min((self.heap.len() - own.len()) / 2) };
        kernel::copy(own, &mut self.buffer_mut()[start..][..own.len()]);
        (self.start, self.middle, self.end) = original.marks_from(start);
    }

    fn marks_from(&self, start: usize) -> (u32, u32, u32) {
        let start = start as u32;
        (start, self.middle - self.start + start, self.end - self.start + start)
    }

    fn headroom(&self) -> usize {
        MAX_BYTES - self.core.size().cells()
    }

    fn freeze(&mut self) {
        let whole = self.take_whole();
        self.set_core(whole);
    }

    /// Leaves this empty.
    pub fn take_whole(&mut self) -> Piece {
        let (axis, thickness) = (self.lines.axis(), self.lines.thickness());
        let (before, after) = self.own_around_core();
        let [before, after] = [before, after].map(|cells| Piece::of_lines(cells, axis, thickness));
        let core = std::mem::replace(&mut self.core, Piece::EMPTY);
        (self.start, self.end) = (self.middle, self.middle);
        Piece::join(axis, Piece::join(axis, before, core), after)
    }

    /// This must be empty.
    pub fn set_core(&mut self, core: Piece) {
        (self.lines, self.core) = (Lines::of(self.lines.axis(), core.size()), core);
        if self.heap.len() > self.headroom() {
            (self.heap, self.start, self.middle, self.end) = (Vec::new(), 0, 0, 0);
        }
    }

    /// Empties this, and readies it for being filled many times.
    #[inline]
    pub fn clear(&mut self) {
        if self.heap.is_empty() || !self.core.is_empty() {
            self.clear_slowly();
        }
        (self.start, self.end) = (self.middle, self.middle);
    }

    #[cold]
    fn clear_slowly(&mut self) {
        self.core = Piece::EMPTY;
        if self.heap.is_empty() {
            self.heap = vec![0; MIN_HEAP];
        }
    }

    /// The run for the rows of a picture that is not [`LARGE`]. This must be empty.
    #[inline]
    pub fn fill(&mut self, size: Size) -> &mut [u8] {
        let axis = if size.is_line() { self.lines.axis() } else { Axis::Down };
        self.lines = Lines::of(axis, size);
        self.ensure_room(axis.back(), size.cells());
        self.end += size.cells() as u32;
        self.own_mut()
    }

    #[inline]
    pub fn transpose(&mut self) {
        self.lines = Lines::new(self.lines.axis().crossed(), self.lines.thickness());
        self.core.transform(Orientation::TRANSPOSED, Turns::None);
    }

    pub fn turn_cells(&mut self) {
        let turn = |cell: &mut u8| *cell = Turns::Odd.apply(*cell);
        // All of the inline cells take less time than a few of them.
        if self.heap.is_empty() {
            self.inline.iter_mut().for_each(turn)
        } else {
            self.own_mut().iter_mut().for_each(turn)
        }
        self.core.transform(Orientation::UPRIGHT, Turns::Odd);
    }

    /// A quarter turn clockwise is a transposition, and then a mirror from left to right.
    pub fn turn_grid(&mut self) {
        let lines = Lines::new(self.lines.axis().crossed(), self.lines.thickness());
        self.own_mut().chunks_exact_mut(lines.thickness().max(1)).for_each(<[u8]>::reverse);
        if lines.axis() == Axis::Across {
            self.own_mut().reverse();
            self.middle = self.start + self.end - self.middle;
        }
        self.lines = lines;
        self.core.transform(Orientation::CLOCKWISE, Turns::None);
    }

    /// Where the lines before the core lie, the core, and the lines after it.
    fn areas(&self) -> [Rect; 3] {
        let (axis, before) = (self.lines.axis(), self.own_around_core().0);
        let (first, rest) = Rect::sized(self.size()).split(axis, self.lines.count(before.len()));
        let (core, last) = rest.split(axis, axis.length(self.core.size()));
        [first, core, last]
    }

    /// Returns the core's area.
    fn for_each_own_block<'a>(&'a self, visit: &mut dyn FnMut(Block<'a>)) -> Rect {
        let ([first, core, last], (before, after)) = (self.areas(), self.own_around_core());
        for (cells, area) in [(before, first), (after, last)] {
            if !cells.is_empty() {
                visit(Block { cells, layout: self.lines.layout(), area, turns: Turns::None });
            }
        }
        core
    }

    pub fn for_each_block<'a>(&'a self, visit: &mut dyn FnMut(Block<'a>)) {
        let core = self.for_each_own_block(visit);
        self.core.for_each_block(core, core, visit);
    }

    /// Copies the cells that lie in a window into a buffer that holds the window.
    pub fn read(&self, window: Rect, buffer: &mut [u8], to: Layout) {
        let mut paint = |block: Block<'_>| block.paint(window, buffer, to);
        let core = self.for_each_own_block(&mut paint);
        self.core.read(core, window, &mut paint);
    }

    /// Hands over the blocks that reach into a window, and perhaps others.
    pub fn edit(&mut self, window: Rect, editor: Editor<'_>) {
        let ([first, core, last], layout) = (self.areas(), self.lines.layout());
        let count = self.own_around_core().0.len();
        let (before, after) = self.own_mut().split_at_mut(count);
        editor(before, layout, first);
        editor(after, layout, last);
        self.core.edit(core, window, editor);
    }

    /// The cells of a window and their layout, if they are quick to find.
    #[inline(always)]
    pub fn locate(&self, window: Rect) -> Option<(&[u8], Layout)> {
        let layout = self.layout_of(window)?;
        Some((if self.core.is_empty() { self.own() } else { self.core.rows()? }, layout))
    }

    #[inline(always)]
    pub fn locate_mut(&mut self, window: Rect) -> Option<(&mut [u8], Layout)> {
        let layout = self.layout_of(window)?;
        Some((if self.core.is_empty() { self.own_mut() } else { self.core.rows_mut()? }, layout))
    }

    /// In the core's rows, or without a core in the buffer.
    #[inline(always)]
    fn layout_of(&self, window: Rect) -> Option<Layout> {
        let (size, layout) = match self.core.is_empty() {
            true => (self.size(), self.lines.layout()),
            false if self.start == self.middle => {
                (self.core.size(), Layout::by_rows(self.core.size().width))
            }
            false => return None,
        };
        window.is_within(size).then(|| layout.starting_at(window.x, window.y))
    }

    pub fn only_cell(&self) -> Option<u8> {
        match self.own() {
            [] => self.core.only_cell(),
            &[cell] if self.core.is_empty() => Some(cell),
            _ => None,
        }
    }

    /// Whether two of one size are equal, if their own lines are enough to tell.
    pub fn compare_lines(&self, other: &Self) -> Option<bool> {
        let aligned = self.lines == other.lines || self.size().is_line() || self.start == self.end;
        if !aligned || !self.core.is_twin_of(&other.core) {
            return None;
        }
        let (mine, theirs) = (self.own_around_core(), other.own_around_core());
        (mine.0.len() == theirs.0.len()).then(|| mine == theirs)
    }
}

impl Clone for Store {
    #[inline]
    fn clone(&self) -> Self {
        let mut copy = Self { heap: Vec::new(), core: self.core.clone(), ..*self };
        if !self.heap.is_empty() {
            copy.copy_lines_of(self);
        }
        copy
    }

    fn clone_from(&mut self, original: &Self) {
        if !(self.core.is_empty() && original.core.is_empty()) {
            self.core = original.core.clone();
        }
        (self.lines, self.has_company) = (original.lines, original.has_company);
        self.copy_lines_of(original);
    }
}

#[cfg(test)]
#[test]
fn copies_of_copies_keep_few_cells_of_their_own() {
    for side in [Side::Left, Side::Right, Side::Top, Side::Bottom] {
        let mut store = Store::new(Piece::EMPTY, 1);
        for _ in 0..3 * LARGE {
            store = store.clone();
            store.add(side, 1, 1).unwrap()[0] = b'/';
            assert!(store.own().len() <= 2 * LARGE);
        }
    }
}
