//! The warning about a join that is sure to fail.

use lanscii_runtime::ErrorKind;

use super::shape::{Shape, extents_of};
use super::symbols::Symbols;
use crate::diagnostic::Diagnostic;
use crate::ir::{CanvasOp, Expr, Variables};

pub fn warning(
    join: &Expr,
    op: CanvasOp,
    operands: [&Shape; 2],
    _: &Symbols,
    _: &Variables,
) -> Diagnostic {
    let edges = if op == CanvasOp::Beside { "heights" } else { "widths" };
    let sizes = match operands.map(|shape| shape.extents[extents_of(op)[1]].size.as_constant()) {
        [Some(a), Some(b)] => format!("are {a} and {b}"),
        _ => "differ".to_owned(),
    };
    Diagnostic::foreseen(
        ErrorKind::CanvasMismatch,
        join.span,
        format!("these canvases cannot be joined: their {edges} {sizes}"),
    )
}
