//! The interpreter draws each result whole. Where that is only cut or measured, and may be far
//! larger than what is wanted of it, it is described instead, by the views that generated code has.

use crate::ir::{Expr, ExprKind, Op, Program, Rule, Stmt, Type, walk_mut};
use crate::routines::canvas::TILE;
use crate::routines::deferred::{DRAW, twin_of};

/// It comes last, as no other pass knows the twins.
pub fn run(program: &mut Program) {
    for function in &mut program.functions {
        walk_mut(&mut function.body, &mut |stmt: &mut Stmt| {
            stmt.exprs_mut().iter_mut().for_each(drawn)
        });
    }
}

/// Rewrites an expression whose value is needed as it is.
fn drawn(expr: &mut Expr) {
    let takes_a_part = matches!(rule(expr), Some(Rule::Sized(_) | Rule::Width | Rule::Height));
    if takes_a_part && twin(expr).is_some() && is_costly(&expr.args()[0]) {
        describe(expr);
        if expr.ty == Type::Canvas {
            let span = expr.span;
            *expr = Expr::apply(Op::routine(&DRAW), vec![expr.take()], Type::Canvas, span);
        }
    } else if let ExprKind::Apply(_, args) = &mut expr.kind {
        args.iter_mut().for_each(drawn);
    }
}

fn describe(expr: &mut Expr) {
    let (Some(twin), ExprKind::Apply(op, args)) = (twin(expr), &mut expr.kind) else { return };
    *op = twin;
    args.iter_mut().for_each(|arg| if is_costly(arg) { describe(arg) } else { drawn(arg) });
}

/// Whether drawing it passes over all of a canvas that may be large. Joins and tiles share theirs.
fn is_costly(expr: &Expr) -> bool {
    let may_be_large = |node: &Expr| {
        node.ty == Type::Canvas && node.as_variable().is_some() || node.routine() == Some(&TILE)
    };
    let passes_over =
        matches!(rule(expr), Some(Rule::Like(_) | Rule::Sized([None, _] | [_, None])));
    expr.ty == Type::Canvas
        && twin(expr).is_some()
        && (passes_over && expr.any(&may_be_large) || expr.args().iter().any(is_costly))
}

fn rule(expr: &Expr) -> Option<Rule> {
    expr.routine()?.rule
}

fn twin(expr: &Expr) -> Option<Op> {
    twin_of(expr.op()?).map(Op::routine)
}
