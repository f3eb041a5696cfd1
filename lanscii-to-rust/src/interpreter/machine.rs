//! The loop that executes instructions.

use lanscii_runtime::support::{Checked, Console, Floor, assigned};
use lanscii_runtime::{Error, Result};

use super::code::{Address, Binary, Code, Input, Instruction, Invocation, Slot};
use super::{Arguments, World};
use crate::ir::{Comparison, FunctionId, Run, Value};
use crate::source::Span;

const CELLS_PER_STEP: usize = 64;

#[derive(Clone, Copy, Default)]
pub struct Limits {
    pub steps: Option<u64>,
}

pub enum Stop {
    Fault(Error, Span),
    OutOfSteps(Span),
}

pub struct Machine<'a> {
    code: &'a Code,
    slots: Vec<Value>,
    next: usize,
    steps_left: Option<u64>,
    calls: Vec<ActiveCall<'a>>,
    /// The slots put aside by recursive calls.
    saved: Vec<Value>,
    /// For each active `Try`, its handler and the number of calls that were active.
    handlers: Vec<(Address, usize)>,
}

struct ActiveCall<'a> {
    invocation: &'a Invocation<FunctionId>,
    resume: usize,
}

impl<'a> Machine<'a> {
    pub fn new(code: &'a Code, limits: Limits) -> Self {
        let (calls, saved, handlers) = Default::default();
        Self {
            code,
            slots: code.slots.clone(),
            next: 0,
            steps_left: limits.steps,
            calls,
            saved,
            handlers,
        }
    }

    pub fn run(&mut self, console: &mut Console<'_>) -> Result<(), Stop> {
        let world = &mut World { console };
        loop {
            match (self.execute(world), self.handlers.pop()) {
                (Err(Stop::Fault(error, _)), Some((handler, calls))) if !error.is_closed_pipe() => {
                    while self.calls.len() > calls {
                        self.leave_call();
                    }
                    self.next = handler as usize;
                }
                (outcome, _) => return outcome,
            }
        }
    }

    fn execute(&mut self, world: &mut World<'_, '_>) -> Result<(), Stop> {
        loop {
            let (code, metered) = (self.code, self.steps_left.is_some());
            let at = run_arithmetic(&code.instructions, &mut self.slots, self.next, metered)
                .map_err(|(error, at)| Stop::Fault(error, code.spans[at]))?;
            let (instruction, span) = (&code.instructions[at], code.spans[at]);
            self.next = at + 1;
            if let Some(left) = self.steps_left {
                self.steps_left =
                    Some(left.checked_sub(self.cost(instruction)).ok_or(Stop::OutOfSteps(span))?);
            }
            match instruction {
                Instruction::Draw { to, drawing } => {
                    let canvas = drawing
                        .draw(&mut self.slots)
                        .map_err(|(error, span)| Stop::Fault(error, span))?;
                    self.slots[*to as usize] = canvas.into();
                }
                Instruction::Return(_) if self.calls.is_empty() => return Ok(()),
                _ => self.step(instruction, world).map_err(|error| Stop::Fault(error, span))?,
            }
        }
    }

    fn step(&mut self, instruction: &'a Instruction, world: &mut World<'_, '_>) -> Result<()> {
        let slots = &mut self.slots[..];
        match *instruction {
            Instruction::Copy { to, from } => slots[to as usize] = from.fetch(slots),
            Instruction::Unset(slot) => slots[slot as usize] = Value::Unset,
            Instruction::Check(slot, ref name) => {
                assigned(
                    Some(&slots[slot as usize]).filter(|value| !matches!(value, Value::Unset)),
                    name,
                )?;
            }
            Instruction::Repeat(to) => self.next = to as usize,
            Instruction::Count { counter, last, to } => {
                if count(slots, counter, last) {
                    self.next = to as usize;
                }
            }
            Instruction::JumpIf { comparison, a, b, to } => {
                if compare(comparison, &slots[a as usize], &slots[b as usize]) {
                    self.next = to as usize;
                }
            }
            Instruction::Routine(ref invocation) => {
                let arguments = &mut Arguments { slots, inputs: &invocation.inputs };
                slots[invocation.to as usize] = match invocation.callee.run {
                    Run::Pure(run) => run(arguments)?,
                    Run::Effect(run) => run(arguments, world)?,
                };
            }
            Instruction::Call(ref invocation) => self.enter_call(invocation)?,
            Instruction::Return(value) => {
                let value = value.map(|value| value.fetch(slots)).unwrap_or_default();
                let to = self.leave_call();
                self.slots[to as usize] = value;
            }
            Instruction::Try(handler) => self.handlers.push((handler, self.calls.len())),
            Instruction::EndTry => _ = self.handlers.pop(),
            _ => unreachable!("`execute` and `run_arithmetic` have the rest"),
        }
        Ok(())
    }

    fn enter_call(&mut self, invocation: &'a Invocation<FunctionId>) -> Result<()> {
        let entry = &self.code.functions[invocation.callee.0 as usize];
        // The arguments wait on `saved`, because they may lie in the slots that are put aside.
        let base = self.saved.len();
        self.saved.extend(invocation.inputs.iter().map(|input| input.fetch(&mut self.slots)));
        let kept = entry.saved.iter().flatten();
        self.saved.extend(kept.map(|&slot| std::mem::take(&mut self.slots[slot as usize])));
        for (&param, value) in
            entry.params.iter().zip(self.saved.drain(base..base + entry.params.len()))
        {
            self.slots[param as usize] = value;
        }
        self.calls.push(ActiveCall { invocation, resume: self.next });
        self.next = entry.address as usize;
        Ok(())
    }

