//! The interpreter's instructions.
//!
//! Every variable, temporary and constant has one fixed slot. A recursive call puts the slots
//! of its function aside and restores them afterward.

use lanscii_runtime::Cell;
use lanscii_runtime::support::Side;

use crate::ir::{CanvasOp, Comparison, FunctionId, Input, Routine, Slot, Value};
use crate::source::Span;

/// The index of an instruction.
pub type Address = u32;

pub struct Code {
    pub instructions: Vec<Instruction>,
    /// Where each instruction's failure is reported.
    pub spans: Vec<Span>,
    /// The first values of the slots.
    pub slots: Vec<Value>,
    pub functions: Vec<Entry>,
}

#[derive(Default)]
pub struct Entry {
    pub address: Address,
    /// In instructions.
    pub length: usize,
    pub params: Vec<Slot>,
    /// The slots that a call must put aside: `None` unless the function is recursive.
    pub saved: Option<Vec<Slot>>,
}

#[derive(Clone, Copy)]
pub struct Binary {
    pub to: Slot,
    pub a: Slot,
    pub b: Slot,
}

pub struct Invocation<Callee> {
    pub callee: Callee,
    pub inputs: Vec<Input>,
    pub to: Slot,
}

#[repr(u8)]
pub enum Instruction {
    Add(Binary),
    Sub(Binary),
    Mul(Binary),
    Div(Binary),
    Rem(Binary),
    FloorDiv(Binary),
    FloorRem(Binary),
    /// `FloorDiv` by a constant power of two, with the exponent in place of slot `b`.
    Shift(Binary),
    /// `FloorRem` by such a constant, with one less than it in place of slot `b`.
    Mask(Binary),
    /// This and `CopyInt` ignore `b`.
    Neg(Binary),
    CopyInt(Binary),
    Copy {
        to: Slot,
        from: Input,
    },
    Unset(Slot),
    /// Fails if the named variable has no value.
    Check(Slot, Box<str>),
    Jump(Address),
    /// The jump at the end of a loop, which counts as a step.
    Repeat(Address),
    /// These three are for integers, and `JumpIf` for any other type.
    JumpIfLess {
        a: Slot,
        b: Slot,
        to: Address,
    },
    JumpIfAtMost {
        a: Slot,
        b: Slot,
        to: Address,
    },
    JumpIfSame {
        same: bool,
        a: Slot,
        b: Slot,
        to: Address,
    },
    JumpIf {
        comparison: Comparison,
        a: Slot,
        b: Slot,
        to: Address,
    },
    /// Increments the counter and repeats, unless it has reached `last`.
    Count {
        counter: Slot,
        last: Slot,
        to: Address,
    },
    /// Puts the set's first element in `counter`, or the one after it, and jumps if there is one.
    #[cfg(feature = "setlan")]
    NextElement {
        first: bool,
        descending: bool,
        counter: Slot,
        set: Slot,
        to: Address,
    },
    /// Adds the canvas in `piece` to that in `canvas`.
    Grow {
        side: Side,
        canvas: Slot,
        piece: Input,
    },
    /// `Grow` by a constant of one cell.
    GrowByCell {
        side: Side,
        canvas: Slot,
        cell: Cell,
    },
    /// Transposes or turns a canvas where it is.
    Transform(CanvasOp, Slot),
    CopyCanvas {
        to: Slot,
        from: Slot,
    },
    /// Moves a canvas, and leaves the memory of the one that it replaces to be used again.
    Swap(Slot, Slot),
    Routine(Box<Invocation<&'static Routine>>),
    Call(Box<Invocation<FunctionId>>),
    Return(Option<Input>),
    /// From here to the matching `EndTry`, a failure jumps to the address.
    Try(Address),
    EndTry,
}
