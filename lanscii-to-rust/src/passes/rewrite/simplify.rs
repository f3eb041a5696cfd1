//! Removes what cannot run, and gives conditions and branches the shape a person would.

use crate::ir::{
    Block, Comparison, Expr, ExprKind, FunctionId, Op, Program, Stmt, Summaries, Type,
};

/// Returns whether anything changed.
pub fn run(program: &mut Program) -> bool {
    let mut pass = Simplify { changed: false };
    for function in &mut program.functions {
        pass.drop_last_return(&mut function.body);
        pass.block(&mut function.body);
    }
    let summaries = Summaries::of(program);
    for (id, function) in (0..).map(FunctionId).zip(&mut program.functions) {
        if !summaries[id].reachable {
            function.body.clear();
        }
    }
    pass.changed
}

struct Simplify {
    changed: bool,
}

impl Simplify {
    fn drop_last_return(&mut self, block: &mut Block) {
        self.changed |= block.pop_if(|last| *last == Stmt::Return(None)).is_some();
        if let Some(branch @ Stmt::If(..)) = block.last_mut() {
            branch.blocks_mut().for_each(|inner| self.drop_last_return(inner));
        }
    }

    fn block(&mut self, block: &mut Block) {
        let mut replacements = Vec::new();
        for (index, stmt) in block.iter_mut().enumerate() {
            for expr in stmt.exprs_mut() {
                expr.walk_mut(&mut |node| {
                    if let Some(simpler) = condition(node) {
                        (*node, self.changed) = (simpler, true);
                    }
                });
            }
            stmt.blocks_mut().for_each(|inner| self.block(inner));
            replacements.extend(statement(stmt).map(|simpler| (index, simpler)));
        }
        if !replacements.is_empty() {
            let mut replacements = replacements.into_iter().peekable();
            for (index, stmt) in std::mem::take(block).into_iter().enumerate() {
                match replacements.next_if(|(at, _)| *at == index) {
                    Some((_, simpler)) => block.extend(simpler),
                    None => block.push(stmt),
                }
            }
            self.changed = true;
        }
        if let Some(last) =
            block.iter().position(Stmt::diverges).filter(|last| last + 1 < block.len())
        {
            block.truncate(last + 1);
            self.changed = true;
        }
    }
}

fn condition(expr: &mut Expr) -> Option<Expr> {
    let ExprKind::Apply(op, args) = &mut expr.kind else { return None };
    let (op, known) = (*op, [args.first()?.as_bool(), args.get(1).and_then(Expr::as_bool)]);
    match (op, known) {
        (Op::Not, [Some(_), _]) => Some(args[0].take().negated()),
        (Op::Not, _) if matches!(args[0].op(), Some(Op::Not | Op::Compare(_))) => {
            Some(args[0].take().negated())
        }
        (Op::And, [Some(true), _]) | (Op::Or, [Some(false), _]) => Some(args[1].take()),
        (Op::And, [Some(false), _] | [_, Some(true)])
        | (Op::Or, [Some(true), _] | [_, Some(false)]) => Some(args[0].take()),
        (Op::Compare(comparison), [Some(truth), _] | [_, Some(truth)]) => {
            let other = args[usize::from(known[0].is_some())].take();
            Some(if truth == (comparison == Comparison::Equal) { other } else { other.negated() })
        }
        _ => None,
    }
}

/// What to put in a statement's place, if anything is simpler.
fn statement(stmt: &mut Stmt) -> Option<Block> {
    use std::mem::take;
    match stmt {
        Stmt::If(condition, then, otherwise) => {
            if let Some(truth) = condition.as_bool() {
                return Some(take(if truth { then } else { otherwise }));
            }
            let simpler = match (&mut then[..], &mut otherwise[..]) {
                ([], []) => Stmt::Eval(condition.take()),
                ([], _) => Stmt::If(condition.take().negated(), take(otherwise), vec![]),
                ([Stmt::If(inner, body, none)], []) if none.is_empty() => {
                    let span = inner.span;
                    let both = Expr::apply(
                        Op::And,
                        vec![condition.take(), inner.take()],
                        Type::Bool,
                        span,
                    );
                    Stmt::If(both, take(body), vec![])
                }
                ([Stmt::Assign(a, yes)], [Stmt::Assign(b, no)]) if a == b => {
                    Stmt::Assign(*a, as_value(condition, yes, no)?)
                }
                ([Stmt::Return(Some(yes))], [Stmt::Return(Some(no))]) => {
                    Stmt::Return(Some(as_value(condition, yes, no)?))
                }
                _ => return None,
            };
            Some(vec![simpler])
        }
        Stmt::Loop(body, _) => match body.split_last() {
            Some((Stmt::Break, once)) if !once.iter().any(Stmt::breaks) => {
                body.pop();
                Some(take(body))
            }
            _ => None,
        },
        Stmt::For { args, body, .. } if body.is_empty() => {
            Some(args.drain(..).map(Stmt::Eval).collect())
        }
        Stmt::Try(body, _) if body.is_empty() => Some(vec![]),
        _ => None,
    }
}

/// `if condition { true } else { false }` is the condition.
fn as_value(condition: &mut Expr, yes: &Expr, no: &Expr) -> Option<Expr> {
    match (yes.as_bool()?, no.as_bool()?) {
        (true, false) => Some(condition.take()),
        (false, true) => Some(condition.take().negated()),
        _ => None,
    }
}
