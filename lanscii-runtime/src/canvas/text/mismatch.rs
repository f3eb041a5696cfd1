//! The drawing that comes with a failed join.

use super::bands::rows;
use crate::canvas::storage::size::{Axis, Side, Size};
use crate::canvas::storage::store::Store;
use crate::{Error, ErrorKind};

/// The most columns and rows of a canvas that is shown.
const SHOWN: (usize, usize) = (36, 12);

impl Error {
    /// Adds both canvases, placed as the join would have them. They are only made if they are small.
    #[cold]
    #[inline(never)]
    pub(crate) fn showing(
        self,
        side: Side,
        sizes: [Size; 2],
        both: &dyn Fn() -> [Store; 2],
    ) -> Self {
        let is_small = |size: &Size| size.width <= SHOWN.0 && size.height <= SHOWN.1;
        if self.kind() != ErrorKind::CanvasMismatch || !sizes.iter().all(is_small) {
            return self;
        }
        let [host, added] = both();
        let (first, second) = side.in_order(&host, &added);
        let (mut lines, second) = (framed(first), framed(second));
        if side.axis() == Axis::Down {
            lines.extend(second);
        } else {
            lines.resize(lines.len().max(second.len()), " ".repeat(first.size().width + 2));
            lines.iter_mut().zip(&second).for_each(|(left, right)| left.push_str(right));
        }
        self.with_drawing(lines.join("\n"))
    }
}

/// A frame makes spaces visible.
fn framed(canvas: &Store) -> Vec<String> {
    let edge = "─".repeat(canvas.size().width);
    let mut lines = vec![format!("┌{edge}┐")];
    lines.extend(rows(canvas).iter().map(|row| format!("│{row}│")));
    lines.push(format!("└{edge}┘"));
    lines
}
