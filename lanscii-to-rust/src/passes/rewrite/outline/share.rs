//! The variables that several parts use.

use std::collections::HashMap;

use crate::ir::{Block, Expr, Function, Program, Stmt, Storage, VarId, Variables, walk, walk_mut};
use crate::source::Span;

/// `family` is a function, then its parts. Returns the variables that have become global.
pub fn share_variables(program: &mut Program, family: Vec<usize>) -> Vec<VarId> {
    let mut shared = Vec::new();
    let Program { variables, functions, .. } = program;
    let mut homes: HashMap<VarId, usize> =
        functions[family[0]].params.iter().map(|&p| (p, family[0])).collect();
    for &index in &family {
        let mut note = |var| {
            if *homes.entry(var).or_insert(index) != index
                && variables[var].storage != Storage::Global
            {
                variables[var].storage = Storage::Global;
                shared.push(var);
            }
        };
        walk(&functions[index].body, &mut |stmt| match *stmt {
            Stmt::Declare { var, .. } => note(var),
            _ => stmt.for_each_mention(&mut note),
        });
    }

    let is_main = family[0] == 0;
    let Function { params, body, .. } = &mut functions[family[0]];
    for param in params {
        if bind_through_local(param, body, variables) && is_main {
            variables[*param].storage = Storage::Input;
        }
    }
    for index in family {
        walk_mut(&mut functions[index].body, &mut |stmt| {
            if let Stmt::For { counter: Some(counter), body, .. } = stmt {
                bind_through_local(counter, body, variables);
            }
        });
    }
    shared
}

/// A pattern cannot bind a field, so a shared parameter or counter is copied from a local.
fn bind_through_local(binding: &mut VarId, body: &mut Block, variables: &mut Variables) -> bool {
    let variable = variables[*binding].clone();
    let shared = variable.storage == Storage::Global;
    if shared {
        let local = variables.add(variable.name, variable.ty);
        body.insert(0, Stmt::Assign(*binding, Expr::read(local, variable.ty, Span::default())));
        *binding = local;
    }
    shared
}
