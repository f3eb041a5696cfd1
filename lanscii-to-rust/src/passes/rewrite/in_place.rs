//! Turns `c = a ~ paste(b, c, x, y)` or `s = s + a + b` into one change of the variable for each
//! operation. Each has a *host*: the operand that leads to the variable, and that it changes.

use crate::ir::{
    Block, Expr, ExprKind, Op, Program, Proof, Rule, Stmt, Storage, Summaries, Type, VarId,
    Variables,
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
                    if !self.variables[var].ty.is_copy()
                        && self
                            .changes(var, &value)
                            .is_some_and(|n| n == 1 || n > 1 && !caught) =>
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

    /// The number of changes to `var` that make this value, if changes can. A turn counts as none.
    fn changes(&self, var: VarId, value: &Expr) -> Option<usize> {
        if value.as_variable() == Some(var) {
            return Some(0);
        }
        let (at, args) = (host(var, value)?, value.args());
        let (earlier, is_first) = (self.changes(var, &args[at])?, args[at].op().is_none());
        let is_global = self.variables[var].storage == Storage::Global;
        let disturbs = |node: &Expr| match node.op() {
            Some(Op::Call(callee)) if is_global && is_first => self.summaries.changes(callee, var),
            Some(Op::Call(callee)) if is_global => self.summaries.globals(callee).contains(&var),
            _ => false,
        };
        // An operand that needs the old value comes before all changes, which must not fail first.
        let can_wait = |(index, operand): (usize, &Expr)| {
            index == at
                || !operand.any(&disturbs)
                    && (index < at
                        || is_first
                        || !operand.reads(var)
                        || args[at].is_removable(self.variables))
        };
        args.iter().enumerate().all(can_wait).then_some(earlier + usize::from(args.len() > 1))
    }

    /// Returns the read of `var` that the value starts from.
    fn rewrite(&mut self, var: VarId, value: Expr, block: &mut Block) -> Expr {
        let Some(at) = host(var, &value) else { return value };
        let ExprKind::Apply(op, mut operands) = value.kind else { unreachable!("it has a host") };
        let host = operands.remove(at);
        self.hoist_early(var, &host, at, &mut operands, block);
        let target = self.rewrite(var, host, block);
        // The variable is borrowed while the other operands are evaluated.
        if let Some(last) = operands.iter().rposition(Expr::acts) {
            block.extend(self.variables[var].optional.then(|| Stmt::Eval(target.clone())));
            operands[..=last].iter_mut().for_each(|operand| operand.hoist(block, self.variables));
        }
        operands.insert(0, target.clone());
        let change = |op| Stmt::Eval(Expr::apply(op, operands.clone(), Type::Unit, value.span));
        block.push(match op {
            Op::Canvas(join, Proof::Native) if operands.iter().any(Expr::may_be_too_large) => {
                change(Op::Grow(join.side(1 - at), Proof::Edges))
            }
            Op::Canvas(join, proof) if join.is_join() => change(Op::Grow(join.side(1 - at), proof)),
            Op::Routine(routine, _) => {
                change(Op::routine(routine.in_place.expect("it has a host")))
            }
            turn => Stmt::Assign(var, Expr::apply(turn, operands, value.ty, value.span)),
        });
        target
    }

    /// Works out the operands that cannot wait for the host's changes, and so those before them too.
    fn hoist_early(
        &mut self,
        var: VarId,
        host: &Expr,
        at: usize,
        operands: &mut [Expr],
        block: &mut Block,
    ) {
        let (is_first, is_optional) = (host.op().is_none(), self.variables[var].optional);
        let needs_old_value = |operand: &Expr| match operand.reads(var) {
            true if is_first && !is_optional => !only_measures(var, operand),
            reads => reads,
        };
        let fails_first = |index: usize, operand: &Expr| {
            index < at
                && !operand.is_removable(self.variables)
                && !host.is_removable(self.variables)
        };
        let early = |&index: &usize| {
            needs_old_value(&operands[index]) || fails_first(index, &operands[index])
        };
        let Some(last) = (0..operands.len()).rfind(early) else { return };
        let is_hoisted: Vec<_> = operands
            .iter()
            .map(|operand| needs_old_value(operand) || !operand.is_removable(self.variables))
            .collect();
        for (index, operand) in operands[..=last].iter_mut().enumerate() {
            block.extend((index == at && is_optional).then(|| Stmt::Eval(host.clone())));
            if is_hoisted[index] {
                operand.hoist(block, self.variables);
            }
        }
    }
}

/// The index of the operand that an operation would change, if it leads to the variable.
fn host(var: VarId, value: &Expr) -> Option<usize> {
    let leads = |operand: &Expr| operand.as_variable() == Some(var) || host(var, operand).is_some();
    let at = match value.op()? {
        Op::Canvas(..) => value.args().iter().position(leads)?,
        Op::Routine(routine, _) if routine.in_place.is_some() => {
            let at = if let Some(Rule::Like(at)) = routine.rule { at } else { 0 };
            return leads(&value.args()[at]).then_some(at);
        }
        _ => return None,
    };
    // A canvas that is joined to itself is better shared than copied.
    (!value.args()[at + 1..].iter().any(|other| is_joined_from(var, other))).then_some(at)
}

fn is_joined_from(var: VarId, operand: &Expr) -> bool {
    operand.as_variable() == Some(var)
        || matches!(operand.op(), Some(Op::Canvas(..)))
            && operand.args().iter().any(|arg| is_joined_from(var, arg))
}

/// Whether an operand's value borrows nothing of a canvas that it reads.
fn only_measures(var: VarId, operand: &Expr) -> bool {
    match operand.ty {
        Type::Int | Type::Bool => {
            operand.args().iter().all(|arg| arg.ty.is_picture() || only_measures(var, arg))
        }
        ty => {
            ty.is_picture()
                && operand.as_variable() != Some(var)
                && operand.args().iter().all(|arg| only_measures(var, arg))
        }
    }
}
