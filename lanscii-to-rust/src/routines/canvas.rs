//! Writing canvases, and laying them out.

use lanscii_runtime::Canvas;
use lanscii_runtime::support::{Grow, height_of, max_of, min_of, width_of};

use crate::ir::Pass::{Borrow, Mutate, Own, Picture, Unchecked};
use crate::ir::Run::{Effect, Pure};
use crate::ir::Spelling::{Console, Function, Method};
use crate::ir::{Arguments, Routine, Rule, Work};

pub static WRITE: Routine = Routine::new(
    Console("show"),
    &[Unchecked],
    Effect(|args, console| Ok(console.show(canvas(args, 0))?.into())),
)
.writing();

pub(super) fn canvas<'a>(args: &'a Arguments<'_>, index: usize) -> &'a Canvas {
    args.get(index)
}

pub(super) fn int(args: &Arguments<'_>, index: usize) -> i32 {
    *args.get(index)
}

macro_rules! small {
    ($($constant:ident = $path:literal $passes:tt $rule:ident: |$args:ident| $value:expr;)*) => {$(
        pub static $constant: Routine = Routine::new(Function($path), &$passes, Pure(|$args| Ok($value.into())))
            .doing(Work::LITTLE)
            .following(Rule::$rule);
    )*};
}

small! {
    WIDTH = "width_of" [Picture] Width: |args| width_of(canvas(args, 0));
    HEIGHT = "height_of" [Picture] Height: |args| height_of(canvas(args, 0));
    MIN = "min_of" [Own] Least: |args| min_of(int(args, 0), int(args, 1));
    MAX = "max_of" [Own] Greatest: |args| max_of(int(args, 0), int(args, 1));
}

// These check the size of a view. Only a rewrite for Rust brings them in.
pub static TRY_WIDTH: Routine =
    Routine { spelling: Function("try_width_of"), params: &[Unchecked], ..WIDTH }.failing();
pub static TRY_HEIGHT: Routine =
    Routine { spelling: Function("try_height_of"), params: &[Unchecked], ..HEIGHT }.failing();

pub static DIGITS: Routine = Routine::new(
    Function("Canvas::digits"),
    &[Own],
    Pure(|args| Ok(Canvas::digits(int(args, 0)).into())),
)
.doing(Work::LITTLE)
.following(Rule::Digits)
.with_view("digits");

/// Methods that take integers, by their indices, and which of those are the width and the height.
macro_rules! sized {
    ($($constant:ident = $name:ident($($index:literal),+) -> $size:expr;)*) => {$(
        pub static $constant: Routine = Routine::new(
            Method(stringify!($name)),
            &[Borrow, Own],
            Pure(|args| Ok(canvas(args, 0).$name($(int(args, $index)),+)?.into())),
        )
        .failing()
        .doing(Work::Draws)
        .following(Rule::Sized($size))
        .with_view(stringify!($name));
    )*};
}

sized! {
    TILE = tiled(1, 2) -> [Some(1), Some(2)];
    CROP = crop(1, 2, 3, 4) -> [Some(3), Some(4)];
    LEFT = left(1) -> [Some(1), None];
    CENTER = center(1) -> [Some(1), None];
    RIGHT = right(1) -> [Some(1), None];
    TOP = top(1) -> [None, Some(1)];
    MIDDLE = middle(1) -> [None, Some(1)];
    BOTTOM = bottom(1) -> [None, Some(1)];
    LEFT_IN = left_in(1, 2) -> [Some(1), Some(2)];
    CENTER_IN = center_in(1, 2) -> [Some(1), Some(2)];
    RIGHT_IN = right_in(1, 2) -> [Some(1), Some(2)];
    TOP_IN = top_in(1, 2) -> [Some(1), Some(2)];
    MIDDLE_IN = middle_in(1, 2) -> [Some(1), Some(2)];
    BOTTOM_IN = bottom_in(1, 2) -> [Some(1), Some(2)];
}

pub static SETTLE: Routine = Routine::new(
    Method("settle"),
    &[Mutate],
    Pure(|args| {
        args.get_mut::<Canvas>(0).settle();
        Ok(().into())
    }),
);

pub static MIRROR: Routine =
    Routine::new(Method("mirror"), &[Borrow], Pure(|args| Ok(canvas(args, 0).mirror().into())))
        .following(Rule::Like(0))
        .with_view("mirror");

pub static FLIP: Routine =
    Routine::new(Method("flip"), &[Borrow], Pure(|args| Ok(canvas(args, 0).flip().into())))
        .following(Rule::Like(0))
        .with_view("flip");

/// What these make depends on each cell, so they are drawn at once and have no view.
macro_rules! rearranging {
    ($($constant:ident = $name:ident;)*) => {$(
        pub static $constant: Routine =
            Routine::new(Method(stringify!($name)), &[Borrow], Pure(|args| Ok(canvas(args, 0).$name().into())))
                .doing(Work::Cells)
                .following(Rule::Like(0));
    )*};
}

rearranging! {
    ROWS_LEFT = rows_left;
    ROWS_CENTER = rows_center;
    ROWS_RIGHT = rows_right;
    CONNECT = connect;
}

pub static WRAP: Routine = Routine::new(
    Method("wrap"),
    &[Borrow, Own],
    Pure(|args| Ok(canvas(args, 0).wrap(int(args, 1))?.into())),
)
.failing()
.doing(Work::Cells)
.following(Rule::Wrapped);

pub static SHORTEN: Routine = Routine::new(
    Method("shorten"),
    &[Borrow, Own],
    Pure(|args| Ok(canvas(args, 0).shorten(int(args, 1))?.into())),
)
.failing()
.doing(Work::Cells)
.following(Rule::Sized([Some(1), None]));

pub static FRAME: Routine =
    Routine::new(Method("frame"), &[Own], Pure(|args| Ok(args.take::<Canvas>(0).frame()?.into())))
        .failing()
        .following(Rule::Framed)
        .with_view("frame");

pub static FRAME_WITH: Routine = Routine::new(
    Method("frame_with"),
    &[Own, Picture],
    Pure(|args| Ok(args.take::<Canvas>(0).frame_with(canvas(args, 1))?.into())),
)
.failing()
.following(Rule::Framed)
.with_view("frame_with");

macro_rules! putting {
    ($($constant:ident = $value:ident, or in place $method:ident;)*) => {$(
        pub static $constant: Routine = Routine::new(
            Function(concat!("Canvas::", stringify!($value))),
            &[Picture, Own],
            Pure(|args| {
                let back = args.take(1);
                Ok(Canvas::$value(canvas(args, 0), back, int(args, 2), int(args, 3)).into())
            }),
        )
        .following(Rule::Like(1))
        .with_view(concat!(stringify!($value), "_on"))
        .with_in_place(&Routine::new(
            Method(stringify!($method)),
            &[Mutate, Picture, Own],
            Pure(|args| {
                args.update(|back: &mut Canvas, args| {
                    back.$method(canvas(args, 1), int(args, 2), int(args, 3));
                    Ok(())
                })
            }),
        )
        .doing(Work::Joins));
    )*};
}

putting! {
    PASTE = pasted, or in place paste;
    OVERLAY = overlaid, or in place overlay;
}
