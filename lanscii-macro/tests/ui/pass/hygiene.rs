#![forbid(unsafe_code, unused)]
#![allow(non_upper_case_globals, non_snake_case)]

use lanscii_macro::lanscii;

mod reexport {
    pub use lanscii_runtime as art;
}
use reexport::art as renamed;

struct Result;
struct Option;
struct Vec;
struct Canvas;
const row: u8 = 0;
fn Ok() {}
fn Some() {}
fn run() -> i32 {
    2
}

macro_rules! repeated {
    ($runtime:path, $name:ident, $count:expr, $($cell:tt)*) => {
        lanscii! {
            #![crate = $runtime]
            use %n = run();
            @$name row | $name = #; [1 .. $count * n | $name = $name ~ $($cell)*; row = $name]; write row
        }
    };
}

macro_rules! through_own_crate {
    () => {
        lanscii!(#![crate = $crate::reexport::art] "{ write </> }")
    };
}

mod with_a_rival_trait {
    trait Rival: Sized {
        fn plus(self, _: Self) -> Self {
            self
        }
    }
    impl Rival for i32 {}

    pub fn check() {
        let program = lanscii_macro::lanscii! { use %n = 1.plus(5); (n + 1 = 2 ? write </>) };
        assert_eq!(program.render().unwrap(), "/\n");
    }
}

fn main() {
    let _ = (Result, Option, Vec, Canvas, row, Ok(), Some());
    let (n, console) = ("mine", 1);
    let plain = lanscii! { use %count = console; %n @row | n = count; [1 .. n | row = <|>]; write row };
    assert_eq!((plain.render().unwrap().as_str(), n), ("|\n", "mine"));
    assert_eq!(repeated!(renamed, line, 1 + 1, <_>).render().unwrap(), "____\n");
    assert_eq!(repeated!(reexport::art, line, 1, </>).render().unwrap(), "//\n");
    assert_eq!(through_own_crate!().render().unwrap(), "/\n");
    with_a_rival_trait::check();
}
