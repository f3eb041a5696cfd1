//! Writing canvases, and growing them in place.

use lanscii_runtime::Canvas;

use crate::ir::Pass::{Cell, Either, Mutate};
use crate::ir::Routine;
use crate::ir::Run::{Effect, Pure};
use crate::ir::Spelling::{Console, Method};

pub static WRITE: Routine = Routine::new(
    Console("write"),
    &[Either],
    Effect(|args, console| Ok(console.write(args.get::<Canvas>(0))?.into())),
)
.failing();

pub static PUSH: Routine = Routine::new(
    Method("push"),
    &[Mutate, Cell],
    Pure(|args| {
        let cell = args.value(1).as_cell().expect("the argument is one cell");
        Ok(args.get_mut::<Canvas>(0).push(cell)?.into())
    }),
)
.failing();

pub static PUSH_RIGHT: Routine = Routine::new(
    Method("push_right"),
    &[Mutate, Either],
    Pure(|args| args.update(|canvas: &mut Canvas, args| canvas.push_right(args.get::<Canvas>(1)))),
)
.failing();

pub static PUSH_BELOW: Routine = Routine::new(
    Method("push_below"),
    &[Mutate, Either],
    Pure(|args| args.update(|canvas: &mut Canvas, args| canvas.push_below(args.get::<Canvas>(1)))),
)
.failing();
