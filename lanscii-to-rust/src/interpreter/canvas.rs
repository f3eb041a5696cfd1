//! Operations on the canvases in slots.

use lanscii_runtime::support::{Grow, Side};
use lanscii_runtime::{Canvas, Cell, Result};

use crate::ir::{CanvasOp, Slot, Typed, Value, WELL_TYPED};

#[inline(always)]
fn canvas(value: &mut Value) -> &mut Canvas {
    Canvas::peek_mut(value).expect(WELL_TYPED)
}

#[inline(always)]
fn both(slots: &mut [Value], target: Slot, source: Slot) -> [&mut Value; 2] {
    let both = slots.get_disjoint_mut([target as usize, source as usize]);
    both.expect("a canvas is not changed while it is read")
}

#[inline(always)]
pub fn grow(slots: &mut [Value], side: Side, target: Slot, piece: Slot) -> Result<()> {
    let [target, piece] = both(slots, target, piece);
    canvas(target).try_grow(side, &*canvas(piece))
}

#[inline(always)]
pub fn grow_by_cell(slots: &mut [Value], side: Side, target: Slot, cell: Cell) -> Result<()> {
    canvas(&mut slots[target as usize]).try_grow(side, cell)
}

pub fn both_have_cells(slots: &mut [Value], target: Slot, piece: Slot) -> bool {
    both(slots, target, piece).into_iter().all(|value| !canvas(value).is_empty())
}

/// The same canvas, laid out as those are that grow on this side, so that adding it is one copy.
pub fn laid_out_for(side: Side, piece: &Canvas) -> Canvas {
    let mut copy = Canvas::new();
    copy.grow(side, piece);
    copy
}

/// Into the memory that the target has, if it has any.
#[inline(never)]
pub fn copy(slots: &mut [Value], target: Slot, source: Slot) {
    match both(slots, target, source) {
        [Value::Canvas(target), source] => target.clone_from(canvas(source)),
        [unset, source] => *unset = source.clone(),
    }
}

#[inline(never)]
pub fn transform(op: CanvasOp, value: &mut Value) {
    match op {
        CanvasOp::Transpose => canvas(value).transpose_in_place(),
        CanvasOp::TurnCells => canvas(value).turn_cells_in_place(),
        CanvasOp::TurnGrid => canvas(value).turn_grid_in_place(),
        CanvasOp::Beside | CanvasOp::Above => unreachable!("a join takes two"),
    }
}
