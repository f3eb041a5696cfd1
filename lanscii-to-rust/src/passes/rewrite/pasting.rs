//! Turns `c = paste(a, c, x, y)` into a change of `c`.

use crate::ir::{Block, Expr, ExprKind, Op, Program, Routine, Rule, Stmt, Type, VarId, Variables};

pub fn run(program: &mut Program) {
    let Program { variables, functions, .. } = program;
    functions.iter_mut().for_each(|function| rewrite(&mut function.body, variables));
}

fn rewrite(block: &mut Block, variables: &mut Variables) {
    for mut stmt in std::mem::replace(block, Block::with_capacity(block.len())) {
        match stmt {
            Stmt::Assign(var, value)
                if !variables[var].optional && changes(var, &value, variables) =>
            {
                steps(value, block, variables);
            }
            _ => {
                stmt.blocks_mut().for_each(|inner| rewrite(inner, variables));
                block.push(stmt);
            }
        }
    }
}

fn twin(value: &Expr) -> Option<&'static Routine> {
    let Op::Routine(routine, _) = value.op()? else { return None };
    routine.in_place.filter(|_| routine.rule == Some(Rule::Like(1)))
}

/// Around another paste, one must not see the old canvas, nor fail before that other does.
fn changes(var: VarId, value: &Expr, variables: &Variables) -> bool {
    let (Some(_), [front, back, x, y]) = (twin(value), value.args()) else { return false };
    back.as_variable() == Some(var)
        || front.is_removable(variables)
            && [front, x, y].iter().all(|arg| !arg.reads(var))
            && changes(var, back, variables)
}

/// Returns the read of the variable.
fn steps(value: Expr, block: &mut Block, variables: &mut Variables) -> Expr {
    let Some(routine) = twin(&value) else { return value };
    let ExprKind::Apply(_, mut args) = value.kind else { unreachable!("it has a twin") };
    let target = steps(args.remove(1), block, variables);
    // The canvas cannot be read while it changes.
    if target.as_variable().is_some_and(|var| args[0].reads(var)) {
        args[0].hoist(block, variables);
    }
    args.insert(0, target.clone());
    block.push(Stmt::Eval(Expr::apply(Op::routine(routine), args, Type::Unit, value.span)));
    target
}
