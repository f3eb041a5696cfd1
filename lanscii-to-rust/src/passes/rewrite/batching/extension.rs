//! A counted loop that only works out a tile and adds it.

use super::choice::{Growth, growths};
use super::{Batching, counts_inclusively};
use crate::ir::{Expr, Stmt, Storage, Type, nodes, walk};

/// LLVM would not inline a longer turn.
const MAX_NODES: usize = 60;

impl Batching<'_> {
    /// Marks such a loop, and returns whether it is one.
    pub(super) fn extend(self, stmt: &mut Stmt) -> bool {
        let inside = self.inside(stmt);
        let Stmt::For { over, args, body, is_batched, .. } = stmt else { return false };
        let Some(inclusive) = counts_inclusively(*over, args).filter(|_| nodes(body) <= MAX_NODES)
        else {
            return false;
        };
        let suits = |all: &Vec<Growth<'_>>| {
            if all[0].can_fail { inclusive } else { self.is_hot && all.len() == 1 }
        };
        let Some((preparation, all)) = [2, 1].into_iter().find_map(|count| {
            let preparation = body.len().checked_sub(count)?;
            Some((preparation, growths(&body[preparation..]).filter(suits)?))
        }) else {
            return false;
        };
        let canvas = all[0].canvas.as_variable().expect("only variables grow");
        let variable = &self.variables[canvas];
        *is_batched = (variable.storage, variable.optional) == (Storage::Local, false)
            && !args.iter().any(|bound| bound.reads(canvas))
            && self.only_works_out_a_tile(body, preparation);
        if *is_batched {
            let growths: Vec<_> = all.into_iter().map(Growth::into_statement).collect();
            body.truncate(preparation);
            inside.block(body);
            body.extend(growths);
        }
        *is_batched
    }

    /// Whether nothing in a loop's body can fail or outlive a turn, but the growth that ends it.
    fn only_works_out_a_tile(self, body: &[Stmt], preparation: usize) -> bool {
        let is_pure = |expr: &Expr| {
            expr.is_removable(self.variables) && !expr.any(&|node| node.ty == Type::Canvas)
        };
        let (mut plain, mut locals) = (true, Vec::new());
        for (index, outer) in body.iter().enumerate() {
            walk(std::slice::from_ref(outer), &mut |stmt| match stmt {
                Stmt::Declare { var, .. } => locals.push(*var),
                Stmt::Assign(var, value) => plain &= locals.contains(var) && is_pure(value),
                Stmt::If(condition, ..) => plain &= is_pure(condition),
                Stmt::Eval(growth) => plain &= index >= preparation && is_pure(&growth.args()[1]),
                _ => plain = false,
            });
        }
        plain
    }
}
