//! Finds the variables whose values can matter at all: those that something with an effect
//! reads, directly or through other variables.

use crate::ir::{Program, Stmt, VarId, walk};

pub fn variables(program: &Program) -> Vec<bool> {
    let mut sources: Vec<Vec<VarId>> = vec![Vec::new(); program.variables.len()];
    let mut pending = Vec::new();
    for function in &program.functions {
        walk(&function.body, &mut |stmt| {
            let readers = match stmt {
                Stmt::Assign(var, value) if value.is_removable(&program.variables) => {
                    &mut sources[var.0 as usize]
                }
                _ => &mut pending,
            };
            stmt.for_each_node(&mut |node| readers.extend(node.as_variable()));
        });
    }
    let mut needed = vec![false; sources.len()];
    while let Some(VarId(index)) = pending.pop() {
        needed[index as usize] = true;
        pending.append(&mut sources[index as usize]);
    }
    needed
}
