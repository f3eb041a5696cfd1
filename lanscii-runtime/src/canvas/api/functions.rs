//! Lanscii's functions, as methods of `Canvas`. Each draws its view.

use super::arrange::Arrange;
use super::picture::Picture;
use crate::Result;
use crate::canvas::Canvas;
use crate::canvas::storage::geometry::Rect;
use crate::canvas::storage::size::Size;
use crate::canvas::storage::store::Store;
use crate::canvas::views::crop::{Align, Crop};
use crate::canvas::views::digits::digits;
use crate::canvas::views::paint::{lend, proved};
use crate::canvas::views::paste::put;

impl Canvas {
    /// One row: a number in decimal, with its minus sign.
    pub fn digits(number: i32) -> Self {
        digits(number).draw()
    }

    /// Lanscii's `tile`. Exactly `width` by `height`: copies of this canvas from the top left, cut on
    /// the right and below. The empty canvas tiles as spaces, and one cell takes no memory.
    ///
    /// ```
    /// let wave = lanscii_runtime::Canvas::from_text("~-")?;
    /// assert_eq!(wave.tiled(5, 2)?.to_string(), "~-~-~\n~-~-~");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    #[doc(alias = "tile")]
    pub fn tiled(&self, width: i32, height: i32) -> Result<Self> {
        self.view().tiled(width, height).try_draw()
    }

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
        drawn(self.view().crop(x, y, width, height))
    }

    /// Exactly `width` wide, and as high as it is: padded with spaces on the right, or cut there.
    pub fn left(&self, width: i32) -> Result<Self> {
        drawn(self.view().left(width))
    }

    /// As [`Self::left`], on both sides. An odd column is added or cut on the right.
    ///
    /// ```
    /// let label = lanscii_runtime::Canvas::from_text("año")?;
    /// assert_eq!(label.center(6)?.to_string(), " año  ");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    pub fn center(&self, width: i32) -> Result<Self> {
        drawn(self.view().center(width))
    }

    /// As [`Self::left`], padded or cut on the left.
    pub fn right(&self, width: i32) -> Result<Self> {
        drawn(self.view().right(width))
    }

    /// Exactly `height` high, and as wide as it is: padded with spaces below, or cut there.
    pub fn top(&self, height: i32) -> Result<Self> {
        drawn(self.view().top(height))
    }

    /// As [`Self::top`], on both sides. An odd row is added or cut below.
    pub fn middle(&self, height: i32) -> Result<Self> {
        drawn(self.view().middle(height))
    }

    /// As [`Self::top`], padded or cut above.
    pub fn bottom(&self, height: i32) -> Result<Self> {
        drawn(self.view().bottom(height))
    }

    /// Lanscii's `left` with both sizes: exactly `width` by `height`, even if this canvas is empty.
    /// It lies at the top left.
    pub fn left_in(&self, width: i32, height: i32) -> Result<Self> {
        drawn(self.view().left_in(width, height))
    }

    /// As [`Self::left_in`], aligned as by [`Self::center`].
    pub fn center_in(&self, width: i32, height: i32) -> Result<Self> {
        drawn(self.view().center_in(width, height))
    }

    /// As [`Self::left_in`], aligned as by [`Self::right`].
    pub fn right_in(&self, width: i32, height: i32) -> Result<Self> {
        drawn(self.view().right_in(width, height))
    }

    /// As [`Self::left_in`], aligned as by [`Self::top`].
    pub fn top_in(&self, width: i32, height: i32) -> Result<Self> {
        drawn(self.view().top_in(width, height))
    }

    /// As [`Self::left_in`], aligned as by [`Self::middle`].
    pub fn middle_in(&self, width: i32, height: i32) -> Result<Self> {
        drawn(self.view().middle_in(width, height))
    }

    /// As [`Self::left_in`], aligned as by [`Self::bottom`].
    pub fn bottom_in(&self, width: i32, height: i32) -> Result<Self> {
        drawn(self.view().bottom_in(width, height))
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
        self.at_least(Align::Start, width, height)
    }

    /// As [`Self::padded`], with the spaces on all sides. An odd one goes on the right or below.
    ///
    /// ```
    /// let label = lanscii_runtime::Canvas::from_text("v1")?;
    /// assert_eq!(label.centered(5, 0)?.to_string(), " v1  ");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    pub fn centered(self, width: usize, height: usize) -> Result<Self> {
        self.at_least(Align::Middle, width, height)
    }

    fn at_least(&self, align: Align, width: usize, height: usize) -> Result<Self> {
        let size = Size::checked(width.max(self.width()), height.max(self.height()))?;
        drawn(Crop::aligned(self.view(), align, align, |_| size))
    }

    /// This canvas inside a border of `+`, `-` and `|`, and so always 2 wider and 2 higher.
    ///
    /// ```
    /// use lanscii_runtime::Canvas;
    ///
    /// let name = Canvas::from_text("José")?;
    /// assert_eq!(name.clone().frame()?.to_string(), "+----+\n|José|\n+----+");
    /// let round = Canvas::from_text("╭─╮\n│ │\n╰─╯")?;
    /// assert_eq!(name.frame_with(&round)?.to_string(), "╭────╮\n│José│\n╰────╯");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it would have more than 2³⁰ cells.
    pub fn frame(self) -> Result<Self> {
        self.view().frame().try_draw()
    }

    /// As [`Self::frame`], with the corners and edges of a picture, such as a `&Canvas`.
    ///
    /// # Errors
    ///
    /// Also [`ErrorKind::InvalidArgument`](crate::ErrorKind::InvalidArgument), unless the border is 3 by 3.
    pub fn frame_with(self, border: impl Picture) -> Result<Self> {
        self.view().try_frame_with(border)?.try_draw()
    }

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
        proved(front.check());
        put(front, Rect::at(x, y, front.size()), false, &mut self.store);
        lend(front, &mut self.store);
    }

    /// As [`Self::paste`], but this canvas shows through the picture's spaces.
    #[inline(always)]
    pub fn overlay(&mut self, front: impl Picture, x: i32, y: i32) {
        proved(front.check());
        put(front, Rect::at(x, y, front.size()), true, &mut self.store);
        lend(front, &mut self.store);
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

    /// Left for right. `/\`, `()`, `<>`, `[]` and `{}` swap, as do the box-drawing, block and braille
    /// characters that are each other's images. A two-column character stays whole.
    ///
    /// ```
    /// let fish = lanscii_runtime::Canvas::from_text("╔═<o(")?;
    /// assert_eq!(fish.mirror().to_string(), ")o>═╗");
    /// assert_eq!(fish.flip().to_string(), "╚═<o(");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    #[must_use]
    pub fn mirror(&self) -> Self {
        self.view().mirror().draw()
    }

    /// Top for bottom. `/\` swap, and so do the characters of [`Self::mirror`]'s three kinds.
    #[must_use]
    pub fn flip(&self) -> Self {
        self.view().flip().draw()
    }
}

/// One copy of the painting serves every method that crops, which keeps builds short.
fn drawn(crop: Crop<&Store>) -> Result<Canvas> {
    crop.try_draw()
}
