//! Gives branches and loops that only add pictures the forms that LLVM does best. In a picture such
//! a branch is often unpredictable, and such a loop can be vectorised, or become a copy.

mod choice;
mod extension;
mod repetition;

use crate::ir::{Block, Expr, Iteration, Op, Program, Stmt, Variables};

pub fn run(program: &mut Program) {
    let Program { variables, functions, is_brief, .. } = program;
    let pass = Batching { variables, is_brief: *is_brief, is_hot: false };
    functions.iter_mut().for_each(|function| pass.block(&mut function.body));
}

#[derive(Clone, Copy)]
struct Batching<'a> {
    variables: &'a Variables,
    is_brief: bool,
    /// Whether speed counts for more here than how the code reads.
    is_hot: bool,
}

impl Batching<'_> {
    fn block(self, block: &mut Block) {
        for mut stmt in std::mem::replace(block, Block::with_capacity(block.len())) {
            if let Some(repeats) = self.repetition(&stmt) {
                block.extend(repeats);
                continue;
            }
            if let Some(choice) = self.chosen_growth(&stmt).or_else(|| self.chosen_tile(&stmt)) {
                stmt = choice;
            } else if !self.extend(&mut stmt) {
                let inside = self.inside(&stmt);
                // LLVM makes a table of a longer chain, unless its end is a blend.
                let is_chain = matches!(&stmt, Stmt::If(_, then, rest) if matches!((&then[..], &rest[..]), ([Stmt::Assign(..)], [Stmt::If(..)])));
                let inside = Self { is_hot: inside.is_hot && !is_chain, ..inside };
                stmt.blocks_mut().for_each(|inner| inside.block(inner));
            }
            block.push(stmt);
        }
    }

    fn inside(self, stmt: &Stmt) -> Self {
        Self { is_hot: self.is_hot || stmt.is_loop() && !self.is_brief, ..self }
    }
}

/// Whether the last bound is included, if a loop counts by ones. Clippy refuses a range that is
/// plainly empty.
fn counts_inclusively(over: Iteration, bounds: &[Expr]) -> Option<bool> {
    let inclusive = match over {
        Iteration::Range => true,
        Iteration::Steps { step: 1, inclusive } => inclusive,
        _ => return None,
    };
    bounds[0]
        .as_int()
        .zip(bounds[1].as_int())
        .is_none_or(|(first, last)| first <= last)
        .then_some(inclusive)
}

/// What a `Grow` adds, with its place if it can fail.
fn added(growth: &Expr, can_fail: bool) -> Expr {
    let picture = growth.args()[1].clone();
    let ty = picture.ty;
    if can_fail { Expr::apply(Op::Placed, vec![picture], ty, growth.span) } else { picture }
}
