//! For the interpreter, twins of the operators and functions that only describe their results.

use lanscii_runtime::Canvas;
use lanscii_runtime::support::{Arrange, Deferred, Picture, height_of, width_of};

use super::canvas::*;
use super::style::*;
use crate::ir::{Arguments, CanvasOp, Op, Pass, Routine, Run, Spelling, Value, Work};

/// Makes a canvas of what a twin gives.
pub static DRAW: Routine = routine(|args| Ok(operand(args, 0).draw().into())).doing(Work::Reads);

/// Its canvases may be deferred, and so is one that it gives.
pub fn twin_of(op: Op) -> Option<&'static Routine> {
    static MEASURES: [(Op, Routine); 2] = [
        (Op::routine(&WIDTH), routine(|args| Ok(width_of(&operand(args, 0)).into()))),
        (Op::routine(&HEIGHT), routine(|args| Ok(height_of(&operand(args, 0)).into()))),
    ];
    MEASURES.iter().chain(&VIEWS).find(|(original, _)| *original == op).map(|(_, twin)| twin)
}

const fn routine(run: fn(&mut Arguments<'_>) -> lanscii_runtime::Result<Value>) -> Routine {
    Routine::new(Spelling::Function(""), &[Pass::Own], Run::Pure(run)).failing().doing(Work::LITTLE)
}

fn operand(args: &mut Arguments<'_>, index: usize) -> Deferred {
    if let Value::Deferred(_) = args.value(index) {
        return args.take(index);
    }
    let canvas: Canvas = args.take(index);
    Deferred::new(move |viewer| viewer.see(canvas.view())).expect("no canvas is too large")
}

/// Each names its canvases, and then its integers.
macro_rules! views {
    ($($op:expr => [$($canvas:ident)+] [$($int:ident)*] $view:expr;)*) => {[$((
        $op,
        routine(|args| {
            let mut index = 0..;
            $(let $canvas = operand(args, index.next().unwrap_or(0));)+
            $(let $int = int(args, index.next().unwrap_or(0));)*
            Ok(Deferred::new(move |viewer| viewer.see($view))?.into())
        }),
    )),*]};
}

static VIEWS: [(Op, Routine); 34] = views! {
    Op::canvas(CanvasOp::Beside) => [a b] [] a.try_left_of(&b)?;
    Op::canvas(CanvasOp::Above) => [a b] [] a.try_over(&b)?;
    Op::canvas(CanvasOp::Transpose) => [c] [] c.transpose();
    Op::canvas(CanvasOp::TurnCells) => [c] [] c.turn_cells();
    Op::canvas(CanvasOp::TurnGrid) => [c] [] c.turn_grid();
    Op::routine(&CROP) => [c] [x y w h] c.crop(x, y, w, h);
    Op::routine(&LEFT) => [c] [w] c.left(w);
    Op::routine(&CENTER) => [c] [w] c.center(w);
    Op::routine(&RIGHT) => [c] [w] c.right(w);
    Op::routine(&TOP) => [c] [h] c.top(h);
    Op::routine(&MIDDLE) => [c] [h] c.middle(h);
    Op::routine(&BOTTOM) => [c] [h] c.bottom(h);
    Op::routine(&LEFT_IN) => [c] [w h] c.left_in(w, h);
    Op::routine(&CENTER_IN) => [c] [w h] c.center_in(w, h);
    Op::routine(&RIGHT_IN) => [c] [w h] c.right_in(w, h);
    Op::routine(&TOP_IN) => [c] [w h] c.top_in(w, h);
    Op::routine(&MIDDLE_IN) => [c] [w h] c.middle_in(w, h);
    Op::routine(&BOTTOM_IN) => [c] [w h] c.bottom_in(w, h);
    Op::routine(&FRAME) => [c] [] c.frame();
    Op::routine(&FRAME_WITH) => [c border] [] c.try_frame_with(&border)?;
    Op::routine(&PASTE) => [front back] [x y] front.pasted_on(&back, x, y);
    Op::routine(&OVERLAY) => [front back] [x y] front.overlaid_on(&back, x, y);
    Op::routine(&MIRROR) => [c] [] c.mirror();
    Op::routine(&FLIP) => [c] [] c.flip();
    Op::routine(&COLOR) => [c] [k] c.color(k);
    Op::routine(&BACKGROUND) => [c] [k] c.background(k);
    Op::routine(&TINT) => [c mask] [] c.tint(&mask);
    Op::routine(&BOLD) => [c] [] c.bold();
    Op::routine(&DIM) => [c] [] c.dim();
    Op::routine(&ITALIC) => [c] [] c.italic();
    Op::routine(&UNDERLINE) => [c] [] c.underline();
    Op::routine(&INVERSE) => [c] [] c.inverse();
    Op::routine(&STRIKE) => [c] [] c.strike();
    Op::routine(&PLAIN) => [c] [] c.plain();
};
