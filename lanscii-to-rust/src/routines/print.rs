//! Printing anything that has a text.

use crate::ir::Pass::Either;
use crate::ir::Routine;
use crate::ir::Run::Effect;
use crate::ir::Spelling::{Console, Format};

pub static PRINT: Routine = Routine::new(
    Console("print"),
    &[Either],
    Effect(|args, console| Ok(console.print(args.value(0))?.into())),
)
.writing();

pub static PRINT_LINE: Routine = Routine::new(
    Console("print_line"),
    &[Either],
    Effect(|args, console| Ok(console.print_line(args.value(0))?.into())),
)
.writing();

/// Any number of values, one after the other. Only the rewrites for Rust bring it in.
pub static PRINT_ALL: Routine =
    Routine::new(Format, &[Either], Effect(|_, _| unreachable!("it is never interpreted")))
        .writing();
