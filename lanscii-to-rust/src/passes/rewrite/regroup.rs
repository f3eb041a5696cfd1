//! Turns `(x ~ a) ~ b` into `x ~ (a ~ b)`, where both are constants and neither join can fail.

use crate::interpreter::fold;
use crate::ir::{Expr, ExprKind, Op, Program, Proof};

pub fn run(program: &mut Program) {
    program.for_each_node_mut(&mut |node| {
        let ExprKind::Apply(op @ Op::Canvas(_, Proof::Native), args) = &mut node.kind else {
            return;
        };
        let [inner, last] = &mut args[..] else { return };
        let ExprKind::Apply(inner_op, inner_args) = &mut inner.kind else { return };
        if inner_op == op && inner_args[1].as_constant().is_some() && last.as_constant().is_some() {
            let mut constants = [inner_args[1].take(), last.take()];
            match fold(*op, &mut constants) {
                Some(both) => *args = vec![inner_args[0].take(), Expr::constant(both, node.span)],
                None => [inner_args[1], *last] = constants,
            }
        }
    });
}
