//! Control flow, as jumps.

use super::Assembler;
use crate::interpreter::code::{Address, Instruction};
use crate::ir::{Expr, Iteration, Slot, Stmt, Type};
use crate::source::Span;

impl Assembler<'_> {
    pub(super) fn block(&mut self, block: &[Stmt]) {
        for stmt in block {
            let in_use = self.frame.temporaries_in_use;
            self.statement(stmt);
            self.frame.temporaries_in_use = in_use;
        }
    }

    fn statement(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::Declare { var, .. } if self.variables[*var].optional => {
                let slot = self.home(*var);
                self.emit(Instruction::Unset(slot));
            }
            Stmt::Declare { .. } => {}
            Stmt::Assign(var, value) => {
                let to = self.home(*var);
                self.store(value, to);
                // An integer is stored apart from its slot, which must still show that it is set.
                if self.variables[*var].optional && value.ty == Type::Int {
                    let from = self.constant(true.into());
                    self.emit(Instruction::Copy { to, from });
                }
            }
            Stmt::Eval(expr) => _ = self.input(expr),
            Stmt::If(condition, ..)
                if stmt.as_loop_exit().is_some() && self.tries_in_loop() == 0 =>
            {
                let exits = self.jump_when(condition, true);
                self.exits().extend(exits);
            }
            Stmt::If(condition, then, otherwise) => {
                let skips = self.jump_when(condition, false);
                self.block(then);
                self.otherwise(skips, otherwise);
            }
            Stmt::Loop(body, span) => {
                self.span = *span;
                self.looping(body, Instruction::Repeat)
            }
            Stmt::For { counter, over, args, body, .. } => {
                let counter = match counter {
                    Some(counter) => self.home(*counter),
                    None => self.temporary(),
                };
                self.counting(counter, *over, args, body);
            }
            Stmt::Break => {
                self.leave_tries(self.tries_in_loop());
                let exit = self.emit(Instruction::Jump(0));
                self.exits().push(exit);
            }
            Stmt::Return(value) => {
                let value = value.as_ref().map(|value| self.input(value));
                self.leave_tries(self.frame.tries);
                self.emit(Instruction::Return(value));
            }
            Stmt::Try(body, handler) => {
                let failure = self.emit(Instruction::Try(0));
                self.frame.tries += 1;
                self.block(body);
                self.frame.tries -= 1;
                self.leave_tries(1);
                self.otherwise(vec![failure], handler);
            }
        }
    }

    /// A block that is entered only through these jumps.
    fn otherwise(&mut self, entries: Vec<Address>, block: &[Stmt]) {
        let over = (!block.is_empty()).then(|| self.emit(Instruction::Jump(0)));
        self.land(entries);
        self.block(block);
        self.land(over);
    }

    fn counting(&mut self, counter: Slot, over: Iteration, args: &[Expr], body: &[Stmt]) {
        if over != Iteration::Range {
            #[cfg(feature = "setlan")]
            self.over_set(counter, over == Iteration::Descending, &args[0], body);
            return;
        }
        let last = self.temporary();
        self.store(&args[0], counter);
        self.store(&args[1], last);
        let skip = self.emit(Instruction::JumpIfLess { a: last, b: counter, to: 0 });
        self.looping(body, |to| Instruction::Count { counter, last, to });
        self.land([skip]);
    }

    #[cfg(feature = "setlan")]
    fn over_set(&mut self, counter: Slot, descending: bool, set: &Expr, body: &[Stmt]) {
        let (set, start) = (self.computed(set).slot, self.here() + 2);
        self.emit(Instruction::NextElement { first: true, descending, counter, set, to: start });
        let skip = self.emit(Instruction::Jump(0));
        self.looping(body, |to| Instruction::NextElement {
            first: false,
            descending,
            counter,
            set,
            to,
        });
        self.land([skip]);
    }

    fn looping(&mut self, body: &[Stmt], repeat: impl FnOnce(Address) -> Instruction) {
        let start = self.here();
        // A loop is reported at its condition or bounds, or else at its last operation.
        let span = self.span;
        self.frame.loops.push((Vec::new(), self.frame.tries));
        self.block(body);
        self.span = if span == Span::default() { self.span } else { span };
        self.emit(repeat(start));
        let (exits, _) = self.frame.loops.pop().expect("just pushed");
        self.land(exits);
    }

    fn exits(&mut self) -> &mut Vec<Address> {
        &mut self.frame.loops.last_mut().expect("checkers keep `Break` inside loops").0
    }

    fn tries_in_loop(&self) -> usize {
        self.frame.tries - self.frame.loops.last().map_or(0, |&(_, tries)| tries)
    }

    fn leave_tries(&mut self, count: usize) {
        (0..count).for_each(|_| _ = self.emit(Instruction::EndTry));
    }
}
