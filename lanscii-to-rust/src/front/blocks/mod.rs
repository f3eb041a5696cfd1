//! The syntax tree and checker of the languages made of blocks that declare their variables:
//! Lanscii, ASGARD and Setlan. They differ here only by a [`Dialect`].

mod calls;
mod checker;
pub mod grammar;
mod inputs;
mod operators;
#[cfg(feature = "__ide")]
mod outline;
pub mod sequence;
#[cfg(feature = "setlan")]
mod sets;
pub mod tree;
mod values;

#[cfg(feature = "asgard")]
pub mod asgard;
pub mod lanscii;
#[cfg(feature = "setlan")]
pub mod setlan;

pub use calls::BuiltIn;
pub use checker::check;
pub use operators::{Operator, canvas_operators};

use super::shared::signature::TypeNames;
use crate::ir::{CanvasOp, Routine, Type, Value};
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct Dialect {
    pub type_names: TypeNames,
    /// Those that only this dialect has, or spells its own way.
    pub operators: &'static [Operator],
    pub functions: &'static [BuiltIn],
    /// Integers that have a name, unless a program hides it.
    pub constants: &'static [(&'static str, Routine)],
    /// What `$` does to a canvas, in order.
    pub rotation: &'static [CanvasOp],
    /// The value that a variable starts with, if it has one.
    pub initial_value: fn(Type) -> Option<Value>,
    /// Whether a counted loop may go without a counter, which makes an unused one worth a warning.
    pub optional_counters: bool,
    /// How it spells an assignment, and the empty canvas.
    pub start: (&'static str, &'static str),
    /// Where declarations with sigils go, if the language has those.
    pub first_brace: Option<Span>,
    pub terms: Terms,
}

/// How a drawn syntax tree names the instructions.
#[derive(Clone, Copy)]
pub struct Terms {
    pub block: &'static str,
    /// The whole, and its two branches.
    pub choice: [&'static str; 3],
    pub repetition: &'static str,
    /// The whole, and its bounds.
    pub count: [&'static str; 2],
    pub body: &'static str,
}

impl Dialect {
    pub fn new(type_names: TypeNames, operators: &'static [Operator]) -> Self {
        Self {
            type_names,
            operators,
            functions: &[],
            constants: &[],
            rotation: &[],
            initial_value: |_| None,
            optional_counters: true,
            start: ("=", "#"),
            first_brace: None,
            terms: Terms {
                block: "{ }",
                choice: ["( ? : )", "?", ":"],
                repetition: "[ | ]",
                count: ["[ .. | ]", ".."],
                body: "|",
            },
        }
    }
}
