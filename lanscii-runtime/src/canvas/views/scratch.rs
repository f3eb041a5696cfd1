//! Room for cells that must be looked at before they are painted.

use super::paint::{Paint, paint_apart};
use super::place::Place;
use crate::canvas::characters::glyph::Depth;
use crate::canvas::storage::geometry::Rect;

/// Up to this many bytes need no allocation.
const FEW: usize = 256;

pub(crate) struct Scratch {
    few: [u8; FEW],
    many: Vec<u8>,
}

impl Scratch {
    #[inline]
    pub fn new() -> Self {
        Self { few: [0; FEW], many: Vec::new() }
    }

    #[inline]
    pub fn room(&mut self, bytes: usize) -> &mut [u8] {
        if bytes <= FEW {
            return &mut self.few[..bytes];
        }
        self.many = vec![0; bytes];
        &mut self.many
    }

    /// The rows of a part of a picture, which must have cells.
    #[inline]
    pub fn rows(&mut self, picture: impl Paint, part: Rect, depth: Depth) -> &mut [u8] {
        let room = self.room(part.size().bytes(depth));
        paint_apart(picture, room, Place::of_part(part, depth));
        room
    }
}
