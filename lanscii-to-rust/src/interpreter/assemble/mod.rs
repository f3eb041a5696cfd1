//! From the IR to instructions.

mod expression;
mod statement;

use std::collections::HashMap;

use super::code::{Address, Code, Entry, Instruction};
use crate::ir::{FunctionId, Program, Slot, Storage, Summaries, Value, VarId, Variables};
use crate::source::Span;

pub fn assemble(program: &Program) -> Code {
    assemble_with(program, true)
}

/// Every join is a `Grow`, which a trial watches.
pub fn assemble_for_trial(program: &Program) -> Code {
    assemble_with(program, false)
}

fn assemble_with(program: &Program, grows_by_cell: bool) -> Code {
    let summaries = Summaries::of(program);
    let mut assembler = Assembler {
        variables: &program.variables,
        code: Code {
            instructions: Vec::new(),
            spans: Vec::new(),
            slots: Vec::new(),
            functions: Vec::new(),
        },
        grows_by_cell,
        homes: HashMap::new(),
        frame: Frame::default(),
        span: Span::default(),
    };
    for (id, function) in (0..).map(FunctionId).zip(&program.functions) {
        let address = assembler.here();
        let params = function.params.iter().map(|&param| assembler.home(param)).collect();
        assembler.block(&function.body);
        assembler.emit(Instruction::Return(None));
        let slots = std::mem::take(&mut assembler.frame).slots;
        let saved = summaries[id].recursive.then_some(slots);
        let length = (assembler.here() - address) as usize;
        assembler.code.functions.push(Entry { address, length, params, saved });
    }
    assembler.code
}

struct Assembler<'a> {
    variables: &'a Variables,
    code: Code,
    grows_by_cell: bool,
    homes: HashMap<VarId, Slot>,
    frame: Frame,
    /// The place of the latest operation, which the next instruction is charged to.
    span: Span,
}

/// What is known about the function being assembled.
#[derive(Default)]
struct Frame {
    slots: Vec<Slot>,
    temporaries: Vec<Slot>,
    temporaries_in_use: usize,
    /// For each enclosing loop, the jumps out of it, and the number of `Try` around it.
    loops: Vec<(Vec<Address>, usize)>,
    tries: usize,
}

impl Assembler<'_> {
    fn home(&mut self, var: VarId) -> Slot {
        if let Some(&slot) = self.homes.get(&var) {
            return slot;
        }
        let slot = self.slot(Value::Unset);
        if self.variables[var].storage != Storage::Global {
            self.frame.slots.push(slot);
        }
        self.homes.insert(var, slot);
        slot
    }

    fn temporary(&mut self) -> Slot {
        if self.frame.temporaries_in_use == self.frame.temporaries.len() {
            let slot = self.slot(Value::Unset);
            self.frame.slots.push(slot);
            self.frame.temporaries.push(slot);
        }
        self.frame.temporaries_in_use += 1;
        self.frame.temporaries[self.frame.temporaries_in_use - 1]
    }

    fn slot(&mut self, value: Value) -> Slot {
        self.code.slots.push(value);
        self.code.slots.len() as Slot - 1
    }

    fn here(&self) -> Address {
        self.code.instructions.len() as Address
    }

    fn emit(&mut self, instruction: Instruction) -> Address {
        self.code.instructions.push(instruction);
        self.code.spans.push(self.span);
        self.here() - 1
    }

    /// Makes these jumps lead to the next instruction.
    fn land(&mut self, jumps: impl IntoIterator<Item = Address>) {
        let here = self.here();
        for jump in jumps {
            match &mut self.code.instructions[jump as usize] {
                Instruction::Jump(to)
                | Instruction::Try(to)
                | Instruction::JumpIf { to, .. }
                | Instruction::JumpIfLess { to, .. }
                | Instruction::JumpIfAtMost { to, .. }
                | Instruction::JumpIfSame { to, .. } => *to = here,
                _ => unreachable!("only jumps land"),
            }
        }
    }
}
