//! Reading and changing a few cells of a piece, at about the cost of those cells.
//!
//! A tree of pieces is walked down to them. Each walk wears the tree, and once the walks have cost
//! as much as laying it out in rows would, that is done. So the total is never far from the best.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::block::Block;
use super::geometry::{Layout, Orientation, Rect};
use super::piece::{Join, Piece, Sheet, Source, shared};
use super::size::Axis;
use super::tally;
use super::walk::Placed;
use crate::canvas::characters::cell::Turns;
use crate::canvas::characters::glyph::Depth;

/// So many bytes are laid out in the time of one step down a tree.
const BYTES_PER_STEP: usize = 64;

const STEPS_TO_ALLOCATE: usize = 4;

/// A leaf with more cells is halved, rather than copied, before it changes.
const MAX_COPIED_LEAF: usize = 1024;

/// A balanced tree is never so deep. Below this, one that grew unwalked is left as it is.
const MAX_DESCENT: usize = 32;

/// Takes some cells to change: their buffer, the layout of the plane there, their depth and their area.
pub(super) type Editor<'a> = &'a mut dyn FnMut(&mut [u8], Layout, Depth, Rect);

impl Piece {
    /// Cells that hold a window, with the piece's layout there and their depth, if they lie in rows
    /// just as they are shown.
    #[inline(always)]
    pub(super) fn rows(&self, window: Rect) -> Option<(&[u8], Layout, Depth)> {
        let rows = Layout::by_rows(self.size().width);
        match self.source {
            _ if !self.is_upright() => None,
            Source::Sheet(ref sheet) => Some((&sheet.cells, rows, self.depth)),
            Source::Rows { ref cells, start, stride } => Some((
                cells,
                Layout { start: start as isize, down: stride as isize, ..rows },
                self.depth,
            )),
            Source::Join(ref join) => match join.flat.get() {
                Some(cells) => Some((cells, rows, self.depth)),
                None => join.rows(window),
            },
            _ => None,
        }
    }

    /// Its rows, if it is an upright sheet.
    #[inline(always)]
    pub(super) fn sheet(&self) -> Option<&[u8]> {
        match &self.source {
            Source::Sheet(sheet) if self.is_upright() => Some(&sheet.cells),
            _ => None,
        }
    }

    /// As [`Self::rows`], if it is an upright sheet that nothing else has.
    #[inline(always)]
    pub(super) fn sheet_mut(&mut self) -> Option<(&mut [u8], Layout, Depth)> {
        let (is_upright, rows) = (self.is_upright(), Layout::by_rows(self.size().width));
        match &mut self.source {
            Source::Sheet(sheet) if is_upright && sheet.snapshot.get().is_none() => {
                Some((&mut sheet.cells, rows, self.depth))
            }
            _ => None,
        }
    }

    /// As [`Self::rows`], if nothing else has them.
    pub(super) fn rows_mut(&mut self, window: Rect) -> Option<(&mut [u8], Layout, Depth)> {
        if !(self.is_join() && self.is_upright()) {
            return self.sheet_mut();
        }
        let Source::Join(join) = &mut self.source else { return None };
        let (index, area) = join.larger_leaf(window).filter(|_| join.flat.get().is_none())?;
        let (cells, layout, depth) = Arc::get_mut(join)?.parts[index].sheet_mut()?;
        Some((cells, layout.starting_at(-area.x, -area.y), depth))
    }

    #[inline(always)]
    fn is_upright(&self) -> bool {
        (self.orientation == Orientation::UPRIGHT) & (self.turns == Turns::None)
    }

    fn is_shared_join(&self) -> bool {
        matches!(&self.source, Source::Join(join) if Arc::strong_count(join) > 1)
    }

    /// Not zero once it has been walked.
    pub(super) fn wear(&self) -> usize {
        match &self.source {
            Source::Join(join) => join.wear.load(Relaxed),
            source => matches!(source, Source::Sheet(_)).into(),
        }
    }

    /// As the rows that it shares, if it has been laid out or copied.
    pub(super) fn pruned(mut self) -> Self {
        let rows = match &self.source {
            Source::Join(join) => join.flat.get(),
            Source::Sheet(sheet) => sheet.snapshot.get(),
            _ => None,
        };
        if let Some(rows) = rows {
            self.source = Source::rows(rows.clone(), self.orientation.size(self.size()).width);
        }
        self
    }

    /// Notes the steps of a walk. Returns whether it is time to lay the tree out.
    fn wear_by(&self, steps: usize) -> bool {
        let Source::Join(join) = &self.source else { return false };
        // A count that another thread spoils only moves that time.
        let wear = join.wear.load(Relaxed).saturating_add(steps);
        join.wear.store(wear, Relaxed);
        wear > self.size().bytes(self.depth) / BYTES_PER_STEP
    }

    /// Visits all its blocks, when it covers `area`.
    pub(super) fn for_each_block<'a>(&'a self, area: Rect, visit: &mut dyn FnMut(Block<'a>)) {
        tally::note(BYTES_PER_STEP * Placed::new(self, area).walk(area, visit, |_, _| None));
    }

