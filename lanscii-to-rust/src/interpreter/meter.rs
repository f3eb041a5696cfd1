//! Counting a program's work, so that it can be stopped.

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use lanscii_runtime::support::take_bytes_moved;

use super::code::{Code, Instruction, Invocation};
use crate::ir::{Input, Routine, Rule, Slot, Value, Work};
use crate::source::Span;

const CELLS_PER_STEP: u64 = 64;

/// A larger picture is linked when it is joined, and not copied.
const MAX_UNSHARED_BYTES: u64 = 8 << 10;

#[derive(Clone, Copy, Default)]
pub enum Budget {
    #[default]
    Unlimited,
    /// Another thread has the limits, and is told how far the program is.
    Watched(&'static Progress),
    /// A step is a turn of a loop, a call, or 64 cells or bytes copied, compared or written.
    Steps(u64),
    /// For trying a program out. Every instruction of a turn or a call is a step, and a canvas costs the
    /// cells that are really moved, and not those that are shared.
    Trial(u64),
}

/// What the price of an instruction depends on, besides its operands.
#[derive(Default)]
pub struct Tab {
    /// The bytes that this turn or call has joined on and not paid for. Many small joins add up.
    added: u64,
}

impl Tab {
    /// Returns the steps that are now due.
    fn add(&mut self, bytes: u64) -> u64 {
        let owed = self.added + bytes;
        self.added = owed % CELLS_PER_STEP;
        owed / CELLS_PER_STEP
    }
}

/// The operation that a program has last begun.
#[derive(Default)]
pub struct Progress(AtomicU64);

impl Progress {
    pub fn note(&self, span: Span) {
        self.0.store(u64::from(span.start) << 32 | u64::from(span.end), Relaxed);
    }

    pub fn span(&self) -> Span {
        let both = self.0.load(Relaxed);
        Span { start: (both >> 32) as u32, end: both as u32 }
    }
}

impl Budget {
    pub fn is_metered(self) -> bool {
        matches!(self, Self::Steps(_) | Self::Trial(_))
    }

    /// Pays for some memory, and returns whether that was possible.
    pub fn pay_for(&mut self, bytes: usize) -> bool {
        self.spend(bytes as u64 / CELLS_PER_STEP)
    }

    fn spend(&mut self, steps: u64) -> bool {
        let (Self::Steps(left) | Self::Trial(left)) = self else { return true };
        std::mem::replace(left, left.saturating_sub(steps)) >= steps
    }

    pub fn left(self) -> u64 {
        if let Self::Steps(left) | Self::Trial(left) = self { left } else { u64::MAX }
    }

    /// Pays for the instruction at an address, and returns whether that was possible.
    pub fn pay(
        &mut self,
        tab: &mut Tab,
        code: &Code,
        at: usize,
        slots: &[Value],
        ints: &[i32],
    ) -> bool {
        let is_trial = matches!(self, Self::Trial(_));
        let size = |slot: Slot| bytes(&slots[slot as usize]);
        let moved = if is_trial { take_bytes_moved() / CELLS_PER_STEP } else { 0 };
        let mut run = |instructions: usize| {
            tab.added = 0;
            if is_trial { instructions as u64 + 1 } else { 1 }
        };
        let cost = match &code.instructions[at] {
            Instruction::Repeat(to) | Instruction::Count { to, .. } => run(at - *to as usize),
            #[cfg(feature = "setlan")]
            Instruction::NextElement { to, .. } => run(at.saturating_sub(*to as usize)),
            Instruction::Call(call) => run(code.functions[call.callee.0 as usize].length),
            Instruction::Grow { piece, .. } if is_trial => {
                tab.add(size(piece.slot).min(MAX_UNSHARED_BYTES))
            }
            Instruction::CopyCanvas { .. } if is_trial => 0,
            Instruction::CopyCanvas { from, .. } => size(*from) / CELLS_PER_STEP,
            // The smaller side is copied into the larger.
            Instruction::Grow { canvas, piece, .. } if piece.movable => {
                tab.add(size(*canvas).min(size(piece.slot)))
            }
            Instruction::Grow { piece, .. } => tab.add(size(piece.slot)),
            Instruction::JumpIf { a, b, .. } => size(*a).min(size(*b)) / CELLS_PER_STEP,
            Instruction::Routine(call) if call.callee.writes && is_trial => 0,
            Instruction::Routine(call) if matches!(call.callee.work, Work::Joins) => {
                tab.add(work(call, slots, ints))
            }
            Instruction::Routine(call) => work(call, slots, ints) / CELLS_PER_STEP,
            _ => 0,
        };
        self.spend(cost.saturating_add(moved))
    }
}

/// In bytes.
fn work(call: &Invocation<&Routine>, slots: &[Value], ints: &[i32]) -> u64 {
    const ARRAY_CELL_BYTES: u64 = 16;
    const STYLED_CELL_BYTES: u64 = 12;
    /// One search costs about as much as passing over this many elements.
    const SEARCH: u64 = 24;
    let size = |input: &Input| if input.is_int { 0 } else { bytes(&slots[input.slot as usize]) };
    let all = || call.inputs.iter().map(size).sum::<u64>();
    let smaller = || size(&call.inputs[0]).min(size(&call.inputs[1]));
    match call.callee.work {
        Work::Reads => all(),
        Work::Fixed(bytes) => bytes,
        Work::Joins => smaller(),
        Work::Merges => all().min(SEARCH * smaller()),
        Work::Draws => {
            let (Some(Rule::Sized(asked)), Value::Canvas(own)) =
                (call.callee.rule, &slots[call.inputs[0].slot as usize])
            else {
                unreachable!("only such a routine draws")
            };
            let length = |(asked, own): (Option<usize>, usize)| {
                asked.map_or(own as u64, |index| {
                    ints[call.inputs[index].slot as usize].max(0) as u64
                })
            };
            let depth = own.bytes() / (own.width() * own.height()).max(1);
            let cells = asked.into_iter().zip([own.width(), own.height()]).map(length).product();
            unless_too_large(cells) * depth.max(1) as u64
        }
        Work::Styles | Work::Cells => {
            slots[call.inputs[0].slot as usize].cells() as u64 * STYLED_CELL_BYTES
        }
        Work::Fills => {
            let sizes = call.inputs[..call.inputs.len() - 1].iter();
            let cells = sizes.fold(1, |cells: u64, input| {
                cells.saturating_mul(ints[input.slot as usize].max(0) as u64)
            });
            unless_too_large(cells) * ARRAY_CELL_BYTES
        }
    }
}

/// What is far too large fails before it takes any work.
fn unless_too_large(cells: u64) -> u64 {
    if cells <= lanscii_runtime::MAX_BYTES as u64 { cells } else { 0 }
}

fn bytes(value: &Value) -> u64 {
    match value {
        Value::Canvas(canvas) => canvas.bytes() as u64,
        #[cfg(feature = "translate")]
        Value::Deferred(view) => view.bytes() as u64,
        #[cfg(feature = "setlan")]
        Value::Set(set) => set.size() as u64 * size_of::<i32>() as u64,
        #[cfg(feature = "__lines")]
        Value::Text(text) => text.bytes() as u64,
        _ => 0,
    }
}
