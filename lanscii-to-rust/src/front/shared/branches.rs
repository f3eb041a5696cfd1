//! Chains of `else if` as IR. Each arm nests inside the one before it, and passes recurse over
//! nesting, as rustc does. So neither a long chain nor chains within chains may nest far.

use super::builder::{Builder, Operand};
use crate::ir::{Block, Comparison, Expr, Op, Stmt, Type, Value, depth};
use crate::source::Span;

/// Past this depth, a chain's deepest bodies come first.
const MAX_DEPTH: usize = 64;

impl Builder {
    /// The most arms in one chain. A longer one is cut, as expressions are.
    pub const MAX_ARMS: usize = 32;

    /// `if … else if … else`, with any number of arms.
    pub fn branch(&mut self, block: &mut Block, mut arms: Vec<(Operand, Block)>, otherwise: Block) {
        if arms.len() <= Self::MAX_ARMS {
            return block.extend(self.chain(arms, otherwise));
        }
        let pending = self.variables.add("undecided", Type::Bool);
        let set =
            |truth| Stmt::Assign(pending, Expr::constant(Value::Bool(truth), Span::default()));
        let test = Expr::read(pending, Type::Bool, Span::default());
        block.extend([Stmt::declare(pending), set(true)]);
        let mut arms = arms.drain(..).peekable();
        while arms.peek().is_some() {
            let group = self.chain(arms.by_ref().take(Self::MAX_ARMS).collect(), vec![set(true)]);
            block.push(Stmt::If(
                test.clone(),
                [set(false)].into_iter().chain(group).collect(),
                vec![],
            ));
        }
        block.push(Stmt::If(test, otherwise, vec![]));
    }

    fn chain(&mut self, arms: Vec<(Operand, Block)>, otherwise: Block) -> Block {
        let bodies = || arms.iter().map(|(_, then)| then).chain([&otherwise]);
        let is_shallow =
            arms.len() < 2 || bodies().enumerate().all(|(at, body)| at + depth(body) <= MAX_DEPTH);
        if is_shallow {
            return nest(arms, otherwise);
        }
        // The conditions, in their order, only choose a body by its number.
        let (choice, span) = (self.variables.add("choice", Type::Int), Span::default());
        let choose =
            |at: usize| vec![Stmt::Assign(choice, Expr::constant(Value::Int(at as i32), span))];
        let (conditions, bodies): (Vec<_>, Vec<_>) = arms.into_iter().unzip();
        let mut block = vec![Stmt::declare(choice)];
        block.extend(nest(
            conditions.into_iter().zip((0..).map(choose)).collect(),
            choose(bodies.len()),
        ));

        let mut bodies: Vec<_> = (0..).zip(bodies.into_iter().chain([otherwise])).collect();
        bodies.sort_by_cached_key(|(_, body)| std::cmp::Reverse(depth(body)));
        let (_, shallowest) = bodies.pop().expect("a chain has arms");
        let arm = |(at, body): (i32, Block)| {
            let args = vec![self.read(choice, span), Operand::constant(at, span)];
            (self.apply(Op::Compare(Comparison::Equal), args, Type::Bool, span), body)
        };
        block.extend(nest(bodies.into_iter().map(arm).collect(), shallowest));
        block
    }
}

fn nest(arms: Vec<(Operand, Block)>, otherwise: Block) -> Block {
    arms.into_iter().rev().fold(otherwise, |otherwise, (condition, then)| {
        let mut block = Block::new();
        let condition = condition.emit(&mut block);
        block.push(Stmt::If(condition, then, otherwise));
        block
    })
}
