//! Reading integers and booleans.

use crate::ir::{Routine, Run::Effect, Spelling::Console};

pub static READ_INT: Routine =
    Routine::new(Console("read_int"), &[], Effect(|_, world| Ok(world.console.read_int()?.into())))
        .failing();

pub static READ_BOOL: Routine = Routine::new(
    Console("read_bool"),
    &[],
    Effect(|_, world| Ok(world.console.read_bool()?.into())),
)
.failing();
