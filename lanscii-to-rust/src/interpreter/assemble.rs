//! From the IR to instructions.

use std::collections::HashMap;

use super::code::{Address, Binary, Code, Entry, Input, Instruction, Invocation, Slot};
use super::drawing::{Drawing, Stroke};
use crate::ir::{
    Comparison, Expr, ExprKind, FunctionId, IntOp, Iteration, Op, Program, Stmt, Storage,
    Summaries, Type, Value, VarId, Variables,
};
use crate::source::Span;

pub fn assemble(program: &Program) -> Code {
    let summaries = Summaries::of(program);
    let mut assembler = Assembler {
        variables: &program.variables,
        code: Code {
            instructions: Vec::new(),
            spans: Vec::new(),
            slots: Vec::new(),
            functions: Vec::new(),
        },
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
        assembler.code.functions.push(Entry { address, params, saved });
    }
    assembler.code
}

struct Assembler<'a> {
    variables: &'a Variables,
    code: Code,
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
    fn block(&mut self, block: &[Stmt]) {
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
            Stmt::Loop(body) => self.looping(body, Instruction::Repeat),
            Stmt::For { counter, over, args, body } => {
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
        // A loop is reported at its condition or bounds, where it has any.
        let span = body.first().and_then(Stmt::as_loop_exit).map_or(self.span, |exit| exit.span);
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

    /// Returns the jumps that are taken when the condition has this truth.
    fn jump_when(&mut self, condition: &Expr, truth: bool) -> Vec<Address> {
        let (comparison, inputs, ty) = match (condition.op(), condition.args()) {
            (Some(Op::Not), [inner]) => return self.jump_when(inner, !truth),
            (Some(op @ (Op::And | Op::Or)), [left, right]) => {
                let deciding = op == Op::Or;
                let mut early = self.jump_when(left, deciding);
                let mut jumps = self.jump_when(right, truth);
                if deciding == truth {
                    jumps.append(&mut early)
                } else {
                    self.land(early)
                }
                return jumps;
            }
            (Some(Op::Compare(comparison)), args) => (comparison, self.inputs(args), args[0].ty),
            _ => (
                Comparison::Equal,
                vec![self.input(condition), self.constant(true.into())],
                Type::Bool,
            ),
        };
        let comparison = if truth { comparison } else { comparison.negated() };
        let (a, b, to) = (inputs[0].slot, inputs[1].slot, 0);
        self.span = condition.span;
        vec![self.emit(match comparison {
            _ if ty != Type::Int => Instruction::JumpIf { comparison, a, b, to },
            Comparison::Less => Instruction::JumpIfLess { a, b, to },
            Comparison::Greater => Instruction::JumpIfLess { a: b, b: a, to },
            Comparison::LessOrEqual => Instruction::JumpIfAtMost { a, b, to },
            Comparison::GreaterOrEqual => Instruction::JumpIfAtMost { a: b, b: a, to },
            _ => Instruction::JumpIfSame { same: comparison == Comparison::Equal, a, b, to },
        })]
    }

    /// Computes an expression into a slot, which is written only at the very end.
    fn store(&mut self, expr: &Expr, to: Slot) {
        let instruction = match &expr.kind {
            ExprKind::Constant(_) | ExprKind::Read { .. } => {
                let from = self.input(expr);
                copy(expr.ty, from, to)
            }
            ExprKind::Apply(Op::Int(op, _), args) => {
                let inputs = self.inputs(args);
                let (a, b) = (inputs[0].slot, inputs[inputs.len() - 1].slot);
                let binary = Binary { to, a, b };
                match op {
                    IntOp::Add => Instruction::Add(binary),
                    IntOp::Sub => Instruction::Sub(binary),
                    IntOp::Mul => Instruction::Mul(binary),
                    IntOp::Neg => Instruction::Neg(binary),
                    IntOp::Div => Instruction::Div(binary),
                    IntOp::Rem => Instruction::Rem(binary),
                    IntOp::FloorDiv => match expr.power_of_two() {
                        Some(exponent) => Instruction::Shift(Binary { b: exponent, ..binary }),
                        None => Instruction::FloorDiv(binary),
                    },
                    IntOp::FloorRem => Instruction::FloorRem(binary),
                }
            }
            ExprKind::Apply(Op::Select, args) => {
                return self.choose(&args[0], [&args[1], &args[2]], to);
            }
            ExprKind::Apply(Op::Compare(_) | Op::Not | Op::And | Op::Or, _) => {
                let [yes, no] = [true, false].map(|truth| Expr::constant(truth.into(), expr.span));
                return self.choose(expr, [&yes, &no], to);
            }
            ExprKind::Apply(Op::Canvas(_), _) => {
                Instruction::Draw { to, drawing: Box::new(self.drawing(expr)) }
            }
            &ExprKind::Apply(Op::Routine(callee), ref args) => {
                Instruction::Routine(Box::new(Invocation { callee, inputs: self.inputs(args), to }))
            }
            &ExprKind::Apply(Op::Call(callee), ref args) => {
                Instruction::Call(Box::new(Invocation { callee, inputs: self.inputs(args), to }))
            }
        };
        self.span = expr.span;
        self.emit(instruction);
    }

    fn choose(&mut self, condition: &Expr, [yes, no]: [&Expr; 2], to: Slot) {
        let skips = self.jump_when(condition, false);
        self.store(yes, to);
        let over = self.emit(Instruction::Jump(0));
        self.land(skips);
        self.store(no, to);
        self.land([over]);
    }

    fn drawing(&mut self, expr: &Expr) -> Drawing {
        let mut strokes = Vec::new();
        expr.walk(&mut |node| {
            let stroke = match node.kind {
                ExprKind::Apply(Op::Canvas(op), _) => Stroke::Apply(op),
                ExprKind::Read { var, last } => {
                    let input = Input::new(self.home(var), node.ty, last);
                    Stroke::Operand(input, self.variables[var].name.clone())
                }
                ExprKind::Constant(_) => Stroke::Operand(self.input(node), String::new()),
                ExprKind::Apply(..) => unreachable!("only canvas operators give canvases"),
            };
            strokes.push((stroke, node.span));
        });
        Drawing(strokes)
    }

    fn inputs(&mut self, args: &[Expr]) -> Vec<Input> {
        let last_action = args.iter().rposition(Expr::acts).unwrap_or(0);
        let inputs = args.iter().enumerate().map(|(index, arg)| match arg.as_variable() {
            // A call further right could change the global before it is used.
            Some(var) if index < last_action && self.variables[var].storage == Storage::Global => {
                self.computed(arg)
            }
            _ => self.input(arg),
        });
        inputs.collect()
    }

    fn input(&mut self, expr: &Expr) -> Input {
        match expr.kind {
            ExprKind::Constant(ref value) => self.constant(value.clone()),
            ExprKind::Read { var, last } => {
                let (slot, variable) = (self.home(var), &self.variables[var]);
                if variable.optional {
                    self.span = expr.span;
                    self.emit(Instruction::Check(slot, Box::new(variable.name.clone())));
                }
                Input::new(slot, expr.ty, last)
            }
            ExprKind::Apply(..) => self.computed(expr),
        }
    }

    fn computed(&mut self, expr: &Expr) -> Input {
        let slot = self.temporary();
        self.store(expr, slot);
        Input::new(slot, expr.ty, true)
    }

    fn constant(&mut self, value: Value) -> Input {
        let ty = value.ty();
        Input::new(self.slot(value), ty, false)
    }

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

fn copy(ty: Type, from: Input, to: Slot) -> Instruction {
    match ty {
        Type::Int => Instruction::CopyInt(Binary { to, a: from.slot, b: from.slot }),
        _ => Instruction::Copy { to, from },
    }
}
