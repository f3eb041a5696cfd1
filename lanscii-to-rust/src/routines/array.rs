//! Arrays.

use lanscii_runtime::Result;
use lanscii_runtime::support::Array;

use crate::ir::Pass::{Borrow, Index, Item, Mutate, Own};
use crate::ir::Run::Pure;
use crate::ir::Spelling::{Function, Method};
use crate::ir::{AnyArray, Arguments, Routine, Value, Work};

pub static FILLED: Routine = Routine::new(Function("Array::filled"), &[Item, Own], Pure(filled))
    .failing()
    .doing(Work::Fills);
pub static CELL: Routine = Routine::new(Method("get"), &[Borrow, Index], Pure(cell)).failing();
pub static SET: Routine =
    Routine::new(Method("put"), &[Mutate, Index, Own], Pure(set)).failing().doing(Work::LITTLE);
pub static CELL_COUNT: Routine = Routine::new(Method("cell_count"), &[Borrow], Pure(cell_count));

macro_rules! arrays {
    ($($variant:ident)*) => {
        fn filled(args: &mut Arguments<'_>) -> Result<Value> {
            let last = args.len() - 1;
            let sizes = args.ints(0..last);
            Ok(Value::Array(match args.take_value(last) {
                $(Value::$variant(value) => AnyArray::$variant(Box::new(Array::filled(&sizes, value)?)),)*
                _ => unreachable!("no array holds that"),
            }))
        }

        fn cell(args: &mut Arguments<'_>) -> Result<Value> {
            let indices = args.ints(1..args.len());
            match args.get(0) {
                $(AnyArray::$variant(array) => array.cell(&indices).map(Value::$variant),)*
            }
        }

        fn set(args: &mut Arguments<'_>) -> Result<Value> {
            let last = args.len() - 1;
            let (indices, value) = (args.ints(1..last), args.take_value(last));
            match (args.get_mut(0), value) {
                $((AnyArray::$variant(array), Value::$variant(value)) => array.set(&indices, value).map(Value::from),)*
                _ => unreachable!("checked programs are well typed"),
            }
        }

        fn cell_count(args: &mut Arguments<'_>) -> Result<Value> {
            match args.get(0) {
                $(AnyArray::$variant(array) => Ok(array.cell_count().into()),)*
            }
        }
    };
}

arrays!(Int Bool Char Text Decimal Color Texture);
