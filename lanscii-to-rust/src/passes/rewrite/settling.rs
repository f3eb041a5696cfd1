//! A canvas that grows across lies in columns. Before a loop that only crops it, it is put in rows.

use std::collections::BTreeSet;

use lanscii_runtime::support::Side;

use crate::ir::{Block, Expr, Op, Program, Stmt, Type, VarId, Variables, walk};
use crate::routines::canvas::{CROP, SETTLE};
use crate::source::Span;

pub fn run(program: &mut Program) {
    let Program { variables, functions, is_brief: false, .. } = program else { return };
    functions
        .iter_mut()
        .for_each(|function| outside_loops(&mut function.body, &mut BTreeSet::new(), variables));
}

fn outside_loops(block: &mut Block, grown: &mut BTreeSet<VarId>, variables: &Variables) {
    for mut stmt in std::mem::replace(block, Block::with_capacity(block.len())) {
        if stmt.is_loop() || stmt.blocks().next().is_none() {
            let (mut cropped, mut changed) = (BTreeSet::new(), BTreeSet::new());
            walk(std::slice::from_ref(&stmt), &mut |stmt| {
                changed.extend(stmt.changed());
                stmt.for_each_node(&mut |node| match node.op() {
                    Some(Op::Grow(Side::Left | Side::Right, _)) => grown.extend(stmt.changed()),
                    _ if node.routine() == Some(&CROP) => {
                        cropped.extend(node.args()[0].as_variable())
                    }
                    _ => {}
                })
            });
            for &var in cropped.difference(&changed) {
                if stmt.is_loop() && !variables[var].optional && grown.remove(&var) {
                    let canvas = Expr::read(var, Type::Canvas, Span::default());
                    block.push(Stmt::Eval(Expr::apply(
                        Op::routine(&SETTLE),
                        vec![canvas],
                        Type::Unit,
                        Span::default(),
                    )));
                }
            }
        } else {
            stmt.blocks_mut().for_each(|inner| outside_loops(inner, grown, variables));
        }
        block.push(stmt);
    }
}
