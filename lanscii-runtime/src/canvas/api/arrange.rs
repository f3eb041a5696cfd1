//! Lanscii's functions, as views of any picture.

use super::picture::Picture;
use crate::Result;
use crate::canvas::characters::style::Style;
use crate::canvas::storage::geometry::Rect;
use crate::canvas::storage::size::{Axis, Size};
use crate::canvas::views::crop::{Align, Crop};
use crate::canvas::views::frame::Framed;
use crate::canvas::views::paint::Paint;
use crate::canvas::views::paste::Pasted;
use crate::canvas::views::reflect::Reflected;
use crate::canvas::views::styled::{Styled, Tinted};
use crate::canvas::views::tile::Tile;
use crate::canvas::views::tiled::Tiled;

/// Lanscii's functions, each as the method of `Canvas` that has its name. A canvas gets these through
/// its `view`. Nothing is painted or checked until the whole picture is.
pub trait Arrange: Picture {
    /// As `Canvas::tiled`.
    #[inline(always)]
    fn tiled(self, width: i32, height: i32) -> Tiled<Self> {
        Tiled { pattern: self, size: Size::asked(width, height) }
    }

    /// As `Canvas::crop`.
    #[inline(always)]
    fn crop(self, x: i32, y: i32, width: i32, height: i32) -> Crop<Self> {
        Crop::new(self, Rect::at(x, y, Size::asked(width, height)))
    }

    /// As `Canvas::left`.
    #[inline(always)]
    fn left(self, width: i32) -> Crop<Self> {
        across(self, Align::Start, width)
    }

    /// As `Canvas::center`.
    #[inline(always)]
    fn center(self, width: i32) -> Crop<Self> {
        across(self, Align::Middle, width)
    }

    /// As `Canvas::right`.
    #[inline(always)]
    fn right(self, width: i32) -> Crop<Self> {
        across(self, Align::End, width)
    }

    /// As `Canvas::top`.
    #[inline(always)]
    fn top(self, height: i32) -> Crop<Self> {
        down(self, Align::Start, height)
    }

    /// As `Canvas::middle`.
    #[inline(always)]
    fn middle(self, height: i32) -> Crop<Self> {
        down(self, Align::Middle, height)
    }

    /// As `Canvas::bottom`.
    #[inline(always)]
    fn bottom(self, height: i32) -> Crop<Self> {
        down(self, Align::End, height)
    }

    /// As `Canvas::left_in`.
    #[inline(always)]
    fn left_in(self, width: i32, height: i32) -> Crop<Self> {
        Crop::aligned(self, Align::Start, Align::Start, |_| Size::asked(width, height))
    }

    /// As `Canvas::center_in`.
    #[inline(always)]
    fn center_in(self, width: i32, height: i32) -> Crop<Self> {
        Crop::aligned(self, Align::Middle, Align::Start, |_| Size::asked(width, height))
    }

    /// As `Canvas::right_in`.
    #[inline(always)]
    fn right_in(self, width: i32, height: i32) -> Crop<Self> {
        Crop::aligned(self, Align::End, Align::Start, |_| Size::asked(width, height))
    }

    /// As `Canvas::top_in`.
    #[inline(always)]
    fn top_in(self, width: i32, height: i32) -> Crop<Self> {
        Crop::aligned(self, Align::Start, Align::Start, |_| Size::asked(width, height))
    }

    /// As `Canvas::middle_in`.
    #[inline(always)]
    fn middle_in(self, width: i32, height: i32) -> Crop<Self> {
        Crop::aligned(self, Align::Start, Align::Middle, |_| Size::asked(width, height))
    }

    /// As `Canvas::bottom_in`.
    #[inline(always)]
    fn bottom_in(self, width: i32, height: i32) -> Crop<Self> {
        Crop::aligned(self, Align::Start, Align::End, |_| Size::asked(width, height))
    }

    /// As `Canvas::frame`.
    #[inline(always)]
    fn frame(self) -> Framed<Self, Tile<3, 3>> {
        self.frame_with(Tile::new([b"+-+", b"| |", b"+-+"]))
    }

    /// [`Self::try_frame_with`], where the compiler has proved that the border is 3 by 3.
    #[inline(always)]
    fn frame_with<P: Picture>(self, border: P) -> Framed<Self, P> {
        Framed::new(self, border)
    }

