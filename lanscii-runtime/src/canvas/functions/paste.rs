//! Putting one picture on another.

use crate::canvas::Canvas;
use crate::canvas::characters::cell::Turns;
use crate::canvas::characters::glyph::{Glyph, PLANES};
use crate::canvas::paint::picture::{Paint, Picture, Place};
use crate::canvas::paint::planes::FEW;
use crate::canvas::storage::block::Block;
use crate::canvas::storage::geometry::{Layout, Rect};
use crate::canvas::storage::store::Store;

impl Canvas {
    /// Puts a picture, such as a `&Canvas` or a [`Cell`](crate::canvas::Cell), with its top left at column `x` and
    /// row `y`. What lies outside this canvas is cut.
    ///
    /// ```
    /// use lanscii_runtime::Canvas;
    ///
    /// let (mut sea, boat) = (Canvas::from_text("~~~~~~~")?, Canvas::from_text(r"\ /")?);
    /// sea.paste(&boat, 0, 0);
    /// sea.overlay(&boat, 4, 0);
    /// assert_eq!(sea.to_string(), r"\ /~\~/");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    #[inline(always)]
    pub fn paste(&mut self, front: impl Picture, x: i32, y: i32) {
        let area = Rect::at(x, y, front.size());
        let mut is_done = front.depth() <= self.depth() && self.base.paste_quickly(front, area, 0);
        for (below, plane) in self.upper.iter_mut().enumerate() {
            is_done = is_done && plane.paste_quickly(front, area, below + 1);
        }
        if !is_done {
            self.put(front, area, false);
        }
    }

    /// As [`Self::paste`], but this canvas shows through the picture's spaces.
    #[inline(always)]
    pub fn overlay(&mut self, front: impl Picture, x: i32, y: i32) {
        self.put(front, Rect::at(x, y, front.size()), true);
    }

    /// [`Self::paste`] as a value, with Lanscii's order of arguments.
    #[inline]
    #[must_use]
    pub fn pasted(front: impl Picture, mut back: Self, x: i32, y: i32) -> Self {
        back.paste(front, x, y);
        back
    }

    /// [`Self::overlay`] as a value, with Lanscii's order of arguments.
    #[inline]
    #[must_use]
    pub fn overlaid(front: impl Picture, mut back: Self, x: i32, y: i32) -> Self {
        back.overlay(front, x, y);
        back
    }

    #[inline(never)]
    fn put(&mut self, front: impl Picture, area: Rect, shows_through: bool) {
        let size = area.size();
        if size.cells() > FEW {
            return self.put_large(&front.assemble(), area, shows_through);
        }
        let (mut planes, place) = ([[0; FEW]; PLANES], Place::new(Layout::by_rows(size.width)));
        for (plane, cells) in planes.iter_mut().enumerate().take(front.depth() + 1) {
            front.paint(cells, place.on(plane));
        }
        self.deepen(front.depth());
        self.put_planes(planes.each_ref().map(|plane| &plane[..]), area, shows_through);
    }

    fn put_large(&mut self, front: &Self, area: Rect, shows_through: bool) {
        let Some(visible) = area.intersection(Rect::sized(self.size())) else { return };
        self.deepen(front.depth());
        let mut planes: [Vec<u8>; PLANES] = Default::default();
        planes[..=self.depth()].fill(vec![0; visible.size().cells()]);
        for (plane, cells) in front.planes().zip(&mut planes) {
            plane.copy_window(visible.inside(area), 0, cells);
        }
        self.put_planes(planes.each_ref().map(Vec::as_slice), visible, shows_through);
    }

    /// Each plane has the rows of the area.
    #[inline]
    fn put_planes(&mut self, front: [&[u8]; PLANES], area: Rect, shows_through: bool) {
        let from = Layout::by_rows(area.size().width);
        let mask = shows_through.then_some(front[0]);
        for (store, &cells) in self.planes_mut().zip(&front) {
            let front = Block { cells, layout: from, area, turns: Turns::None };
            match store.locate_mut(area) {
                Some((back, to)) => front.cover(mask, area, back, to),
                None => store.edit(area, &mut |back, to, block| front.cover(mask, block, back, to)),
            }
        }
    }
}

impl Store {
    #[inline(always)]
    fn paste_quickly(&mut self, front: impl Paint, area: Rect, plane: usize) -> bool {
        let Some((cells, layout)) = self.locate_mut(area) else { return false };
        front.paint(cells, Place::new(layout).on(plane));
        true
    }
}

impl Block<'_> {
    /// As [`Self::paint`], but for the cells that are spaces in the mask, which is laid out alike.
    #[inline]
    fn cover(&self, mask: Option<&[u8]>, window: Rect, buffer: &mut [u8], to: Layout) {
        let Some(part) = self.area.intersection(window) else { return };
        let Some(mask) = mask.or((part.size().cells() == 1).then_some(&[])) else {
            return self.paint(window, buffer, to);
        };
        let (source, target, width) =
            (part.inside(self.area), part.inside(window), part.size().width);
        let shown = |at: usize, back: u8| {
            if mask.get(at) == Some(&Glyph::SPACE.0[0]) { back } else { self.cells[at] }
        };
        for y in 0..part.height {
            let (from, first) =
                (self.layout.index(source.x, source.y + y), to.index(target.x, target.y + y));
            let row = buffer[first..].iter_mut().step_by(to.across as usize);
            row.zip(from..from + width).for_each(|(back, at)| *back = shown(at, *back));
        }
    }
}
