//! Colours.

/// An opaque colour. The default is black.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Color(pub(crate) u32);

impl Color {
    /// The colour `0xRRGGBB`.
    pub const fn rgb(rgb: u32) -> Self {
        Self(rgb & 0xff_ffff)
    }

    /// As `0xRRGGBB`.
    #[doc(hidden)]
    pub const fn to_rgb(self) -> u32 {
        self.0
    }
}
