//! Decimal numbers.

use lanscii_runtime::support::{Checked, Decimal, Power, Text};

use crate::ir::{Pass, Routine, Run, Spelling};

routines! {
    PLUS = method plus(Decimal, Decimal)?;
    MINUS = method minus(Decimal, Decimal)?;
    TIMES = method times(Decimal, Decimal)?;
    DIVIDED_BY = method divided_by(Decimal, Decimal)?;
    POWER = method power(Decimal, Decimal)?;
    NEGATED = method negated(Decimal)?;
    SINE = function sine(Decimal)?;
    COSINE = function cosine(Decimal)?;
    TANGENT = function tangent(Decimal)?;
    SQUARE_ROOT = function square_root(Decimal)?;
    TEXT = function decimal_text(Decimal) -> String;
    TRUNCATED = function truncated(Decimal)?;
    PIXEL = function pixel_of(Decimal);
    PARSE = function parse_decimal(&Text)?;
}

pub static FROM_INT: Routine = Routine::new(
    Spelling::Function("Decimal::from"),
    &[Pass::Own],
    Run::Pure(|args| Ok(Decimal::from(*args.get::<i32>(0)).into())),
);
