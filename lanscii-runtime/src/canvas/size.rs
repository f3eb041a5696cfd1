//! The size of a join, and the two ways in which there is none.

use super::geometry::Rect;
use crate::{Error, ErrorKind, MAX_BYTES, Result};

/// Where the second operand of a join goes.
#[derive(Clone, Copy)]
pub(super) enum Side {
    Right,
    Below,
}

impl Side {
    pub fn joined(self, a: Rect, b: Rect) -> Result<Rect> {
        let (width, height) = match self {
            _ if a.cells() == 0 => return Ok(b),
            _ if b.cells() == 0 => return Ok(a),
            Self::Right if a.height == b.height => {
                (a.width as usize + b.width as usize, a.height as usize)
            }
            Self::Below if a.width == b.width => {
                (a.width as usize, a.height as usize + b.height as usize)
            }
            _ => return Err(self.mismatch(a, b)),
        };
        checked_area(width, height)
    }

    #[cold]
    fn mismatch(self, a: Rect, b: Rect) -> Error {
        let (place, edges) = match self {
            Self::Right => ("beside", "heights"),
            Self::Below => ("above", "widths"),
        };
        let size = |area: Rect| format!("{} wide and {} high", area.width, area.height);
        let (a, b) = (size(a), size(b));
        let message = format!("cannot put a canvas {a} {place} one {b}: their {edges} differ");
        Error::new(ErrorKind::CanvasMismatch, message)
    }
}

pub(super) fn checked_area(width: usize, height: usize) -> Result<Rect> {
    match width.checked_mul(height) {
        Some(0) => Ok(Rect::sized(0, 0)),
        Some(1..=MAX_BYTES) => Ok(Rect::sized(width, height)),
        _ => Err(Error::too_large(format_args!("a canvas {width} wide and {height} high"))),
    }
}
