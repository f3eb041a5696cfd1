//! Sets of integers.

use lanscii_runtime::support::{Each, Member, Set};

use crate::ir::Pass::{Borrow, Either, Item, Mutate, Own};
use crate::ir::Run::Pure;
use crate::ir::Spelling::{Function, Method};
use crate::ir::{Routine, Work};

pub static OF: Routine = Routine::new(
    Function("Set::of"),
    &[Item],
    Pure(|args| Ok(Set::of(&args.ints(0..args.len())).into())),
);

routines! {
    SIZE = method size(&Set) => Work::LITTLE;
    LEAST = method least(&Set)? => Work::LITTLE;
    GREATEST = method greatest(&Set)? => Work::LITTLE;
    BELONGS_TO = method belongs_to(i32, &Set) => Work::LITTLE;
    INTERSECTION = method intersection(&Set, &Set) => Work::Merges;
    PLUS_EACH = method plus_each(i32, &Set)?;
    MINUS_EACH = method minus_each(i32, &Set)?;
    TIMES_EACH = method times_each(i32, &Set)?;
    FLOOR_DIV_EACH = method floor_div_each(i32, &Set)?;
    FLOOR_REM_EACH = method floor_rem_each(i32, &Set)?;
    EACH_PLUS = method each_plus(&Set, i32)?;
    EACH_MINUS = method each_minus(&Set, i32)?;
    EACH_TIMES = method each_times(&Set, i32)?;
    EACH_FLOOR_DIV = method each_floor_div(&Set, i32)?;
    EACH_FLOOR_REM = method each_floor_rem(&Set, i32)?;
}

pub static UNION: Routine = Routine::new(
    Method("union"),
    &[Own, Either],
    Pure(|args| Ok(args.take::<Set>(0).union(args.lend::<Set>(1))?.into())),
)
.failing()
.with_in_place(&INSERT_ALL)
.with_single_item(&WITH)
.doing(Work::Merges);

static INSERT_ALL: Routine = Routine::new(
    Method("insert_all"),
    &[Mutate, Either],
    Pure(|args| args.update(|set: &mut Set, args| set.insert_all(args.lend::<Set>(1)))),
)
.failing()
.doing(Work::Merges);

static WITH: Routine = Routine::new(
    Method("with"),
    &[Own, Own],
    Pure(|args| Ok(args.take::<Set>(0).with(*args.get(1))?.into())),
)
.failing()
.with_in_place(&INSERT)
.doing(Work::LITTLE);

static INSERT: Routine = Routine::new(
    Method("insert"),
    &[Mutate, Own],
    Pure(|args| args.update(|set: &mut Set, args| set.insert(*args.get(1)))),
)
.failing()
.doing(Work::LITTLE);

pub static DIFFERENCE: Routine = Routine::new(
    Method("difference"),
    &[Own, Borrow],
    Pure(|args| Ok(args.take::<Set>(0).difference(args.get(1)).into())),
)
.with_in_place(&REMOVE_ALL)
.with_single_item(&WITHOUT)
.doing(Work::Merges);

static REMOVE_ALL: Routine = Routine::new(
    Method("remove_all"),
    &[Mutate, Borrow],
    Pure(|args| {
        args.update(|set: &mut Set, args| {
            set.remove_all(args.get(1));
            Ok(())
        })
    }),
)
.doing(Work::Merges);

static WITHOUT: Routine = Routine::new(
    Method("without"),
    &[Own, Own],
    Pure(|args| Ok(args.take::<Set>(0).without(*args.get(1)).into())),
)
.with_in_place(&REMOVE)
.doing(Work::LITTLE);

static REMOVE: Routine = Routine::new(
    Method("remove"),
    &[Mutate, Own],
    Pure(|args| {
        args.update(|set: &mut Set, args| {
            set.remove(*args.get(1));
            Ok(())
        })
    }),
)
.doing(Work::LITTLE);
