//! Text, characters, and results that may be missing.

use lanscii_runtime::Result;
use lanscii_runtime::support::{Text, returned};

use crate::ir::Pass::{Borrow, Either, Mutate, Own};
use crate::ir::Run::Pure;
use crate::ir::Spelling::{Function, Method};
use crate::ir::{Routine, Value, Work};

routines! {
    READ_LINE = console read_line()? -> String;
    CODE_OF = function code_of(char);
    CHAR_OF = function char_of(i32)?;
}

pub static TO_TEXT: Routine =
    Routine::new(Function("Text::of"), &[Own], Pure(|args| Ok(args.value(0).to_string().into())));

pub static FOLLOWED_BY: Routine = Routine::new(
    Method("followed_by"),
    &[Own, Either],
    Pure(|args| {
        let mut text = args.take(0);
        let outcome = append(&mut text, args.value(1));
        outcome.map(|()| text.into())
    }),
)
.failing()
.with_in_place(&APPEND)
.doing(Work::Joins);

static APPEND: Routine = Routine::new(
    Method("append"),
    &[Mutate, Either],
    Pure(|args| args.update(|text, args| append(text, args.value(1)))),
)
.failing()
.doing(Work::Joins);

fn append(text: &mut Text, value: &Value) -> Result<()> {
    match *value {
        Value::Int(number) => text.append(number),
        Value::Char(character) => text.append(character),
        Value::Text(ref more) => text.append(more),
        _ => unreachable!("checkers convert other types first"),
    }
}

/// The interpreter holds a missing result as `Unset`, and any other as itself.
pub static SOME: Routine =
    Routine::new(Function("Some"), &[Own], Pure(|args| Ok(args.take_value(0)))).doing(Work::LITTLE);

pub static RETURNED: Routine = Routine::new(
    Function("returned"),
    &[Own, Borrow],
    Pure(|args| {
        returned(
            Some(args.take_value(0)).filter(|value| *value != Value::Unset),
            args.get::<Text>(1),
        )
    }),
)
.failing()
.doing(Work::LITTLE);
