//! Reading and changing a few cells of a piece, at about the cost of those cells.
//!
//! A tree of pieces is walked down to them. Each walk wears the tree, and once the walks have cost
//! as much as laying it out in rows would, that is done. So the total is never far from the best.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::block::Block;
use super::geometry::{Layout, Orientation, Rect};
use super::piece::{LARGE, Piece, Sheet, Source, shared};
use super::size::Axis;
use crate::canvas::characters::cell::Turns;

/// So many cells are laid out in the time of one step down a tree.
const CELLS_PER_STEP: usize = 64;

/// A leaf's first change counts so many times its copying, since laying all out copies it again.
const LEAF_PENALTY: usize = 8;

/// A balanced tree is never so deep. Below this, one that grew unwalked is left as it is.
const MAX_DESCENT: usize = 32;

/// Takes the cells of a block, their layout and their place.
pub(crate) type Editor<'a> = &'a mut dyn FnMut(&mut [u8], Layout, Rect);

impl Piece {
    /// All its cells, if they lie in rows just as they are shown.
    #[inline(always)]
    pub fn rows(&self) -> Option<&[u8]> {
        match &self.source {
            _ if !self.is_upright() => None,
            Source::Sheet(sheet) => Some(&sheet.cells),
            Source::Rows(cells) => Some(cells),
            Source::Join(join) => join.flat.get().map(|cells| &**cells),
            _ => None,
        }
    }

    /// As [`Self::rows`], if nothing else has them.
    #[inline(always)]
    pub fn rows_mut(&mut self) -> Option<&mut [u8]> {
        let is_upright = self.is_upright();
        match &mut self.source {
            Source::Sheet(sheet) if is_upright && sheet.snapshot.get().is_none() => {
                Some(&mut sheet.cells)
            }
            _ => None,
        }
    }

    #[inline(always)]
    fn is_upright(&self) -> bool {
        self.orientation == Orientation::UPRIGHT && self.turns == Turns::None
    }

    pub fn wear(&self) -> usize {
        if let Source::Join(join) = &self.source { join.wear.load(Relaxed) } else { 0 }
    }

    /// Without its tree, if it has been laid out.
    pub fn pruned(mut self) -> Self {
        if let Source::Join(join) = &self.source {
            self.source = join.flat.get().cloned().map_or(self.source, Source::Rows);
        }
        self
    }

    /// Notes the steps of a walk. Returns whether it is time to lay the tree out.
    fn wear_by(&self, steps: usize) -> bool {
        let Source::Join(join) = &self.source else { return false };
        // A count that another thread spoils only moves that time.
        let wear = join.wear.load(Relaxed).saturating_add(steps);
        join.wear.store(wear, Relaxed);
        wear > self.size().cells() / CELLS_PER_STEP
    }

    /// As [`Self::for_each_block`], for a small window.
    pub fn read<'a>(&'a self, area: Rect, window: Rect, visit: &mut dyn FnMut(Block<'a>)) {
        let is_worn = self.wear_by(self.for_each_block(area, window, visit));
        if let (true, Source::Join(join)) = (is_worn, &self.source) {
            join.flat.get_or_init(|| {
                let stored = Self::new(self.source.clone(), self.orientation.size(self.size()));
                shared(stored.size(), |cells| stored.lay_out(cells))
            });
        }
    }

    fn lay_out(&self, cells: &mut [u8]) {
        let (area, layout) = (Rect::sized(self.size()), Layout::by_rows(self.size().width));
        self.for_each_block(area, area, &mut |block| block.paint(area, cells, layout));
    }

    /// Hands over each block that reaches into `window` when this piece covers `area`.
    pub fn edit(&mut self, area: Rect, window: Rect, editor: Editor<'_>) {
        let (mut next, mut pending, mut steps) = (Some((&mut *self, area)), Vec::new(), 0);
        while let Some((piece, area)) = next.take().or_else(|| pending.pop()) {
            if area.intersection(window).is_none() {
                continue;
            }
            steps += piece.open();
            match &mut piece.source {
                Source::Sheet(sheet) => {
                    editor(&mut sheet.cells, Layout::by_rows(area.size().width), area)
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
        if self.wear_by(steps) {
            self.make_sheet();
        }
    }

    /// As [`Self::fork`], for a tree that is walked while it grows. A plain chain would have to be laid
    /// out again and again.
    pub fn balanced(axis: Axis, first: Self, second: Self) -> Self {
        let (first, second) = (first.pruned(), second.pruned());
        let wear = first.wear().max(second.wear());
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
        self.open();
        let Source::Join(join) = &mut self.source else { return None };
        let join = Arc::get_mut(join).expect("it is open");
        (join.axis == axis).then(|| std::mem::replace(&mut join.parts, [Self::EMPTY; 2]))
    }

    /// Makes it an upright sheet or join that nothing else has. Returns the steps that this took.
    fn open(&mut self) -> usize {
        *self = std::mem::replace(self, Self::EMPTY).pruned();
        let (size, is_upright, only_cell) = (self.size(), self.is_upright(), self.only_cell());
        match (&mut self.source, only_cell) {
            (Source::Sheet(sheet), _) if is_upright => _ = sheet.snapshot.take(),
            (Source::Join(join), _) => {
                if !is_upright || Arc::get_mut(join).is_none() {
                    self.push_down();
                }
            }
            // Halves take no memory either, so only what is touched ever does.
            (_, Some(cell)) if size.cells() > LARGE => {
                let axis = if size.width > size.height { Axis::Across } else { Axis::Down };
                let (first, second) = Rect::sized(size).split(axis, axis.length(size) / 2);
                *self =
                    Self::fork(axis, [first, second].map(|half| Self::uniform(cell, half.size())));
            }
            _ => {
                self.make_sheet();
                return 1 + size.cells() / (CELLS_PER_STEP / LEAF_PENALTY);
            }
        }
        1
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

    fn make_sheet(&mut self) {
        let mut cells = vec![0; self.size().cells()];
        self.lay_out(&mut cells);
        let sheet = Sheet { cells, snapshot: Default::default() };
        *self = Self::new(Source::Sheet(Box::new(sheet)), self.size());
    }
}

#[cfg(test)]
#[test]
fn a_tree_that_is_walked_while_it_grows_stays_shallow() {
    const PARTS: usize = 2000;
    let part = |turn: usize| Piece::uniform(turn as u8, Axis::Down.size(1 + turn * turn % 7, 99));
    let cells = |piece: &Piece| shared(piece.size(), |cells| piece.lay_out(cells));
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
        let steps = |y| trees[0].for_each_block(area, Rect { y, height: 1, ..area }, &mut |_| {});
        let deepest = (0..area.height).map(steps).max().unwrap();
        assert!(deepest <= 2 * PARTS.ilog2() as usize, "{deepest} steps with period {period}");
    }
}
