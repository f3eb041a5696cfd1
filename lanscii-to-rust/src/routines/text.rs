//! Text, characters, and results that may be missing.

use lanscii_runtime::support::{Concat, returned};

use crate::ir::Pass::{Borrow, Either, Mutate, Own};
use crate::ir::Run::Pure;
use crate::ir::Spelling::{Function, Method};
use crate::ir::{Routine, Value};

routines! {
    READ_LINE = console read_line()?;
    CODE_OF = function code_of(char);
    CHAR_OF = function char_of(i32)?;
}

pub static TO_TEXT: Routine =
    Routine::new(Method("to_string"), &[Borrow], Pure(|args| Ok(args.value(0).to_string().into())));

pub static FOLLOWED_BY: Routine = Routine::new(
    Method("followed_by"),
    &[Own, Either],
    Pure(|args| Ok(args.take::<String>(0).followed_by(args.value(1))?.into())),
)
.failing()
.with_in_place(&APPEND);

static APPEND: Routine = Routine::new(
    Method("append"),
    &[Mutate, Either],
    Pure(|args| args.update(|text: &mut String, args| text.append(args.value(1)))),
)
.failing();

/// The interpreter holds a missing result as `Unset`, and any other as itself.
pub static SOME: Routine =
    Routine::new(Function("Some"), &[Own], Pure(|args| Ok(args.take_value(0))));

pub static RETURNED: Routine = Routine::new(
    Function("returned"),
    &[Own, Borrow],
    Pure(|args| {
        returned(
            Some(args.take_value(0)).filter(|value| *value != Value::Unset),
            args.get::<String>(1),
        )
    }),
)
.failing();
