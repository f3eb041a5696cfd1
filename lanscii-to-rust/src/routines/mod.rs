//! The runtime's functions, by the kind of value that they work on.

/// Describes plain routines by their Rust signatures. The one name is both what generated code
/// spells and what the interpreter calls, so the two cannot drift apart. A `?` marks one that fails,
/// `-> String` one that gives that, and `=> work` one that does not just read its arguments.
macro_rules! routines {
    ($($constant:ident = $kind:ident $name:ident($($params:tt)*) $(? $($fails:ident)?)? $(-> $string:ident)? $(=> $work:expr)?;)*) => {$(
        pub static $constant: $crate::ir::Routine = $crate::ir::Routine {
            gives_string: !stringify!($($string)?).is_empty(),
            work: [$($work,)? $crate::ir::Work::Reads][0],
            ..routines!(@params $kind $name [$(? $($fails)?)?] args [] [] [0] $($params)*)
        };
    )*};

    (@params $kind:ident $name:ident $fails:tt $args:ident [$($pass:ident)*] [$($value:expr,)*] [$index:expr] &$ty:ty $(, $($rest:tt)*)?) => {
        routines!(@params $kind $name $fails $args [$($pass)* Borrow] [$($value,)* $args.get::<$ty>($index),] [$index + 1] $($($rest)*)?)
    };
    (@params $kind:ident $name:ident $fails:tt $args:ident [$($pass:ident)*] [$($value:expr,)*] [$index:expr] $ty:ty $(, $($rest:tt)*)?) => {
        routines!(@params $kind $name $fails $args [$($pass)* Own] [$($value,)* *$args.get::<$ty>($index),] [$index + 1] $($($rest)*)?)
    };
    (@params $kind:ident $name:ident [$($question:tt)?] $args:ident [$($pass:ident)*] $values:tt $index:tt) => {
        $crate::ir::Routine {
            fails: !stringify!($($question)?).is_empty(),
            ..routines!(@call $kind $name [$($question)?] $args &[$($crate::ir::Pass::$pass),*], $values)
        }
    };

    (@call method $name:ident [$($question:tt)?] $args:ident $passes:expr, [$receiver:expr, $($value:expr,)*]) => {
        $crate::ir::Routine::new(
            $crate::ir::Spelling::Method(stringify!($name)),
            $passes,
            $crate::ir::Run::Pure(|$args| Ok($receiver.$name($($value),*)$($question)?.into())),
        )
    };
    (@call function $name:ident [$($question:tt)?] $args:ident $passes:expr, [$($value:expr,)*]) => {
        $crate::ir::Routine::new(
            $crate::ir::Spelling::Function(stringify!($name)),
            $passes,
            $crate::ir::Run::Pure(|$args| Ok(lanscii_runtime::support::$name($($value),*)$($question)?.into())),
        )
    };
    (@call console $name:ident [$($question:tt)?] $args:ident $passes:expr, [$($value:expr,)*]) => {
        $crate::ir::Routine::new(
            $crate::ir::Spelling::Console(stringify!($name)),
            $passes,
            $crate::ir::Run::Effect(|#[allow(unused_variables)] $args, console| Ok(console.$name($($value),*)$($question)?.into())),
        )
    };
}

#[cfg(feature = "dibujar")]
pub mod array;
pub mod canvas;
#[cfg(feature = "dibujar")]
pub mod decimal;
#[cfg(feature = "translate")]
pub mod deferred;
pub mod input;
#[cfg(feature = "dibujar")]
pub mod library;
#[cfg(feature = "__print")]
pub mod print;
#[cfg(feature = "luma")]
pub mod real;
#[cfg(feature = "setlan")]
pub mod set;
pub mod style;
#[cfg(feature = "__lines")]
pub mod text;