    /// As `Canvas::frame_with`.
    #[inline(always)]
    fn try_frame_with<P: Picture>(self, border: P) -> Result<Framed<Self, P>> {
        Framed::new(self, border).checked()
    }

    /// As `Canvas::pasted`.
    #[inline(always)]
    fn pasted_on<P: Picture>(self, back: P, x: i32, y: i32) -> Pasted<Self, P> {
        Pasted { front: self, back, area: Rect::at(x, y, self.size()), shows_through: false }
    }

    /// As `Canvas::overlaid`.
    #[inline(always)]
    fn overlaid_on<P: Picture>(self, back: P, x: i32, y: i32) -> Pasted<Self, P> {
        Pasted { shows_through: true, ..self.pasted_on(back, x, y) }
    }

    /// As `Canvas::mirror`.
    #[inline(always)]
    fn mirror(self) -> Reflected<Self> {
        Reflected { inner: self, axis: Axis::Across }
    }

    /// As `Canvas::flip`.
    #[inline(always)]
    fn flip(self) -> Reflected<Self> {
        Reflected { inner: self, axis: Axis::Down }
    }

    /// As `Canvas::color`.
    #[inline(always)]
    fn color(self, color: i32) -> Styled<Self> {
        Styled { inner: self, style: Some(Style::color(color)) }
    }

    /// As `Canvas::background`.
    #[inline(always)]
    fn background(self, color: i32) -> Styled<Self> {
        Styled { inner: self, style: Some(Style::background(color)) }
    }

    /// As `Canvas::bold`.
    #[inline(always)]
    fn bold(self) -> Styled<Self> {
        Styled { inner: self, style: Some(Style::BOLD) }
    }

    /// As `Canvas::dim`.
    #[inline(always)]
    fn dim(self) -> Styled<Self> {
        Styled { inner: self, style: Some(Style::DIM) }
    }

    /// As `Canvas::italic`.
    #[inline(always)]
    fn italic(self) -> Styled<Self> {
        Styled { inner: self, style: Some(Style::ITALIC) }
    }

    /// As `Canvas::underline`.
    #[inline(always)]
    fn underline(self) -> Styled<Self> {
        Styled { inner: self, style: Some(Style::UNDERLINE) }
    }

    /// As `Canvas::inverse`.
    #[inline(always)]
    fn inverse(self) -> Styled<Self> {
        Styled { inner: self, style: Some(Style::INVERSE) }
    }

    /// As `Canvas::strike`.
    #[inline(always)]
    fn strike(self) -> Styled<Self> {
        Styled { inner: self, style: Some(Style::STRIKE) }
    }

    /// As `Canvas::plain`.
    #[inline(always)]
    fn plain(self) -> Styled<Self> {
        Styled { inner: self, style: None }
    }

    /// As `Canvas::tint`.
    #[inline(always)]
    fn tint<P: Picture>(self, mask: P) -> Tinted<Self, P> {
        Tinted { inner: self, mask }
    }
}

impl<P: Picture> Arrange for P {}

#[inline(always)]
fn across<P: Paint>(picture: P, align: Align, width: i32) -> Crop<P> {
    Crop::aligned(picture, align, Align::Start, |own| Size::asked(width, own.height as i32))
}

#[inline(always)]
fn down<P: Paint>(picture: P, align: Align, height: i32) -> Crop<P> {
    Crop::aligned(picture, Align::Start, align, |own| Size::asked(own.width as i32, height))
}

/// Lanscii's `width`.
#[inline(always)]
pub fn width_of(picture: impl Picture) -> i32 {
    picture.size().width as i32
}

/// Lanscii's `height`.
#[inline(always)]
pub fn height_of(picture: impl Picture) -> i32 {
    picture.size().height as i32
}

/// [`width_of`], for a view that may be too large.
#[inline(always)]
pub fn try_width_of(picture: impl Picture) -> Result<i32> {
    picture.check().map(|()| width_of(picture))
}

/// [`height_of`], for such a view.
#[inline(always)]
pub fn try_height_of(picture: impl Picture) -> Result<i32> {
    picture.check().map(|()| height_of(picture))
}

/// Lanscii's `min`. Clippy has opinions on what programs do with Rust's.
#[inline(always)]
pub fn min_of(a: i32, b: i32) -> i32 {
    a.min(b)
}

/// Lanscii's `max`.
#[inline(always)]
pub fn max_of(a: i32, b: i32) -> i32 {
    a.max(b)
}
