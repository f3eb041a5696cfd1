//! Single operations on known values, for constant folding and for warnings.

use lanscii_runtime::support::{Checked, Division};
use lanscii_runtime::{Canvas, Error, Result};

use super::canvas::transform;
use super::machine::compare;
use crate::ir::{Arguments, CanvasOp, Expr, ExprKind, Input, IntOp, Op, Run, Typed, Value};

/// The value of an operation on constants, which it uses up. If it would fail, they are kept,
/// because that failure belongs to run time.
pub fn fold(op: Op, args: &mut [Expr]) -> Option<Value> {
    if args.iter().any(|arg| arg.as_constant().is_none()) {
        return None;
    }
    fn constant(arg: &mut Expr) -> Option<&mut Value> {
        if let ExprKind::Constant(value) = &mut arg.kind { Some(value) } else { None }
    }
    let mut values: Vec<_> = args.iter_mut().filter_map(constant).map(std::mem::take).collect();
    let result = evaluate(op, &mut values).and_then(Result::ok);
    args.iter_mut().filter_map(constant).zip(values).for_each(|(arg, value)| *arg = value);
    result
}

/// The error that an operation gives on these values, if any.
pub fn fault(op: Op, mut values: Vec<Value>) -> Option<Error> {
    evaluate(op, &mut values)?.err()
}

fn evaluate(op: Op, values: &mut [Value]) -> Option<Result<Value>> {
    Some(match (op, values) {
        (Op::Int(op, _), values) => {
            let (&a, &b) = (i32::peek(values.first()?)?, i32::peek(values.last()?)?);
            let result = match op {
                IntOp::Add => i32::plus(a, b),
                IntOp::Sub => i32::minus(a, b),
                IntOp::Mul => i32::times(a, b),
                IntOp::Neg => i32::negated(a),
                IntOp::Div => i32::divided_by(a, b),
                IntOp::Rem => i32::remainder(a, b),
                IntOp::FloorDiv => i32::floor_div(a, b),
                IntOp::FloorRem => i32::floor_rem(a, b),
            };
            result.map(Value::Int)
        }
        (Op::Compare(comparison), [a, b]) => Ok(compare(comparison, a, b).into()),
        (Op::Not, [Value::Bool(a)]) => Ok((!*a).into()),
        (Op::And, [Value::Bool(a), Value::Bool(b)]) => Ok((*a && *b).into()),
        (Op::Or, [Value::Bool(a), Value::Bool(b)]) => Ok((*a || *b).into()),
        (Op::Select, [Value::Bool(first), a, b]) => Ok(std::mem::take(if *first { a } else { b })),
        // In place, so that a picture typed cell by cell folds in linear time.
        (Op::Canvas(op, _), [Value::Canvas(a), Value::Canvas(b)]) => {
            let joined = if op == CanvasOp::Beside { a.push_right(&*b) } else { a.push_below(&*b) };
            joined.map(|()| std::mem::take::<Canvas>(a).into())
        }
        (Op::Canvas(op, _), [canvas]) => {
            transform(op, canvas);
            Ok(std::mem::take(canvas))
        }
        (Op::Routine(routine, _), slots) if routine.is_pure() => {
            let Run::Pure(run) = routine.run else { return None };
            let inputs: Vec<_> = (0..slots.len() as u32)
                .map(|slot| Input { slot, movable: true, is_int: false })
                .collect();
            run(&mut Arguments { slots, inputs: &inputs })
        }
        _ => return None,
    })
}
