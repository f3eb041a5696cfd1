//! 64-bit reals.

use lanscii_runtime::support::Checked;

use crate::ir::{Pass, Routine, Run, Spelling};

routines! {
    PLUS = method plus(f64, f64)?;
    MINUS = method minus(f64, f64)?;
    TIMES = method times(f64, f64)?;
    DIVIDED_BY = method divided_by(f64, f64)?;
    NEGATED = method negated(f64)?;
    TEXT = function real_text(f64) -> String;
    READ = console read_real()?;
}

pub static FROM_INT: Routine = Routine::new(
    Spelling::Function("f64::from"),
    &[Pass::Own],
    Run::Pure(|args| Ok(f64::from(*args.get::<i32>(0)).into())),
);
