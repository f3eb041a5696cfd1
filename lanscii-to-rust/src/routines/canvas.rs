//! Writing canvases.

use lanscii_runtime::Canvas;

use crate::ir::Pass::Picture;
use crate::ir::Routine;
use crate::ir::Run::Effect;
use crate::ir::Spelling::Console;

pub static WRITE: Routine = Routine::new(
    Console("show"),
    &[Picture],
    Effect(|args, console| Ok(console.show(args.get::<Canvas>(0))?.into())),
)
.writing();
