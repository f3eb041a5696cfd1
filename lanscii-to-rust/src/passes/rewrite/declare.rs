//! Moves each declaration to just before the variable's first use, in the innermost block that
//! holds all its uses, and drops those of variables that have none.

use std::collections::HashMap;

use crate::ir::{Block, Program, Stmt, Storage, VarId, Variables};

pub fn run(program: &mut Program) {
    for function in &mut program.functions {
        let mut survey = Survey::default();
        survey.block(&function.body);
        let mut placer = Placer {
            variables: &program.variables,
            last_mention: survey.last_mention,
            block_ends: survey.block_ends.into_iter(),
            position: 0,
            open: Vec::new(),
            waiting: HashMap::new(),
        };
        placer.block(&mut function.body);
    }
}

/// Statements are numbered in the order they are written.
#[derive(Default)]
struct Survey {
    position: usize,
    last_mention: HashMap<VarId, usize>,
    block_ends: Vec<usize>,
}

impl Survey {
    fn block(&mut self, block: &Block) {
        let index = self.block_ends.len();
        self.block_ends.push(0);
        for stmt in block {
            self.position += 1;
            stmt.for_each_mention(&mut |var| _ = self.last_mention.insert(var, self.position));
            stmt.blocks().for_each(|inner| self.block(inner));
        }
        self.block_ends[index] = self.position;
    }
}

struct Placer<'a> {
    variables: &'a Variables,
    last_mention: HashMap<VarId, usize>,
    block_ends: std::vec::IntoIter<usize>,
    position: usize,
    /// The blocks being rebuilt, outermost first, each with its last position.
    open: Vec<(Block, usize)>,
    /// Declarations not yet placed: whether each is live, and the depth that it was found at.
    waiting: HashMap<VarId, (bool, usize)>,
}

impl Placer<'_> {
    fn block(&mut self, block: &mut Block) {
        let depth = self.open.len();
        self.open.push((Block::new(), self.block_ends.next().expect("blocks were surveyed")));
        for mut stmt in std::mem::take(block) {
            self.position += 1;
            if let Stmt::Declare { var, live } = stmt
                && self.variables[var].storage != Storage::Global
            {
                self.waiting.insert(var, (live, depth));
                continue;
            }
            stmt.for_each_mention(&mut |var| self.place(var));
            stmt.blocks_mut().for_each(|inner| self.block(inner));
            self.open[depth].0.push(stmt);
        }
        *block = self.open.pop().expect("just pushed").0;
    }

    fn place(&mut self, var: VarId) {
        let Some((live, found_at)) = self.waiting.remove(&var) else { return };
        let innermost = self.open.iter().rposition(|&(_, end)| end >= self.last_mention[&var]);
        // A live variable may carry its value from one turn of an inner loop to the next.
        let depth = if live { found_at } else { innermost.unwrap_or(found_at) };
        self.open[depth].0.push(Stmt::Declare { var, live });
    }
}
