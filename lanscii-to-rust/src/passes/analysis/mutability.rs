//! Finds the variables that need `mut`: exactly those, since one too many is a warning.

use std::collections::HashSet;

use crate::ir::{Function, Stmt, VarId, VarMap, Variables};

pub fn mutable_variables(function: &Function, variables: &Variables) -> HashSet<VarId> {
    let mut pass =
        Mutability { variables, mutable: HashSet::new(), exits: None, rehearsing: false };
    let mut assigned = VarMap::new(variables.len(), false);
    function.params.iter().for_each(|&param| assigned.set(param, true));
    pass.block(&function.body, assigned);
    pass.mutable
}

/// The variables that may already have a value.
type Assigned = VarMap<bool>;

struct Mutability<'a> {
    variables: &'a Variables,
    mutable: HashSet<VarId>,
    exits: Option<Assigned>,
    /// Whether this is a loop's first walk, which finds what earlier turns may have assigned.
    rehearsing: bool,
}

fn either(a: Option<Assigned>, b: Option<Assigned>) -> Option<Assigned> {
    a.into_iter().chain(b).reduce(|mut a, b| {
        a.union(&b);
        a
    })
}

impl Mutability<'_> {
    /// Returns the state at the end, if that can be reached.
    fn block(&mut self, block: &[Stmt], mut assigned: Assigned) -> Option<Assigned> {
        for stmt in block {
            if let Some(var) = stmt.changed() {
                self.mutable.extend(assigned.get(var).then_some(var));
                assigned.set(var, true);
            }
            match stmt {
                Stmt::Declare { var, live } => {
                    assigned.set(*var, *live || self.variables[*var].optional)
                }
                Stmt::If(_, first, second) | Stmt::Try(first, second) => {
                    assigned =
                        either(self.block(first, assigned.clone()), self.block(second, assigned))?;
                }
                Stmt::Loop(body, _) => assigned = self.looping(body, assigned).1?,
                Stmt::For { body, .. } => {
                    let (head, exits) = self.looping(body, assigned);
                    assigned = either(head, exits)?;
                }
                Stmt::Break => {
                    self.exits = either(self.exits.take(), Some(assigned));
                    return None;
                }
                Stmt::Return(_) => return None,
                Stmt::Assign(..) | Stmt::Eval(_) => {}
            }
        }
        Some(assigned)
    }

    /// Returns the states at the start of any turn and at the exits.
    fn looping(&mut self, body: &[Stmt], entry: Assigned) -> (Option<Assigned>, Option<Assigned>) {
        let outer_exits = self.exits.take();
        let rehearsing = std::mem::replace(&mut self.rehearsing, true);
        let head = either(self.block(body, entry.clone()), Some(entry));
        self.rehearsing = rehearsing;
        if let (false, Some(head)) = (rehearsing, &head) {
            self.block(body, head.clone());
        }
        let exits = std::mem::replace(&mut self.exits, outer_exits);
        (head.clone(), exits.and_then(|exits| either(Some(exits), head)))
    }
}
