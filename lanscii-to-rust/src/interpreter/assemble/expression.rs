//! Values, computed into slots.

use lanscii_runtime::support::Side;

use super::Assembler;
use crate::interpreter::canvas::laid_out_for;
use crate::interpreter::code::{Address, Binary, Instruction, Invocation};
use crate::ir::{Comparison, Expr, ExprKind, Input, IntOp, Op, Slot, Storage, Type, Value};
use crate::source::Span;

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
                    IntOp::FloorRem => match expr.power_of_two() {
                        Some(exponent) => {
                            Instruction::Mask(Binary { b: (1 << exponent) - 1, ..binary })
                        }
                        None => Instruction::FloorRem(binary),
                    },
                }
            }
            ExprKind::Apply(Op::Select, args) => {
                return self.choose(&args[0], [&args[1], &args[2]], to);
            }
            ExprKind::Apply(Op::Compare(_) | Op::Not | Op::And | Op::Or, _) => {
                let [yes, no] = [true, false].map(|truth| Expr::constant(truth.into(), expr.span));
                return self.choose(expr, [&yes, &no], to);
            }
            ExprKind::Apply(Op::Canvas(..), _) => Instruction::Swap(to, self.computed(expr).slot),
            &ExprKind::Apply(Op::Grow(side, _), ref args) => {
                let canvas = self.input(&args[0]).slot;
                return self.grow(side, canvas, &args[1], expr.span);
            }
            ExprKind::Apply(Op::Reset | Op::Blend | Op::Repeat { .. } | Op::Placed, _) => {
                unreachable!("only the rewrites for Rust bring it in")
            }
            &ExprKind::Apply(Op::Routine(callee, _), ref args) => {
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

    fn grow(&mut self, side: Side, canvas: Slot, piece: &Expr, span: Span) {
        let instruction = match piece.as_constant() {
            Some(value)
                if self.grows_by_cell
                    && let Some(cell) = value.as_cell() =>
            {
                Instruction::GrowByCell { side, canvas, cell }
            }
            Some(Value::Canvas(piece)) => Instruction::Grow {
                side,
                canvas,
                piece: self.constant(laid_out_for(side, piece).into()),
            },
            _ => Instruction::Grow { side, canvas, piece: self.input(piece) },
        };
        self.span = span;
        self.emit(instruction);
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
        // A chain of canvas operations works on one copy of its first operand.
        if let ExprKind::Apply(Op::Canvas(op, _), args) = &expr.kind {
            let canvas = self.computed(&args[0]);
            match args.get(1) {
                Some(piece) => self.grow(op.side(1), canvas.slot, piece, expr.span),
                None => _ = self.emit(Instruction::Transform(*op, canvas.slot)),
            }
            return canvas;
        }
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
        Type::Canvas if from.movable || to == from.slot => Instruction::Swap(to, from.slot),
        Type::Canvas => Instruction::CopyCanvas { to, from: from.slot },
        _ => Instruction::Copy { to, from },
    }
}