    /// Returns the slot for the result.
    fn leave_call(&mut self) -> Slot {
        let ActiveCall { invocation, resume } = self.calls.pop().expect("a call is active");
        if let Some(slots) = &self.code.functions[invocation.callee.0 as usize].saved {
            for (&slot, value) in
                slots.iter().zip(self.saved.drain(self.saved.len() - slots.len()..))
            {
                self.slots[slot as usize] = value;
            }
        }
        self.next = resume;
        invocation.to
    }

    /// Canvases count too, or a loop of few but huge steps would never be stopped.
    fn cost(&self, instruction: &Instruction) -> u64 {
        let steps = |slot: Slot| match &self.slots[slot as usize] {
            Value::Canvas(canvas) => (canvas.width() * canvas.height() / CELLS_PER_STEP) as u64,
            _ => 0,
        };
        let copied = |input: Input| if input.movable { 0 } else { steps(input.slot) };
        match instruction {
            Instruction::Repeat(_) | Instruction::Count { .. } => 1,
            Instruction::Copy { from, .. } => copied(*from),
            Instruction::JumpIf { a, b, .. } => steps(*a).min(steps(*b)),
            Instruction::Draw { drawing, .. } => {
                // The largest moved canvas grows in place; the others are copied into it.
                let all: u64 = drawing.inputs().map(|input| steps(input.slot)).sum();
                all - drawing
                    .inputs()
                    .map(|input| steps(input.slot) - copied(input))
                    .max()
                    .unwrap_or(0)
            }
            Instruction::Routine(invocation) => {
                let read = invocation.inputs.iter().skip(invocation.callee.mutates().into());
                read.map(|input| steps(input.slot)).sum()
            }
            _ => 0,
        }
    }
}

/// The hot loop, kept small so that its state stays in registers. It returns the address of the
/// first instruction that needs more of the machine.
#[inline(never)]
fn run_arithmetic(
    instructions: &[Instruction],
    slots: &mut [Value],
    mut next: usize,
    metered: bool,
) -> Result<usize, (Error, usize)> {
    loop {
        let at = next;
        next += 1;
        let outcome = match instructions[at] {
            Instruction::Add(operands) => binary(slots, operands, i32::plus),
            Instruction::Sub(operands) => binary(slots, operands, i32::minus),
            Instruction::Mul(operands) => binary(slots, operands, i32::times),
            Instruction::Div(operands) => binary(slots, operands, i32::divided_by),
            Instruction::Rem(operands) => binary(slots, operands, i32::remainder),
            Instruction::FloorDiv(operands) => binary(slots, operands, i32::floor_div),
            Instruction::FloorRem(operands) => binary(slots, operands, i32::floor_rem),
            Instruction::Neg { to, a } => {
                i32::negated(int_at(slots, a)).map(|value| set_int(slots, to, value))
            }
            Instruction::CopyInt { to, from } => {
                set_int(slots, to, int_at(slots, from));
                continue;
            }
            ref jump => {
                let (taken, to) = match *jump {
                    Instruction::Jump(to) => (true, to),
                    Instruction::Repeat(to) if !metered => (true, to),
                    Instruction::Count { counter, last, to } if !metered => {
                        (count(slots, counter, last), to)
                    }
                    Instruction::JumpIfInts { comparison, a, b, to } => {
                        (holds(comparison, &int_at(slots, a), &int_at(slots, b)), to)
                    }
                    _ => return Ok(at),
                };
                if taken {
                    next = to as usize;
                } else {
                    // Keeps this a branch: a conditional move would stall the next fetch.
                    std::hint::cold_path();
                }
                continue;
            }
        };
        outcome.map_err(|error| (error, at))?;
    }
}

#[inline(always)]
fn binary(
    slots: &mut [Value],
    Binary { to, a, b }: Binary,
    op: impl Fn(i32, i32) -> Result<i32>,
) -> Result<()> {
    op(int_at(slots, a), int_at(slots, b)).map(|value| set_int(slots, to, value))
}

#[inline(always)]
fn count(slots: &mut [Value], counter: Slot, last: Slot) -> bool {
    let value = int_at(slots, counter);
    let more = value < int_at(slots, last);
    if more {
        set_int(slots, counter, value + 1);
    }
    more
}

#[inline(always)]
fn int_at(slots: &[Value], slot: Slot) -> i32 {
    match slots[slot as usize] {
        Value::Int(value) => value,
        _ => unreachable!("checked programs are well typed"),
    }
}

#[inline(always)]
fn set_int(slots: &mut [Value], slot: Slot, value: i32) {
    match &mut slots[slot as usize] {
        Value::Int(old) => *old = value,
        other => *other = Value::Int(value),
    }
}

pub fn compare(comparison: Comparison, a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Int(a), Value::Int(b)) => holds(comparison, a, b),
        _ => (a == b) == (comparison == Comparison::Equal),
    }
}

#[inline(always)]
fn holds<T: PartialOrd>(comparison: Comparison, a: &T, b: &T) -> bool {
    match comparison {
        Comparison::Equal => a == b,
        Comparison::NotEqual => a != b,
        Comparison::Less => a < b,
        Comparison::LessOrEqual => a <= b,
        Comparison::Greater => a > b,
        Comparison::GreaterOrEqual => a >= b,
    }
}
