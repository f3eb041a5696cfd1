//! Lanscii's functions for colour, as methods of `Canvas`. Each draws its view.

use super::arrange::Arrange;
use super::picture::Picture;
use crate::canvas::Canvas;
use crate::canvas::characters::style::rgb;
use crate::canvas::storage::store::Store;
use crate::canvas::views::styled::Styled;

macro_rules! effects {
    ($($(#[$doc:meta])* $name:ident,)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub fn $name(&self) -> Self {
            drawn(self.view().$name())
        }
    )*};
}

impl Canvas {
    /// This canvas, with a colour for each cell that has none yet. 0 to 255 are the terminal's
    /// palette, [`Self::rgb`] gives the others, and any other integer changes nothing.
    ///
    /// ```
    /// let word = lanscii_runtime::Canvas::from_text("ok")?.color(2).bold();
    /// assert_eq!(word.to_string(), "\x1b[0;1;32mok\x1b[0m");
    /// assert_eq!(word.style_at(0, 0).unwrap().color, Some(2));
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    #[must_use]
    pub fn color(&self, color: i32) -> Self {
        drawn(self.view().color(color))
    }

    /// As [`Self::color`], for the background.
    #[must_use]
    pub fn background(&self, color: i32) -> Self {
        drawn(self.view().background(color))
    }

    /// As [`Self::color`], by the letter that `mask` has in each cell's place: `krgybmcw` for 0 to 7,
    /// and capitals for 8 to 15.
    #[must_use]
    pub fn tint(&self, mask: impl Picture) -> Self {
        self.view().tint(mask).draw()
    }

    /// The colour with these levels, each first clamped to 0 … 255.
    pub fn rgb(red: i32, green: i32, blue: i32) -> i32 {
        rgb(red, green, blue)
    }

    effects! {
        /// With every cell bold.
        bold,
        /// With every cell dim.
        dim,
        /// With every cell in italics.
        italic,
        /// With every cell underlined.
        underline,
        /// With each cell's colour and background shown in place of each other.
        inverse,
        /// With every cell struck through.
        strike,
        /// Without any style.
        plain,
    }
}

/// One copy of the painting serves them all.
fn drawn(styled: Styled<&Store>) -> Canvas {
    styled.draw()
}
