//! A number, as a picture.

use super::paint::Paint;
use super::place::Place;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::storage::size::Size;

#[derive(Clone, Copy)]
pub struct Digits {
    number: i32,
    width: usize,
}

/// Lanscii's `digits`.
#[inline(always)]
pub fn digits(number: i32) -> Digits {
    let more = number.unsigned_abs().checked_ilog10().unwrap_or(0) as usize;
    Digits { number, width: 1 + more + usize::from(number < 0) }
}

impl Paint for Digits {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        Size::new(self.width, 1)
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        Depth::Ascii
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn paint(self, buffer: &mut [u8], place: Place) {
        let (area, mut rest) = (place.wanted(self.size()), self.number.unsigned_abs());
        for x in (area.x..self.width as isize).rev() {
            let cell = if x == 0 && self.number < 0 { b'-' } else { b'0' + (rest % 10) as u8 };
            if x < area.x + area.width {
                place.put(buffer, x, 0, Glyph::ascii(cell));
            }
            rest /= 10;
        }
    }
}
