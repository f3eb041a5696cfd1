//! Turns a loop that counts with a variable of its own into a counted loop.

use std::collections::HashMap;

use crate::ir::{
    Block, Comparison, Expr, ExprKind, IntOp, Iteration, Op, Program, Stmt, Storage, Type, VarId,
    Variables, walk, walk_mut,
};

pub fn run(program: &mut Program) {
    let Program { variables, functions, .. } = program;
    for body in functions.iter_mut().map(|function| &mut function.body) {
        // A counter ends with its loop, so the variable must be read nowhere else.
        let mut other_reads = HashMap::<VarId, isize>::new();
        walk(body, &mut |stmt| {
            stmt.for_each_node(&mut |node| {
                node.as_variable()
                    .into_iter()
                    .for_each(|var| *other_reads.entry(var).or_default() += 1)
            });
        });
        let mut discount = |block: &Block| {
            for pair in block.windows(2) {
                let Some(Count { var, .. }) = count(pair, variables) else { continue };
                walk(&pair[1..], &mut |stmt| {
                    stmt.for_each_node(&mut |node| {
                        *other_reads.entry(var).or_default() -=
                            isize::from(node.as_variable() == Some(var))
                    });
                });
            }
        };
        discount(body);
        walk(body, &mut |stmt| stmt.blocks().for_each(&mut discount));
        rewrite(body, &other_reads, variables);
    }
}

/// `var = first`, then a loop that tests `var` at its start and adds `step` to it at its end.
struct Count {
    var: VarId,
    step: i32,
    last: Expr,
    inclusive: bool,
}

fn count(pair: &[Stmt], variables: &Variables) -> Option<Count> {
    let [Stmt::Assign(var, first), Stmt::Loop(body, _)] = pair else { return None };
    let [test, inner @ .., Stmt::Assign(stepped, next)] = &body[..] else { return None };
    let (test, var) = (test.as_loop_exit()?, *var);
    let (Op::Compare(exit), [tested, last]) = (test.op()?, test.args()) else { return None };
    let step = match (next.op()?, next.args()) {
        (Op::Int(IntOp::Add, _), [from, step]) if from.as_variable() == Some(var) => {
            step.as_int()?
        }
        (Op::Int(IntOp::Sub, _), [from, step]) if from.as_variable() == Some(var) => {
            step.as_int()?.checked_neg()?
        }
        _ => return None,
    };
    let variable = &variables[var];
    if (*stepped, tested.as_variable(), variable.storage, variable.optional)
        != (var, Some(var), Storage::Local, false)
    {
        return None;
    }
    let (last, inclusive) = match (exit, step) {
        (Comparison::GreaterOrEqual, 1..) => (last.clone(), false),
        (Comparison::Greater, 1..) => (last.clone(), true),
        // A falling range is written from its end, which is then evaluated first.
        (Comparison::Less, ..0) if last.is_removable(variables) => (last.clone(), true),
        (Comparison::LessOrEqual, ..0) => {
            (Expr::constant(last.as_int()?.checked_add(1)?.into(), last.span), true)
        }
        _ => return None,
    };
    let is_shared = |node: &Expr| {
        node.as_variable().is_some_and(|var| variables[var].storage == Storage::Global)
    };
    let mut steady = !(last.acts() || last.reads(var) || first.acts() && last.any(&is_shared));
    walk(inner, &mut |stmt| {
        steady &= stmt.changed().is_none_or(|changed| {
            changed != var && !last.reads(changed) && first.as_variable() != Some(changed)
        });
        stmt.for_each_node(&mut |node| {
            steady &= !(matches!(node.op(), Some(Op::Call(_))) && last.any(&is_shared))
        });
    });
    // Clippy refuses a range that is plainly empty.
    let is_empty = first.as_int().zip(last.as_int()).is_some_and(|(first, last)| {
        (i64::from(last) - i64::from(first)) * i64::from(step) < i64::from(!inclusive)
    });
    (steady && !is_empty && !first.reads(var)).then_some(Count { var, step, last, inclusive })
}

fn rewrite(block: &mut Block, other_reads: &HashMap<VarId, isize>, variables: &mut Variables) {
    for stmt in std::mem::take(block) {
        block.push(stmt);
        let pair = &block[block.len().saturating_sub(2)..];
        let found = count(pair, variables).filter(|count| other_reads[&count.var] == 0);
        block
            .last_mut()
            .into_iter()
            .flat_map(Stmt::blocks_mut)
            .for_each(|inner| rewrite(inner, other_reads, variables));
        let Some(Count { var, step, last, inclusive }) = found else { continue };
        let (Some(Stmt::Loop(mut body, _)), Some(Stmt::Assign(_, mut first))) =
            (block.pop(), block.pop())
        else {
            unreachable!("it is a count")
        };
        let (_, Some(Stmt::Assign(_, mut next))) = (body.remove(0), body.pop()) else {
            unreachable!("it is a count")
        };

        // What is proved of the end may hold only once the start has not failed.
        if step < 0 && last.op().is_some() && !first.is_removable(variables) {
            first.hoist(block, variables);
        }
        // The step past the last value could overflow, and must still.
        let mut after = None;
        if step.unsigned_abs() == 1 && inclusive && !body.iter().any(Stmt::breaks) {
            if let ExprKind::Apply(_, args) = &mut next.kind {
                args[0] = last.clone();
            }
            after = Some(Stmt::Eval(next));
        } else if inclusive || step.unsigned_abs() > 1 {
            body.push(Stmt::Eval(next));
        }
        let counter = variables.add(variables[var].name.clone(), Type::Int);
        walk_mut(&mut body, &mut |stmt| {
            stmt.for_each_mention_mut(&mut |mention| {
                if *mention == var {
                    *mention = counter
                }
            })
        });
        let over = if (step, inclusive) == (1, true) {
            Iteration::Range
        } else {
            Iteration::Steps { step, inclusive }
        };
        block.push(Stmt::For {
            counter: Some(counter),
            over,
            args: vec![first, last],
            body,
            runs: false,
            is_batched: false,
        });
        block.extend(after);
    }
}
