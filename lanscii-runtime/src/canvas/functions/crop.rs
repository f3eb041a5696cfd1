//! A window on a canvas. Padding and aligning are such windows.

use std::array::from_fn;

use crate::Result;
use crate::canvas::characters::cell::Turns;
use crate::canvas::characters::glyph::Glyph;
use crate::canvas::paint::picture::{Paint, proved};
use crate::canvas::storage::block::Block;
use crate::canvas::storage::geometry::{Layout, Rect};
use crate::canvas::storage::kernel;
use crate::canvas::storage::piece::LARGE;
use crate::canvas::storage::size::{Side, Size};
use crate::canvas::storage::store::Store;
use crate::canvas::{Canvas, TextTile};

/// The three ways to align along one axis: a doc, a name, and where the window starts.
macro_rules! alignments {
    ($length:ident, $window:expr; $($(#[$doc:meta])* $name:ident: $start:expr,)*) => {$(
        $(#[$doc])*
        pub fn $name(&self, $length: i32) -> Result<Self> {
            let window: fn(&Self, i32, fn(i32) -> i32) -> Result<Self> = $window;
            window(self, $length.max(0), $start)
        }
    )*};
}

impl Canvas {
    /// Exactly `width` by `height`: the part from column `x` and row `y`, counted from 0. What lies
    /// outside this canvas is spaces.
    ///
    /// ```
    /// let word = lanscii_runtime::Canvas::from_text("canvas")?;
    /// assert_eq!(word.crop(3, 0, 4, 1)?.to_string(), "vas ");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it would have more than 2³⁰ cells, as for each method that is given a size.
    pub fn crop(&self, x: i32, y: i32, width: i32, height: i32) -> Result<Self> {
        Ok(self.part(Rect::at(x, y, Size::asked(width, height)?)))
    }

    /// [`Self::crop`] as a tile, for a small size that is a constant. Generated code calls this.
    #[doc(hidden)]
    #[inline(always)]
    pub fn window<const WIDTH: usize, const HEIGHT: usize>(
        &self,
        x: i32,
        y: i32,
    ) -> TextTile<WIDTH, HEIGHT> {
        let (base, zeros) = (self.base.window(x, y, Glyph::SPACE.0[0]), [[0; WIDTH]; HEIGHT]);
        TextTile(match &self.upper[..] {
            [] => [base, zeros, zeros],
            [middle] => [base, middle.window(x, y, 0), zeros],
            [middle, high, ..] => [base, middle.window(x, y, 0), high.window_by_search(x, y, 0)],
        })
    }

    alignments! {
        width, |canvas, width, start| canvas.crop(start(canvas.width() as i32 - width), 0, width, canvas.height() as i32);
        /// Exactly `width` wide, and as high as it is: padded with spaces on the right, or cut there.
        left: |_| 0,
        /// As [`Self::left`], on both sides. An odd column is added or cut on the right.
        ///
        /// ```
        /// let label = lanscii_runtime::Canvas::from_text("año")?;
        /// assert_eq!(label.center(6)?.to_string(), " año  ");
        /// # Ok::<(), lanscii_runtime::Error>(())
        /// ```
        center: |excess| excess / 2,
        /// As [`Self::left`], padded or cut on the left.
        right: |excess| excess,
    }

    alignments! {
        height, |canvas, height, start| canvas.crop(0, start(canvas.height() as i32 - height), canvas.width() as i32, height);
        /// Exactly `height` high, and as wide as it is: padded with spaces below, or cut there.
        top: |_| 0,
        /// As [`Self::top`], on both sides. An odd row is added or cut below.
        middle: |excess| excess / 2,
        /// As [`Self::top`], padded or cut above.
        bottom: |excess| excess,
    }

    /// This canvas with spaces on its right and below it, until it has at least this size.
    ///
    /// ```
    /// let label = lanscii_runtime::Canvas::from_text("v1")?;
    /// assert_eq!(label.padded(3, 2)?.to_string(), "v1 \n   ");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it would have more than 2³⁰ cells.
    pub fn padded(self, width: usize, height: usize) -> Result<Self> {
        Ok(self.part(Rect::sized(self.at_least(width, height)?)))
    }

    /// As [`Self::padded`], with the spaces on all sides. An odd one goes on the right or below.
    ///
    /// ```
    /// let label = lanscii_runtime::Canvas::from_text("v1")?;
    /// assert_eq!(label.centered(5, 0)?.to_string(), " v1  ");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    pub fn centered(self, width: usize, height: usize) -> Result<Self> {
        let (own, all) = (Rect::sized(self.size()), Rect::sized(self.at_least(width, height)?));
        Ok(self.part(Rect {
            x: (own.width - all.width) / 2,
            y: (own.height - all.height) / 2,
            ..all
        }))
    }

    fn at_least(&self, width: usize, height: usize) -> Result<Size> {
        Size::checked(width.max(self.width()), height.max(self.height()))
    }

    /// Large margins take no memory, and nor does a large canvas that is kept whole.
    pub(crate) fn part(&self, window: Rect) -> Self {
        if window.size().cells() < LARGE {
            return self.map_planes(|plane, blank| plane.copy_of(window, blank));
        }
        let own = Rect::sized(self.size());
        let Some(inner) = own.intersection(window) else { return Self::blank(window.size()) };
        let mut part = match inner == own {
            true => self.clone(),
            false => self.map_planes(|plane, blank| plane.copy_of(inner, blank)),
        };
        let Rect { x: left, y: top, .. } = inner.inside(window);
        let (right, bottom) =
            (window.width - inner.width - left, window.height - inner.height - top);
        for (side, length) in
            [(Side::Left, left), (Side::Right, right), (Side::Top, top), (Side::Bottom, bottom)]
        {
            if length > 0 {
                let margin = side.axis().size(length as usize, side.axis().thickness(part.size()));
                proved(part.attach(side, Self::blank(margin)));
            }
        }
        part
    }

    pub(crate) fn blank(size: Size) -> Self {
        Self::of(Store::uniform(b' ', size))
    }

    /// `make` is also given what a space is on that plane.
    #[inline]
    pub(crate) fn map_planes(&self, make: impl Fn(&Store, u8) -> Store) -> Self {
        let upper = self.upper.iter().map(|plane| make(plane, 0)).collect();
        Self::layered(make(&self.base, Glyph::SPACE.0[0]), upper)
    }
}

impl Store {
    #[inline(always)]
    fn window<const WIDTH: usize, const HEIGHT: usize>(
        &self,
        x: i32,
        y: i32,
        blank: u8,
    ) -> [[u8; WIDTH]; HEIGHT] {
        match self.locate(Rect::at(x, y, Size::new(WIDTH, HEIGHT))) {
            Some((cells, layout)) => {
                from_fn(|y| from_fn(|x| cells[layout.index(x as isize, y as isize)]))
            }
            None => self.window_by_search(x, y, blank),
        }
    }

    #[cold]
    #[inline(never)]
    fn window_by_search<const WIDTH: usize, const HEIGHT: usize>(
        &self,
        x: i32,
        y: i32,
        blank: u8,
    ) -> [[u8; WIDTH]; HEIGHT] {
        let mut rows = [[0; WIDTH]; HEIGHT];
        self.copy_window(Rect::at(x, y, Size::new(WIDTH, HEIGHT)), blank, rows.as_flattened_mut());
        rows
    }

    fn copy_of(&self, window: Rect, blank: u8) -> Self {
        let size = window.size();
        match self.only_cell() {
            Some(cell) if window.is_within(self.size()) => Self::uniform(cell, size),
            _ => Self::painted(size, |cells| self.copy_window(window, blank, cells)),
        }
    }

    /// Fills a buffer with the window's rows.
    #[inline]
    pub(crate) fn copy_window(&self, window: Rect, blank: u8, buffer: &mut [u8]) {
        let to = Layout::by_rows(window.size().width);
        let own = Rect::sized(self.size());
        if !window.is_within(own.size()) {
            buffer.fill(blank);
        }
        let Some(area) = window.intersection(own) else { return };
        let Some((cells, from)) = self.locate(area) else { return self.read(window, buffer, to) };
        if area.height == 1 && from.across == 1 {
            let (width, Rect { x, y, .. }) = (area.size().width, area.inside(window));
            return kernel::copy(
                &cells[from.index(0, 0)..][..width],
                &mut buffer[to.index(x, y)..][..width],
            );
        }
        Block { cells, layout: from, area, turns: Turns::None }.paint(window, buffer, to);
    }
}
