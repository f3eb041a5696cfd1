//! Values, computed into slots.

use super::Assembler;
use crate::interpreter::code::{Address, Binary, Instruction, Invocation};
use crate::interpreter::drawing::{Drawing, Stroke};
use crate::ir::{Comparison, Expr, ExprKind, Input, IntOp, Op, Slot, Storage, Type, Value};

impl Assembler<'_> {
    /// Returns the jumps that are taken when the condition has this truth.
    pub(super) fn jump_when(&mut self, condition: &Expr, truth: bool) -> Vec<Address> {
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
    pub(super) fn store(&mut self, expr: &Expr, to: Slot) {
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

    pub(super) fn input(&mut self, expr: &Expr) -> Input {
        match expr.kind {
            ExprKind::Constant(ref value) => self.constant(value.clone()),
            ExprKind::Read { var, last } => {
                let (slot, variable) = (self.home(var), &self.variables[var]);
                if variable.optional {
                    self.span = expr.span;
                    self.emit(Instruction::Check(slot, variable.name.as_str().into()));
                }
                Input::new(slot, expr.ty, last)
            }
            ExprKind::Apply(..) => self.computed(expr),
        }
    }

    pub(super) fn computed(&mut self, expr: &Expr) -> Input {
        let slot = self.temporary();
        self.store(expr, slot);
        Input::new(slot, expr.ty, true)
    }

    pub(super) fn constant(&mut self, value: Value) -> Input {
        let ty = value.ty();
        Input::new(self.slot(value), ty, false)
    }
}

fn copy(ty: Type, from: Input, to: Slot) -> Instruction {
    match ty {
        Type::Int => Instruction::CopyInt(Binary { to, a: from.slot, b: from.slot }),
        _ => Instruction::Copy { to, from },
    }
}