    /// Visits what lies in `window` of each block.
    pub(super) fn read<'a>(&'a self, area: Rect, window: Rect, visit: &mut dyn FnMut(Block<'a>)) {
        if self.wear_by(self.search(area, window, visit)) {
            self.flatten();
        }
    }

    /// Returns the steps of the walk. It wears the highest shared parts, which may outlive this piece.
    fn search<'a>(&'a self, area: Rect, window: Rect, visit: &mut dyn FnMut(Block<'a>)) -> usize {
        let steps = Placed::new(self, area).walk(window, visit, |part, visit| {
            let steps =
                part.piece.is_shared_join().then(|| part.walk(window, visit, |_, _| None))?;
            if part.piece.wear_by(steps) {
                part.piece.flatten();
            }
            Some(steps)
        });
        tally::note(BYTES_PER_STEP * steps);
        steps
    }

    /// Lays a join out, for all that share it.
    fn flatten(&self) {
        let Source::Join(join) = &self.source else { return };
        join.flat.get_or_init(|| {
            let stored = self.stored();
            shared(stored.size(), self.depth, |cells| stored.lay_out(cells, self.depth))
        });
    }

    /// Its source, neither reoriented nor turned.
    fn stored(&self) -> Self {
        Self::new(self.source.clone(), self.orientation.size(self.size()), self.depth)
    }

    fn lay_out(&self, cells: &mut [u8], depth: Depth) {
        let layout = Layout::by_rows(self.size().width);
        self.for_each_block(Rect::sized(self.size()), &mut |block| {
            block.copy(cells, layout, depth)
        });
    }

    /// Hands over, at least so deep, each block that reaches into `window` when this piece covers `area`.
    pub(super) fn edit(&mut self, area: Rect, window: Rect, depth: Depth, editor: Editor<'_>) {
        if self.wear_by(self.search(area, window, &mut |_| {})) {
            if self.is_shared_join() { self.flatten() } else { self.make_sheet(depth) }
        }
        let (mut next, mut pending, mut steps) = (Some((&mut *self, area)), Vec::new(), 0);
        while let Some((piece, area)) = next.take().or_else(|| pending.pop()) {
            if area.intersection(window).is_none() {
                continue;
            }
            steps += piece.open(depth);
            match &mut piece.source {
                Source::Sheet(sheet) => {
                    editor(&mut sheet.cells, Layout::of_part(area), piece.depth, area)
                }
                Source::Join(join) => {
                    let join = Arc::get_mut(join).expect("it is open");
                    let [first, second] = &mut join.parts;
                    let (before, after) = area.split(join.axis, join.axis.length(first.size()));
                    pending.push((second, after));
                    next = Some((first, before));
                }
                _ => unreachable!("it is open"),
            }
        }
        tally::note(BYTES_PER_STEP * steps);
        self.wear_by(steps);
    }

    /// As [`Self::fork`], for a tree that is walked while it grows. A plain chain would have to be laid
    /// out again and again.
    pub(super) fn balanced(axis: Axis, first: Self, second: Self) -> Self {
        let (first, second) = (first.pruned(), second.pruned());
        let wear = first.wear().max(second.wear()).max(1);
        let in_front = first.size().cells() < second.size().cells();
        let pair = |far, near| Self::fork(axis, if in_front { [near, far] } else { [far, near] });
        let (mut tree, mut outer) = if in_front { (second, first) } else { (first, second) };
        let mut passed = Vec::new();
        while passed.len() < MAX_DESCENT {
            let Some([first, second]) = tree.take_parts(axis) else { break };
            let (far, near) = if in_front { (second, first) } else { (first, second) };
            passed.push(far);
            tree = near;
        }
        // On the way back up, the growing edge is lifted past whatever it outweighs.
        for far in passed.into_iter().rev() {
            (tree, outer) = match outer.size().cells() > far.size().cells() {
                true => (pair(far, tree), outer),
                false => (far, pair(tree, outer)),
            };
        }
        let whole = pair(tree, outer);
        whole.wear_by(wear.saturating_sub(whole.wear()));
        whole
    }

    /// Empties a join along this axis.
    fn take_parts(&mut self, axis: Axis) -> Option<[Self; 2]> {
        if !matches!(&self.source, Source::Join(join) if join.flat.get().is_none()) {
            return None;
        }
        self.open(Depth::Ascii);
        let Source::Join(join) = &mut self.source else { return None };
        let join = Arc::get_mut(join).expect("it is open");
        (join.axis == axis).then(|| std::mem::replace(&mut join.parts, [Self::EMPTY; 2]))
    }

