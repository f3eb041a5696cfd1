//! Printing anything that has a text.

use crate::ir::Pass::Either;
use crate::ir::Routine;
use crate::ir::Run::Effect;
use crate::ir::Spelling::Console;

pub static PRINT: Routine = Routine::new(
    Console("print"),
    &[Either],
    Effect(|args, console| Ok(console.print(args.value(0))?.into())),
)
.failing();

pub static PRINT_LINE: Routine = Routine::new(
    Console("print_line"),
    &[Either],
    Effect(|args, console| Ok(console.print_line(args.value(0))?.into())),
)
.failing();
