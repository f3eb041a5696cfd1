//! Finds the variables that may be read before they have a value, whose reads need a check.

use lanscii_runtime::ErrorKind;

use super::flow::{self, Analysis, Site};
use crate::diagnostic::{Diagnostic, quoted};
use crate::ir::{Expr, Program, VarId, VarMap, Variables};

pub fn run(program: &mut Program) -> Vec<Diagnostic> {
    let mut analysis = Assignments { unsure: Vec::new() };
    let warnings = flow::run(program, &mut analysis);
    analysis.unsure.into_iter().for_each(|var| program.variables[var].optional = true);
    warnings
}

#[derive(Clone, Copy, PartialEq)]
enum Assigned {
    No,
    Perhaps,
    Yes,
}

struct Assignments {
    /// The variables that are read where they may have no value.
    unsure: Vec<VarId>,
}

impl Assignments {
    fn note_read(&mut self, state: &VarMap<Assigned>, var: VarId, site: &Site<'_>) {
        self.unsure.extend((state.get(var) != Assigned::Yes && !site.rehearsing()).then_some(var));
    }
}

impl Analysis for Assignments {
    type State = VarMap<Assigned>;
    type Fact = ();

    fn start(&mut self, variables: &Variables) -> Self::State {
        VarMap::new(variables.len(), Assigned::Yes)
    }

    fn merge(&mut self, state: &mut Self::State, other: &Self::State) {
        state.merge(other, |_, _| Assigned::Perhaps);
    }

    fn either(&mut self, (): (), (): ()) {}

    fn declare(&mut self, state: &mut Self::State, var: VarId) {
        state.set(var, Assigned::No);
    }

    fn assign(&mut self, state: &mut Self::State, var: VarId, (): (), _: &Site<'_>) {
        state.set(var, Assigned::Yes);
    }

    fn forget(&mut self, state: &mut Self::State, var: VarId) {
        if state.get(var) == Assigned::No {
            state.set(var, Assigned::Perhaps);
        }
    }

    fn share(&mut self, state: &mut Self::State, var: VarId, site: &Site<'_>) {
        self.note_read(state, var, site);
        self.forget(state, var);
    }

    fn node(&mut self, state: &mut Self::State, node: &mut Expr, _: &[()], site: &mut Site<'_>) {
        let Some(var) = node.as_variable() else { return };
        self.note_read(state, var, site);
        if state.get(var) == Assigned::No {
            if site.rehearsing() {
                return;
            }
            let message =
                format!("{} is read before it has a value", quoted(&site.variables[var].name));
            site.warn(ErrorKind::Uninitialized, node.span, message);
        }
        // Otherwise the program has stopped.
        state.set(var, Assigned::Yes);
    }
}
