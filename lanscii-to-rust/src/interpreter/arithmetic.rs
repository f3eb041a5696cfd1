//! The hot loop: integers, jumps and growing canvases. It is kept small so that its state stays in registers.

use std::ops::{Index, IndexMut};

use lanscii_runtime::support::{Checked, Division, Side};
use lanscii_runtime::{Error, Result};

use super::canvas;
use super::code::{Address, Binary, Instruction};
use crate::ir::{Slot, Value};

/// The slots' integers. Their number is a power of two, so that a mask does for a bounds check.
pub struct Ints<'a>(&'a mut [i32]);

impl<'a> Ints<'a> {
    #[inline(always)]
    pub fn new(ints: &'a mut [i32]) -> Self {
        assert!(!ints.is_empty() && ints.len().is_power_of_two());
        Self(ints)
    }
}

impl Index<Slot> for Ints<'_> {
    type Output = i32;

    #[inline(always)]
    fn index(&self, slot: Slot) -> &i32 {
        &self.0[slot as usize & (self.0.len() - 1)]
    }
}

impl IndexMut<Slot> for Ints<'_> {
    #[inline(always)]
    fn index_mut(&mut self, slot: Slot) -> &mut i32 {
        &mut self.0[slot as usize & (self.0.len() - 1)]
    }
}

/// Returns the address of the first instruction that needs more of the machine, or that is metered
/// once loops have made so many turns.
#[inline(never)]
pub fn run(
    instructions: &[Instruction],
    ints: &mut [i32],
    slots: &mut [Value],
    mut next: usize,
    mut turns: u32,
) -> Result<usize, (Error, usize)> {
    let ints = &mut Ints::new(ints);
    loop {
        let at = next;
        next += 1;
        let mut jump_if = |taken, to: Address| {
            if taken {
                // Keeps this a branch: a conditional move would stall the next fetch.
                std::hint::cold_path();
                next = to as usize;
            }
            Ok(())
        };
        let outcome = match instructions[at] {
            Instruction::Add(operands) => binary(ints, operands, i32::plus),
            Instruction::Sub(operands) => binary(ints, operands, i32::minus),
            Instruction::Mul(operands) => binary(ints, operands, i32::times),
            Instruction::Div(operands) => binary(ints, operands, i32::divided_by),
            Instruction::Rem(operands) => binary(ints, operands, i32::remainder),
            Instruction::FloorDiv(operands) => binary(ints, operands, i32::floor_div),
            Instruction::FloorRem(operands) => binary(ints, operands, i32::floor_rem),
            Instruction::Shift(Binary { to, a, b }) => {
                ints[to] = ints[a] >> b;
                Ok(())
            }
            Instruction::Mask(Binary { to, a, b }) => {
                ints[to] = ints[a] & b as i32;
                Ok(())
            }
            Instruction::Neg(operands) => binary(ints, operands, |a, _| a.negated()),
            Instruction::CopyInt(operands) => binary(ints, operands, |a, _| Ok(a)),
            Instruction::Jump(to) => {
                next = to as usize;
                continue;
            }
            Instruction::Repeat(to) if turns > 0 => {
                turns -= 1;
                next = to as usize;
                continue;
            }
            Instruction::Count { counter, last, to } if turns > 0 => {
                turns -= 1;
                jump_if(count(ints, counter, last), to)
            }
            Instruction::JumpIfLess { a, b, to } => jump_if(ints[a] < ints[b], to),
            Instruction::JumpIfAtMost { a, b, to } => jump_if(ints[a] <= ints[b], to),
            Instruction::JumpIfSame { same, a, b, to } => jump_if((ints[a] == ints[b]) == same, to),
            Instruction::Grow { side, canvas, piece } if turns > 0 => {
                canvas::grow(slots, side, canvas, piece.slot)
            }
            Instruction::GrowByCell { side: Side::Right, canvas, cell } => {
                canvas::grow_by_cell(slots, Side::Right, canvas, cell)
            }
            Instruction::GrowByCell { side, canvas, cell } => {
                canvas::grow_by_cell(slots, side, canvas, cell)
            }
            Instruction::CopyCanvas { to, from } if turns > 0 => {
                canvas::copy(slots, to, from);
                continue;
            }
            Instruction::Swap(a, b) => {
                slots.swap(a as usize, b as usize);
                continue;
            }
            Instruction::Transform(op, slot) if turns > 0 => {
                canvas::transform(op, &mut slots[slot as usize]);
                continue;
            }
            _ => return Ok(at),
        };
        outcome.map_err(|error| (error, at))?;
    }
}

#[inline(always)]
fn binary(
    ints: &mut Ints<'_>,
    Binary { to, a, b }: Binary,
    op: impl Fn(i32, i32) -> Result<i32>,
) -> Result<()> {
    op(ints[a], ints[b]).map(|value| ints[to] = value)
}

#[inline(always)]
pub fn count(ints: &mut Ints<'_>, counter: Slot, last: Slot) -> bool {
    let value = ints[counter];
    let more = value < ints[last];
    if more {
        ints[counter] = value + 1;
    }
    more
}
