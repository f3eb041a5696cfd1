//! Colours.

/// An opaque colour. The default is black.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Color(pub(crate) u32);

impl Color {
    /// `0x000000`
    pub const BLACK: Self = Self(0x000000);
    /// `0x0000ff`
    pub const BLUE: Self = Self(0x0000ff);
    /// `0x00ff00`
    pub const GREEN: Self = Self(0x00ff00);
    /// `0x87ceeb`
    pub const SKY_BLUE: Self = Self(0x87ceeb);
    /// `0xff0000`
    pub const RED: Self = Self(0xff0000);
    /// `0xffc0cb`
    pub const PINK: Self = Self(0xffc0cb);
    /// `0xffff00`
    pub const YELLOW: Self = Self(0xffff00);
    /// `0xffffff`
    pub const WHITE: Self = Self(0xffffff);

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
