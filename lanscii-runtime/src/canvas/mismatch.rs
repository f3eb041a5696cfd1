//! The drawing that comes with a failed join.

use super::Canvas;
use super::storage::size::{Axis, Side};
use crate::{Error, ErrorKind};

/// The most columns and rows of a canvas that is shown.
const SHOWN: (usize, usize) = (36, 12);

impl Error {
    /// Adds both canvases, placed as the join would have them, if they are small.
    #[cold]
    #[inline(never)]
    pub(super) fn showing(self, host: &Canvas, side: Side, added: &Canvas) -> Self {
        let is_small = |canvas: &Canvas| canvas.width() <= SHOWN.0 && canvas.height() <= SHOWN.1;
        if self.kind() != ErrorKind::CanvasMismatch || !is_small(host) || !is_small(added) {
            return self;
        }
        let (first, second) = side.in_order(host, added);
        let (mut lines, second) = (framed(first), framed(second));
        if side.axis() == Axis::Down {
            lines.extend(second);
        } else {
            lines.resize(lines.len().max(second.len()), " ".repeat(first.width() + 2));
            lines.iter_mut().zip(&second).for_each(|(left, right)| left.push_str(right));
        }
        self.with_drawing(lines.join("\n"))
    }
}

/// A frame makes spaces visible.
fn framed(canvas: &Canvas) -> Vec<String> {
    let edge = "─".repeat(canvas.width());
    let mut lines = vec![format!("┌{edge}┐")];
    lines.extend(canvas.rows().map(|row| format!("│{row}│")));
    lines.push(format!("└{edge}┘"));
    lines
}
