//! Finding the blocks of a piece that reach into a window.

use super::block::Block;
use super::geometry::{Layout, Orientation, Rect};
use super::piece::{Piece, Source};
use crate::canvas::characters::cell::Turns;
use crate::canvas::characters::glyph::Glyph;

/// A piece, with the area that it covers and what the pieces around it do to it.
#[derive(Clone, Copy)]
pub(super) struct Placed<'a> {
    pub piece: &'a Piece,
    area: Rect,
    orientation: Orientation,
    turns: Turns,
}

impl<'a> Placed<'a> {
    pub fn new(piece: &'a Piece, area: Rect) -> Self {
        Self { piece, area, orientation: Orientation::UPRIGHT, turns: Turns::None }
    }

    /// Visits the part of each block that lies in `window`, and returns how many pieces it has looked
    /// at. `takes_over` may instead walk a join below this piece, and then says how many that took.
    pub fn walk(
        self,
        window: Rect,
        visit: &mut dyn FnMut(Block<'a>),
        takes_over: impl Fn(Self, &mut dyn FnMut(Block<'a>)) -> Option<usize>,
    ) -> usize {
        let (mut next, mut pending) = (self.area.intersection(window).map(|_| self), vec![]);
        let mut steps = 0;
        while let Some(here) = next.take().or_else(|| pending.pop()) {
            steps += 1;
            let Some([first, second]) = here.parts() else {
                here.visit_leaf(window, visit);
                continue;
            };
            match if steps > 1 { takes_over(here, visit) } else { None } {
                Some(taken) => steps += taken,
                None if first.area.intersection(window).is_none() => next = Some(second),
                None => {
                    pending.extend(second.area.intersection(window).map(|_| second));
                    next = Some(first);
                }
            }
        }
        steps
    }

    /// Those of a join that has not been laid out.
    #[inline(always)]
    fn parts(self) -> Option<[Self; 2]> {
        let Source::Join(join) = &self.piece.source else { return None };
        if join.flat.get().is_some() {
            return None;
        }
        let (Self { orientation, turns, .. }, [first, second]) = (self.inside(), &join.parts);
        let length = join.axis.length(first.size());
        let (before, after) = if orientation == Orientation::UPRIGHT {
            self.area.split(join.axis, length)
        } else {
            let (before, after) = self.stored().split(join.axis, length);
            (self.shown(before), self.shown(after))
        };
        Some([
            Self { piece: first, area: before, orientation, turns },
            Self { piece: second, area: after, orientation, turns },
        ])
    }

    fn visit_leaf(self, window: Rect, visit: &mut dyn FnMut(Block<'a>)) {
        let (Self { piece, area, orientation, turns }, stored) = (self.inside(), self.stored());
        let mut visit =
            |block| Block { turns, ..block }.cut(window).into_iter().for_each(&mut *visit);
        let block = |cells, layout: Layout, area: Rect| {
            Block::new(cells, piece.depth, layout.oriented(orientation, area.size()), area)
        };
        let rows = Layout::by_rows(stored.size().width);
        match &piece.source {
            Source::Uniform(cell) => visit(Block::uniform(cell, area)),
            Source::Literal(lines) => {
                let back = orientation.inverse();
                let wanted = area.intersection(window).unwrap_or(area).oriented(back);
                let Rect { y: top, height, .. } = wanted.shifted(area.oriented(back), stored);
                for (y, line) in (top..top + height).zip(&lines[top as usize..]) {
                    let area = self.shown(Rect { y, height: 1, ..stored });
                    // Only a literal written by hand can have a short row.
                    visit(match line.len() >= stored.size().width {
                        true => block(line.as_bytes(), rows, area),
                        false => Block::uniform(const { &Glyph::SPACE.bytes() }, area),
                    })
                }
            }
            Source::Flat(cells) => visit(block(cells, rows, area)),
            &Source::Rows { ref cells, start, stride } => visit(block(
                cells,
                Layout::by_rows(stride as usize).starting_at(start as isize, 0),
                area,
            )),
            Source::Sheet(sheet) => visit(block(&sheet.cells, rows, area)),
            Source::Join(join) => {
                visit(block(join.flat.get().expect("it has no parts"), rows, area))
            }
        }
    }

    /// With what the piece itself does to its source.
    #[inline(always)]
    fn inside(self) -> Self {
        let orientation = self.piece.orientation.then(self.orientation);
        Self { orientation, turns: self.piece.turns.plus(self.turns), ..self }
    }

    fn stored(self) -> Rect {
        Rect::sized(self.inside().orientation.size(self.area.size()))
    }

    /// Where a part of the source is seen.
    fn shown(self, part: Rect) -> Rect {
        let orientation = self.inside().orientation;
        part.oriented(orientation).shifted(self.stored().oriented(orientation), self.area)
    }
}
