//! The loop that executes instructions.

use lanscii_runtime::support::{Console, Depth, assigned};
use lanscii_runtime::{Error, Result};

use super::code::{Address, Code, Instruction, Invocation};
use super::meter::{Budget, Tab};
use super::pace::{Pace, TURNS_PER_TICK};
use super::{arithmetic, canvas};
use crate::ir::{Arguments, Comparison, FunctionId, Input, Run, Slot, Typed, Value};
use crate::source::Span;

pub enum Stop {
    Fault(Error, Span),
    OutOfSteps(Span),
    /// There is no console. It can go on once the slot has a value.
    Asks(Slot, Span),
}

pub struct Machine<'a> {
    code: &'a Code,
    slots: Vec<Value>,
    /// The true value of each slot that holds an integer, where no tag needs testing.
    ints: Vec<i32>,
    next: usize,
    pub budget: Budget,
    tab: Tab,
    calls: Vec<ActiveCall<'a>>,
    /// Empty between calls, and kept for its capacity.
    arguments: Vec<Value>,
    /// The slots put aside by recursive calls.
    saved: Vec<(Value, i32)>,
    /// The most that there have been, since their memory is used again.
    paid_saves: usize,
    pace: Pace,
    /// For each active `Try`, its handler and the number of calls that were active.
    handlers: Vec<(Address, usize)>,
    /// In a trial, whether each instruction has joined two canvases with cells.
    pub fitted: Vec<bool>,
}

struct ActiveCall<'a> {
    invocation: &'a Invocation<FunctionId>,
    resume: usize,
    depth: Depth,
}

impl<'a> Machine<'a> {
    pub fn new(code: &'a Code, budget: Budget) -> Self {
        let mut ints: Vec<_> =
            code.slots.iter().map(|value| i32::peek(value).map_or(0, |int| *int)).collect();
        ints.resize(ints.len().next_power_of_two(), 0);
        let (calls, arguments, saved, handlers, fitted) = Default::default();
        Self {
            code,
            slots: code.slots.clone(),
            ints,
            next: 0,
            budget,
            tab: Tab::default(),
            fitted,
            calls,
            arguments,
            saved,
            paid_saves: 0,
            pace: Pace::default(),
            handlers,
        }
    }

    pub fn run(&mut self, mut console: Option<&mut Console<'_>>) -> Result<(), Stop> {
        loop {
            match self.execute(console.as_deref_mut()) {
                Err(Stop::Fault(error, _))
                    if !error.is_final()
                        && let Some((handler, calls)) = self.handlers.pop() =>
                {
                    while self.calls.len() > calls {
                        self.leave_call();
                    }
                    self.next = handler as usize;
                }
                outcome => return outcome,
            }
        }
    }

    fn execute(&mut self, mut console: Option<&mut Console<'_>>) -> Result<(), Stop> {
        loop {
            let (code, metered) = (self.code, self.budget.is_metered());
            let at = arithmetic::run(
                &code.instructions,
                &mut self.ints,
                &mut self.slots,
                self.next,
                if metered { 0 } else { TURNS_PER_TICK },
            )
            .map_err(|(error, at)| Stop::Fault(error, code.spans[at]))?;
            let (instruction, span) = (&code.instructions[at], code.spans[at]);
            self.next = at + 1;
            match (self.budget, console.as_deref_mut()) {
                (Budget::Watched(progress), _) => progress.note(span),
                (Budget::Unlimited, Some(console)) => {
                    self.pace.tick(console).map_err(|error| Stop::Fault(error, span))?
                }
                (_, console) => {
                    self.pay(at, console).then_some(()).ok_or(Stop::OutOfSteps(span))?
                }
            }
            match instruction {
                Instruction::Routine(call) if console.is_none() && call.callee.needs_outside() => {
                    return Err(Stop::Asks(call.to, span));
                }
                Instruction::Return(_) if self.calls.is_empty() => return Ok(()),
                _ => self
                    .step(instruction, console.as_deref_mut())
                    .map_err(|error| Stop::Fault(error, span))?,
            }
        }
    }

    fn pay(&mut self, at: usize, console: Option<&mut Console<'_>>) -> bool {
        let bytes = match &self.code.instructions[at] {
            Instruction::Call(call) => {
                let entry = &self.code.functions[call.callee.0 as usize];
                let needed = self.saved.len() + entry.saved.as_ref().map_or(0, Vec::len);
                let more = needed.saturating_sub(self.paid_saves);
                self.paid_saves += more;
                more * size_of::<(Value, i32)>()
            }
            _ => 0,
        };
        let loaded = console.map_or(0, Console::take_loaded_bytes);
        self.budget.pay(&mut self.tab, self.code, at, &self.slots, &self.ints)
            && self.budget.pay_for(bytes + loaded)
    }

