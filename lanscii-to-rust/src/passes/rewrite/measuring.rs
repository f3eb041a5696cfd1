//! Checks a view that may be too large in a statement of its own, if it is only measured, compared or
//! pasted. Those take no `Result`, and its check would else stand in the middle of an expression.

use crate::ir::{Block, Expr, ExprKind, Op, Pass, Program, Variables};
use crate::routines::canvas::{HEIGHT, TRY_HEIGHT, TRY_WIDTH, WIDTH};

pub fn run(program: &mut Program) {
    program.for_each_node_mut(&mut |node| {
        for (plain, checking) in [(&WIDTH, &TRY_WIDTH), (&HEIGHT, &TRY_HEIGHT)] {
            if let ExprKind::Apply(op, args) = &mut node.kind
                && matches!(*op, Op::Routine(routine, _) if routine == plain)
                && args[0].may_be_too_large()
            {
                (*op, node.span) = (Op::routine(checking), args[0].span);
            }
        }
    });
    let Program { variables, functions, .. } = program;
    functions.iter_mut().for_each(|function| rewrite(&mut function.body, variables));
}

fn rewrite(block: &mut Block, variables: &mut Variables) {
    for mut stmt in std::mem::replace(block, Block::with_capacity(block.len())) {
        stmt.blocks_mut().for_each(|inner| rewrite(inner, variables));
        if let [expr] = stmt.exprs_mut()
            && !expr.any(&|node| node.as_variable().is_some_and(|var| variables[var].optional))
        {
            lift(expr, block, variables);
        }
        block.push(stmt);
    }
}

/// Whether it checks the size of the views that it is given, or hands that on.
fn takes_unchecked(expr: &Expr) -> bool {
    expr.is_view()
        || matches!(expr.op(), Some(Op::Grow(..) | Op::Reset))
        || expr.routine().is_some_and(|routine| routine.params == [Pass::Unchecked])
}

/// Whether an argument has a check that belongs in a statement of its own.
fn has_check(arg: &Expr, is_taken_unchecked: bool) -> bool {
    arg.may_be_too_large() && !is_taken_unchecked || !arg.is_view() && takes_unchecked(arg)
}

/// The last argument that is always evaluated, and that is or holds such a view.
fn last_to_lift(expr: &Expr) -> Option<usize> {
    let certain = if matches!(expr.op()?, Op::And | Op::Or | Op::Select) {
        &expr.args()[..1]
    } else {
        expr.args()
    };
    certain
        .iter()
        .rposition(|arg| has_check(arg, takes_unchecked(expr)) || last_to_lift(arg).is_some())
}

fn lift(expr: &mut Expr, block: &mut Block, variables: &mut Variables) {
    let (last, takes_unchecked) = (last_to_lift(expr), takes_unchecked(expr));
    let (Some(last), ExprKind::Apply(_, args)) = (last, &mut expr.kind) else { return };
    for (index, arg) in args[..=last].iter_mut().enumerate() {
        lift(arg, block, variables);
        // Only `too-large` may change places with another fault.
        let must_come_first =
            |node: &Expr| node.checks_at_once() || !node.is_view() && node.fails(variables);
        if has_check(arg, takes_unchecked)
            || index < last && (arg.acts() || arg.any(&must_come_first))
        {
            arg.hoist(block, variables);
        }
    }
}
