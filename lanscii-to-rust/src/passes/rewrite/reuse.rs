//! Lets a canvas that a loop draws anew on every turn keep its memory from one to the next.

use std::collections::{BTreeSet, HashSet};

use crate::ir::{
    Block, Expr, MAX_TILE_CELLS, Op, Program, Stmt, Storage, Type, VarId, Variables, walk, walk_mut,
};

pub fn run(program: &mut Program) {
    let Program { variables, functions, .. } = program;
    functions.iter_mut().for_each(|function| outside_loops(&mut function.body, variables));
}

fn outside_loops(block: &mut Block, variables: &Variables) {
    for mut stmt in std::mem::replace(block, Block::with_capacity(block.len())) {
        if stmt.is_loop() {
            let reused = reset_in_place(std::slice::from_mut(&mut stmt), variables);
            // Those declared inside the loop must outlive a turn.
            walk_mut(std::slice::from_mut(&mut stmt), &mut |stmt| {
                let is_reused = |stmt: &mut Stmt| matches!(stmt, Stmt::Declare { var, .. } if reused.contains(var));
                stmt.blocks_mut().for_each(|inner| block.extend(inner.extract_if(.., is_reused)));
            });
        } else {
            stmt.blocks_mut().for_each(|inner| outside_loops(inner, variables));
        }
        block.push(stmt);
    }
}

/// Returns the variables that are now reset rather than assigned.
fn reset_in_place(looping: &mut [Stmt], variables: &Variables) -> BTreeSet<VarId> {
    let (mut grown, mut handed_on, mut reused) = (HashSet::new(), HashSet::new(), BTreeSet::new());
    walk(looping, &mut |stmt| match stmt {
        Stmt::Eval(_) => grown.extend(stmt.changed()),
        // To keep its memory, such a one would have to be copied instead of moved.
        Stmt::Assign(_, value) => handed_on.extend(value.as_variable()),
        _ => {}
    });
    walk_mut(looping, &mut |stmt| {
        let Stmt::Assign(var, ref mut value) = *stmt else { return };
        let variable = &variables[var];
        let plain = (variable.ty, variable.storage, variable.optional)
            == (Type::Canvas, Storage::Local, false);
        let drawn = is_painted(value) || grown.contains(&var) && value.as_constant().is_some();
        if plain && drawn && !value.reads(var) && !handed_on.contains(&var) {
            let (span, value) = (value.span, value.take());
            let args = vec![Expr::read(var, Type::Canvas, span), value];
            *stmt = Stmt::Eval(Expr::apply(Op::Reset, args, Type::Unit, span));
            reused.insert(var);
        }
    });
    reused
}

/// A canvas that is only turned is moved instead.
fn is_painted(value: &Expr) -> bool {
    match value.op() {
        Some(Op::Canvas(op, _)) => op.is_join() || is_painted(&value.args()[0]),
        _ => {
            value.is_view()
                || value
                    .as_constant()
                    .is_some_and(|constant| (1..=MAX_TILE_CELLS).contains(&constant.cells()))
        }
    }
}
