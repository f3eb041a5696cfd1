//! Turns `c = a ~ c ~ b` into one change of `c` for each operator, on whichever side.

use crate::ir::{Block, Expr, ExprKind, Op, Program, Stmt, Storage, Type, VarId, Variables};

pub fn run(program: &mut Program) {
    let Program { variables, functions, .. } = program;
    functions.iter_mut().for_each(|function| rewrite(&mut function.body, variables));
}

fn rewrite(block: &mut Block, variables: &mut Variables) {
    for mut stmt in std::mem::replace(block, Block::with_capacity(block.len())) {
        match stmt {
            Stmt::Assign(var, value) if grows(var, &value, variables) => {
                Growth { var, variables, block }.steps(value);
            }
            // Where a failure is caught, a variable must not be seen half changed.
            Stmt::Try(..) => block.push(stmt),
            _ => {
                stmt.blocks_mut().for_each(|inner| rewrite(inner, variables));
                block.push(stmt);
            }
        }
    }
}

/// Whether the value is the variable's own, with something joined to it.
fn grows(var: VarId, value: &Expr, variables: &Variables) -> bool {
    (variables[var].ty, variables[var].storage) == (Type::Canvas, Storage::Local)
        && joins_around(var, value, !variables[var].optional).is_some_and(|joins| joins > 0)
}

/// How many joins are between a value and the one read of the variable that it grows from. With
/// `may_measure`, what is added first may be a function of the variable, such as a rule of its width.
fn joins_around(var: VarId, value: &Expr, may_measure: bool) -> Option<usize> {
    let args = match value.op() {
        None => return (value.as_variable() == Some(var)).then_some(0),
        Some(Op::Canvas(..)) => value.args(),
        Some(_) => return None,
    };
    let [first, second] = args else { return joins_around(var, &args[0], may_measure) };
    let [host, added] = if is_host(first, var) { [first, second] } else { [second, first] };
    let measures =
        may_measure && host.op().is_none() && matches!(added.op(), Some(Op::Routine(_, _)));
    (measures || !added.reads(var)).then_some(joins_around(var, host, may_measure)? + 1)
}

fn is_host(operand: &Expr, var: VarId) -> bool {
    operand.reads(var) && !matches!(operand.op(), Some(Op::Routine(_, _)))
}

struct Growth<'a> {
    var: VarId,
    variables: &'a mut Variables,
    block: &'a mut Block,
}

impl Growth<'_> {
    /// Returns the read of the variable that the value starts from.
    fn steps(&mut self, value: Expr) -> Expr {
        let ExprKind::Apply(Op::Canvas(op, proof), mut args) = value.kind else { return value };
        if !op.is_join() {
            let target = self.steps(args.remove(0));
            let turned =
                Expr::apply(Op::Canvas(op, proof), vec![target.clone()], value.ty, value.span);
            self.block.push(Stmt::Assign(self.var, turned));
            return target;
        }
        let added_at = usize::from(is_host(&args[0], self.var));
        let mut added = args.remove(added_at);
        // What is written first must fail first.
        let host_fails = args[0].any(&|node| node.fails(self.variables));
        if added.reads(self.var)
            || added_at == 0 && host_fails && !added.is_removable(self.variables)
        {
            added.hoist(self.block, self.variables);
        }
        let target = self.steps(args.remove(0));
        let grow = Op::Grow(op.side(added_at), proof);
        let args = vec![target.clone(), added];
        self.block.push(Stmt::Eval(Expr::apply(grow, args, Type::Unit, value.span)));
        target
    }
}