    /// Makes it an upright sheet or join that nothing else has, and that is at least so deep. Returns
    /// the steps that this took.
    fn open(&mut self, depth: Depth) -> usize {
        *self = std::mem::replace(self, Self::EMPTY).pruned();
        let (size, is_upright) = (self.size(), self.is_upright());
        let is_large = size.cells() > MAX_COPIED_LEAF;
        match &mut self.source {
            Source::Sheet(_) if is_upright && self.depth >= depth => return 0,
            Source::Join(join) => {
                if is_upright && Arc::get_mut(join).is_some() {
                    self.depth = self.depth.max(depth);
                    return 1;
                }
            }
            Source::Uniform(_) | Source::Rows { .. } | Source::Sheet(_) if is_large => self.halve(),
            _ => {
                self.make_sheet(depth);
                return 1 + size.bytes(self.depth) / BYTES_PER_STEP;
            }
        }
        self.push_down();
        self.depth = self.depth.max(depth);
        STEPS_TO_ALLOCATE
    }

    /// Makes a leaf a join of two that share its cells, so that only what is touched is ever copied.
    fn halve(&mut self) {
        let whole = self.stored();
        let size = whole.size();
        let axis = if size.width > size.height { Axis::Across } else { Axis::Down };
        let (first, second) = Rect::sized(size).split(axis, axis.length(size) / 2);
        let halves = [first, second].map(|half| {
            let mut source = whole.source.clone();
            if let Source::Rows { start, stride, .. } = &mut source {
                *start += half.y as u32 * *stride + half.x as u32;
            }
            Self::new(source, half.size(), whole.depth)
        });
        self.source = Self::fork(axis, halves).source;
    }

    /// Copies a join, and hands its orientation and turns on to its parts.
    fn push_down(&mut self) {
        let Source::Join(join) = &self.source else { return };
        let (wear, mut parts) = (self.wear(), join.parts.clone());
        let stored = Rect::sized(self.orientation.size(self.size()));
        let (first, second) = stored.split(join.axis, join.axis.length(parts[0].size()));
        let [first, second] = [first, second].map(|part| part.oriented(self.orientation));
        if (first.x, first.y) > (second.x, second.y) {
            parts.reverse();
        }
        parts.iter_mut().for_each(|part| part.transform(self.orientation, self.turns));
        *self = Self::fork(if first.y == second.y { Axis::Across } else { Axis::Down }, parts);
        self.wear_by(wear.saturating_sub(self.wear()));
    }

    fn make_sheet(&mut self, depth: Depth) {
        let (size, depth) = (self.size(), self.depth.max(depth));
        let mut cells = vec![0; size.bytes(depth)];
        tally::note(cells.len());
        self.lay_out(&mut cells, depth);
        let sheet = Sheet { cells, width: size.width as u32, snapshot: Default::default() };
        *self = Self::new(Source::Sheet(Box::new(sheet)), size, depth);
    }
}

/// What was laid out is the larger part until the canvas has doubled. It is reached without wear, or
/// a canvas that grows would be laid out again and again.
impl Join {
    #[inline(never)]
    fn rows(&self, window: Rect) -> Option<(&[u8], Layout, Depth)> {
        let (index, area) = self.larger_leaf(window)?;
        let (cells, layout, depth) = self.parts[index].rows(window)?;
        Some((cells, layout.starting_at(-area.x, -area.y), depth))
    }

    /// The index and the area of the larger part, if that is no join and holds the window.
    #[inline(always)]
    fn larger_leaf(&self, window: Rect) -> Option<(usize, Rect)> {
        let [first, second] = [self.parts[0].size(), self.parts[1].size()];
        let (before, after) =
            Rect::sized(self.axis.joined(first, second)).split(self.axis, self.axis.length(first));
        let (index, area) = if first.cells() >= second.cells() { (0, before) } else { (1, after) };
        (!self.parts[index].is_join() && window.inside(area).is_within(area.size()))
            .then_some((index, area))
    }
}

#[cfg(test)]
#[test]
fn a_tree_that_is_walked_while_it_grows_stays_shallow() {
    use crate::canvas::characters::glyph::Glyph;
    const PARTS: usize = 2000;
    let part = |turn: usize| {
        Piece::uniform(Glyph::ascii(turn as u8 % 128), Axis::Down.size(1 + turn * turn % 7, 99))
    };
    let cells = |piece: &Piece| {
        shared(piece.size(), piece.depth, |cells| piece.lay_out(cells, piece.depth))
    };
    // It grows at the end, in front, at both in turn, and at both in bursts.
    for period in [PARTS, 0, 1, 300] {
        let mut trees = [(); 2].map(|()| Piece::join(Axis::Down, part(1), part(2)));
        trees[0].wear_by(1);
        for turn in 3..PARTS {
            let _copy = (turn % 5 == 0).then(|| trees.clone());
            trees = trees.map(|tree| match turn.checked_div(period).unwrap_or(1) % 2 {
                0 => Piece::join(Axis::Down, tree, part(turn)),
                _ => Piece::join(Axis::Down, part(turn), tree),
            });
        }
        assert!(cells(&trees[0]) == cells(&trees[1]));
        let area = Rect::sized(trees[0].size());
        let steps = |y| {
            Placed::new(&trees[0], area)
                .walk(Rect { y, height: 1, ..area }, &mut |_| {}, |_, _| None)
        };
        let deepest = (0..area.height).map(steps).max().unwrap();
        assert!(deepest <= 2 * PARTS.ilog2() as usize, "{deepest} steps with period {period}");
    }
}
