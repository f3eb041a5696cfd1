//! Turns `x = x + a + b`, on a set or a text, into one change of `x` for each operand.

use crate::ir::{
    Block, Expr, ExprKind, Op, Program, Routine, Stmt, Storage, Summaries, Type, VarId, Variables,
};

pub fn run(program: &mut Program) {
    let summaries = Summaries::of(program);
    let mut pass = InPlace { variables: &mut program.variables, summaries: &summaries };
    program.functions.iter_mut().for_each(|function| pass.block(&mut function.body, false));
}

struct InPlace<'a> {
    variables: &'a mut Variables,
    summaries: &'a Summaries,
}

impl InPlace<'_> {
    /// Where a failure is `caught`, a variable must not be seen half changed.
    fn block(&mut self, block: &mut Block, caught: bool) {
        for mut stmt in std::mem::replace(block, Block::with_capacity(block.len())) {
            match stmt {
                Stmt::Assign(var, value)
                    if self.steps(var, &value).is_some_and(|n| n == 1 || n > 1 && !caught) =>
                {
                    self.rewrite(var, value, block);
                }
                _ => {
                    let caught = caught || matches!(stmt, Stmt::Try(..));
                    stmt.blocks_mut().for_each(|inner| self.block(inner, caught));
                    block.push(stmt);
                }
            }
        }
    }

    /// The number of changes to `var` that make this value, if changes can.
    fn steps(&self, var: VarId, value: &Expr) -> Option<usize> {
        if value.as_variable() == Some(var) {
            return Some(0);
        }
        self.twin(value)?;
        let [base, operand] = value.args() else { return None };
        let earlier = self.steps(var, base)?;
        // Only the first operand still sees the old value.
        let may_read = earlier == 0;
        let global = self.variables[var].storage == Storage::Global;
        let disturbs = |callee| {
            if may_read {
                self.summaries.changes(callee, var)
            } else {
                self.summaries.globals(callee).contains(&var)
            }
        };
        let disturbed = global
            && operand.any(&|node| matches!(node.op(), Some(Op::Call(callee)) if disturbs(callee)));
        ((may_read || !operand.reads(var)) && !disturbed).then_some(earlier + 1)
    }

    /// Returns the read of `var` that the chain starts from.
    fn rewrite(&mut self, var: VarId, value: Expr, block: &mut Block) -> Expr {
        let Some(routine) = self.twin(&value) else { return value };
        let ExprKind::Apply(_, mut args) = value.kind else { unreachable!("it has a twin") };
        let mut operand = args.remove(1);
        let target = self.rewrite(var, args.remove(0), block);
        // The variable is borrowed while the operand is evaluated, so some must come beforehand.
        if operand.acts() || operand.reads(var) {
            block.extend(self.variables[var].optional.then(|| Stmt::Eval(target.clone())));
            operand.hoist(block, self.variables);
        }
        let args = vec![target.clone(), operand];
        block.push(Stmt::Eval(Expr::apply(Op::routine(routine), args, Type::Unit, value.span)));
        target
    }

    fn twin(&self, expr: &Expr) -> Option<&'static Routine> {
        if let Op::Routine(routine, _) = expr.op()? { routine.in_place } else { None }
    }
}
