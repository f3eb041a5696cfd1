//! Colours and effects.

use lanscii_runtime::support::{palette, rgb};

use super::canvas::{canvas, int};
use crate::ir::Pass::{Borrow, Own, Picture};
use crate::ir::Run::Pure;
use crate::ir::Spelling::{Constant, Function, Method};
use crate::ir::{Routine, Rule, Work};

macro_rules! styling {
    ($($constant:ident = $name:ident($($pass:ident: $read:ident)?);)*) => {$(
        pub static $constant: Routine = Routine::new(
            Method(stringify!($name)),
            &[Borrow, $($pass)?],
            Pure(|args| Ok(canvas(args, 0).$name($($read(args, 1))?).into())),
        )
        .doing(Work::Styles)
        .following(Rule::Like(0))
        .with_view(stringify!($name));
    )*};
}

styling! {
    COLOR = color(Own: int);
    BACKGROUND = background(Own: int);
    TINT = tint(Picture: canvas);
    BOLD = bold();
    DIM = dim();
    ITALIC = italic();
    UNDERLINE = underline();
    INVERSE = inverse();
    STRIKE = strike();
    PLAIN = plain();
}

pub static RGB: Routine = Routine::new(
    Function("rgb"),
    &[Own],
    Pure(|args| Ok(rgb(int(args, 0), int(args, 1), int(args, 2)).into())),
)
.doing(Work::LITTLE);

macro_rules! named {
    ($($name:literal $constant:ident)*) => {
        [$(($name, Routine::new(Constant(concat!("palette::", stringify!($constant))), &[], Pure(|_| Ok(palette::$constant.into()))))),*]
    };
}

/// The colours that have a name.
pub static NAMED: [(&str, Routine); 8] = named!("black" BLACK "red" RED "green" GREEN "yellow" YELLOW "blue" BLUE "magenta" MAGENTA "cyan" CYAN "white" WHITE);
