//! Finds the variables that may be read before they have a value, whose reads need a check.

use std::collections::HashMap;

use lanscii_runtime::ErrorKind;

use super::effort::Effort;
use super::flow::{self, Analysis, Flow, Loop, Site};
use crate::diagnostic::{Diagnostic, quoted, say};
use crate::ir::{Expr, Program, Stmt, Storage, Type, VarId, VarMap, Variables, walk};

pub fn run(program: &mut Program, effort: Effort) -> Vec<Diagnostic> {
    let mut analysis = Assignments::default();
    let warnings = flow::run(program, &mut analysis, effort);
    analysis.unsure.into_iter().for_each(|var| program.variables[var].optional = true);
    warnings
}

#[derive(Clone, Copy, PartialEq)]
pub enum Assigned {
    No,
    /// No, and every assignment in the loop around needs it to have a value already.
    Never,
    Perhaps,
    Yes,
}

#[derive(Default)]
pub struct Assignments {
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
        state.merge(other, |a, b| {
            if [*a, *b].contains(&Assigned::Never) { Assigned::Never } else { Assigned::Perhaps }
        });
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
        if matches!(state.get(var), Assigned::No | Assigned::Never) {
            if site.rehearsing() {
                return;
            }
            let message = say::uninitialized(&quoted(&site.variables[var].name));
            site.warn(ErrorKind::Uninitialized, node.span, message);
        }
        // Otherwise the program has stopped.
        state.set(var, Assigned::Yes);
    }

    fn looping(
        flow: &mut Flow<'_, Self>,
        entry: Self::State,
        looping: Loop<'_, ()>,
    ) -> Option<Self::State> {
        let mut stuck = HashMap::new();
        walk(looping.body, &mut |stmt| {
            // A truth may be settled before the variable is reached.
            let needs_it = |var| matches!(stmt, Stmt::Assign(_, value) if value.ty != Type::Bool && value.reads(var));
            stmt.changed()
                .into_iter()
                .for_each(|var| *stuck.entry(var).or_insert(true) &= needs_it(var));
        });
        stuck.retain(|&var, stuck| {
            *stuck
                && entry.get(var) == Assigned::No
                && flow.site.variables[var].storage == Storage::Local
        });
        let mut first_turn = entry.clone();
        stuck.keys().for_each(|&var| first_turn.set(var, Assigned::Never));
        let mut after = flow.plain_loop([entry, first_turn], looping, |_, _| {})?;
        // One warning is enough.
        for var in stuck.into_keys() {
            if after.get(var) == Assigned::Never {
                after.set(var, Assigned::Perhaps);
            }
        }
        Some(after)
    }
}
