//! The hot loop: integers and jumps. It is kept small so that its state stays in registers.

use lanscii_runtime::support::{Checked, Division};
use lanscii_runtime::{Error, Result};

use super::code::{Address, Binary, Instruction, Slot};

/// Returns the address of the first instruction that needs more of the machine.
#[inline(never)]
pub fn run(
    instructions: &[Instruction],
    ints: &mut [i32],
    mut next: usize,
    metered: bool,
) -> Result<usize, (Error, usize)> {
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
                ints[to as usize] = ints[a as usize] >> b;
                Ok(())
            }
            Instruction::Neg(operands) => binary(ints, operands, |a, _| a.negated()),
            Instruction::CopyInt(operands) => binary(ints, operands, |a, _| Ok(a)),
            Instruction::Jump(to) => {
                next = to as usize;
                continue;
            }
            Instruction::Repeat(to) if !metered => {
                next = to as usize;
                continue;
            }
            Instruction::Count { counter, last, to } if !metered => {
                jump_if(count(ints, counter, last), to)
            }
            Instruction::JumpIfLess { a, b, to } => {
                jump_if(ints[a as usize] < ints[b as usize], to)
            }
            Instruction::JumpIfAtMost { a, b, to } => {
                jump_if(ints[a as usize] <= ints[b as usize], to)
            }
            Instruction::JumpIfSame { same, a, b, to } => {
                jump_if((ints[a as usize] == ints[b as usize]) == same, to)
            }
            _ => return Ok(at),
        };
        outcome.map_err(|error| (error, at))?;
    }
}

#[inline(always)]
fn binary(
    ints: &mut [i32],
    Binary { to, a, b }: Binary,
    op: impl Fn(i32, i32) -> Result<i32>,
) -> Result<()> {
    op(ints[a as usize], ints[b as usize]).map(|value| ints[to as usize] = value)
}

#[inline(always)]
pub fn count(ints: &mut [i32], counter: Slot, last: Slot) -> bool {
    let value = ints[counter as usize];
    let more = value < ints[last as usize];
    if more {
        ints[counter as usize] = value + 1;
    }
    more
}