    fn step(
        &mut self,
        instruction: &'a Instruction,
        console: Option<&mut Console<'_>>,
    ) -> Result<()> {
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
            Instruction::Grow { side, canvas, piece } => {
                let has_edges = canvas::both_have_cells(slots, canvas, piece.slot);
                canvas::grow(slots, side, canvas, piece.slot)?;
                if let Some(fitted) = self.fitted.get_mut(self.next - 1) {
                    *fitted |= has_edges;
                }
            }
            Instruction::CopyCanvas { to, from } => canvas::copy(slots, to, from),
            Instruction::Transform(op, slot) => canvas::transform(op, &mut slots[slot as usize]),
            Instruction::Repeat(to) => self.next = to as usize,
            Instruction::Count { counter, last, to } => {
                if arithmetic::count(&mut arithmetic::Ints::new(&mut self.ints), counter, last) {
                    self.next = to as usize;
                }
            }
            #[cfg(feature = "setlan")]
            Instruction::NextElement { first, descending, counter, set, to } => {
                let Value::Set(set) = &slots[set as usize] else {
                    unreachable!("checked programs are well typed")
                };
                let element = match (first, descending) {
                    (true, false) => set.least().ok(),
                    (true, true) => set.greatest().ok(),
                    (false, _) => set.next_after(self.ints[counter as usize], descending),
                };
                if let Some(element) = element {
                    (self.ints[counter as usize], self.next) = (element, to as usize);
                }
            }
            Instruction::JumpIf { comparison, a, b, to } => {
                if compare(comparison, &slots[a as usize], &slots[b as usize]) {
                    self.next = to as usize;
                }
            }
            Instruction::Routine(ref invocation) => {
                self.tag_ints(&invocation.inputs);
                let arguments =
                    &mut Arguments { slots: &mut self.slots, inputs: &invocation.inputs };
                let result = match (invocation.callee.run, console) {
                    (Run::Pure(run), _) => run(arguments)?,
                    (Run::Effect(run), Some(console)) => run(arguments, console)?,
                    (Run::Effect(_), None) => Value::Unset,
                };
                self.put(invocation.to, result);
            }
            Instruction::Call(ref invocation) => self.enter_call(invocation)?,
            Instruction::Return(value) => {
                self.tag_ints(value.as_slice());
                let value = value.map(|value| value.fetch(&mut self.slots)).unwrap_or_default();
                let to = self.leave_call();
                self.put(to, value);
            }
            Instruction::Try(handler) => self.handlers.push((handler, self.calls.len())),
            Instruction::EndTry => _ = self.handlers.pop(),
            _ => unreachable!("`execute` and `arithmetic` have the rest"),
        }
        Ok(())
    }

    /// Makes integers readable as values.
    fn tag_ints(&mut self, inputs: &[Input]) {
        for &Input { slot, .. } in inputs.iter().filter(|input| input.is_int) {
            self.slots[slot as usize] = Value::Int(self.ints[slot as usize]);
        }
    }

    pub fn put(&mut self, slot: Slot, value: Value) {
        if let Value::Int(int) = value {
            self.ints[slot as usize] = int;
        }
        self.slots[slot as usize] = value;
    }

    fn enter_call(&mut self, invocation: &'a Invocation<FunctionId>) -> Result<()> {
        let entry = &self.code.functions[invocation.callee.0 as usize];
        let outer = self.calls.last().map_or(Depth::TOP, |call| call.depth);
        let depth = if entry.saved.is_some() { outer.deeper()? } else { outer };
        // The arguments come out first, because they may lie in the slots that are put aside.
        self.tag_ints(&invocation.inputs);
        let mut arguments = std::mem::take(&mut self.arguments);
        arguments.extend(invocation.inputs.iter().map(|input| input.fetch(&mut self.slots)));
        let kept = entry.saved.iter().flatten().map(|&slot| slot as usize);
        self.saved
            .extend(kept.map(|slot| (std::mem::take(&mut self.slots[slot]), self.ints[slot])));
        entry
            .params
            .iter()
            .zip(arguments.drain(..))
            .for_each(|(&param, value)| self.put(param, value));
        self.arguments = arguments;
        self.calls.push(ActiveCall { invocation, resume: self.next, depth });
        self.next = entry.address as usize;
        Ok(())
    }

    /// Returns the slot for the result.
    fn leave_call(&mut self) -> Slot {
        let ActiveCall { invocation, resume, .. } = self.calls.pop().expect("a call is active");
        if let Some(slots) = &self.code.functions[invocation.callee.0 as usize].saved {
            for (&slot, saved) in
                slots.iter().zip(self.saved.drain(self.saved.len() - slots.len()..))
            {
                (self.slots[slot as usize], self.ints[slot as usize]) = saved;
            }
        }
        self.next = resume;
        invocation.to
    }
}

pub fn compare(comparison: Comparison, a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Int(a), Value::Int(b)) => holds(comparison, a, b),
        (Value::Real(a), Value::Real(b)) => holds(comparison, a, b),
        #[cfg(feature = "dibujar")]
        (Value::Decimal(a), Value::Decimal(b)) => holds(comparison, a, b),
        (Value::Char(a), Value::Char(b)) => holds(comparison, a, b),
        #[cfg(feature = "__lines")]
        (Value::Text(a), Value::Text(b)) => holds(comparison, a, b),
        _ => (a == b) == (comparison == Comparison::Equal),
    }
}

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
