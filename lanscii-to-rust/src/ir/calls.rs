//! What calling each function can do, including through the functions that it calls.

use std::collections::{BTreeSet, HashSet};

use super::{FunctionId, Op, Program, Stmt, Storage, VarId, walk};

/// A chain of calls longer than this needs as much care for the stack as recursion does.
const MAX_PLAIN_CHAIN: u32 = 32;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Summary {
    pub uses_console: bool,
    pub fails: bool,
    /// Whether calls from here can nest without bound, so that their depth must be counted.
    pub recursive: bool,
    /// Whether `main` can lead here.
    pub reachable: bool,
    pub uses_globals: bool,
    callees: HashSet<FunctionId>,
    own_globals: BTreeSet<VarId>,
    own_changes: BTreeSet<VarId>,
}

pub struct Summaries(Vec<Summary>);

impl Summaries {
    pub fn of(program: &Program) -> Self {
        let mut all: Vec<_> =
            program.functions.iter().map(|f| own_summary(program, &f.body)).collect();
        let mut callers = vec![Vec::new(); all.len()];
        for (caller, summary) in all.iter().enumerate() {
            summary.callees.iter().for_each(|callee| callers[callee.0 as usize].push(caller));
        }
        mark_recursive(&mut all, &callers);

        let mut pending: Vec<usize> = (0..all.len()).collect();
        while let Some(callee) = pending.pop() {
            let flags = |s: &Summary| (s.uses_console, s.fails || s.recursive, s.uses_globals);
            let (console, fails, globals) = flags(&all[callee]);
            for &caller in &callers[callee] {
                let summary = &mut all[caller];
                let before = flags(summary);
                summary.uses_console |= console;
                summary.fails |= fails;
                summary.uses_globals |= globals;
                if flags(summary) != before {
                    pending.push(caller);
                }
            }
        }
        let mut summaries = Self(all);
        for function in summaries.reached_from(FunctionId::MAIN) {
            summaries.0[function.0 as usize].reachable = true;
        }
        summaries
    }

    /// The globals that a call can read or write.
    pub fn globals(&self, function: FunctionId) -> BTreeSet<VarId> {
        let mut globals = BTreeSet::new();
        if self[function].uses_globals {
            self.reached_from(function).iter().for_each(|&f| globals.extend(&self[f].own_globals));
        }
        globals
    }

    /// Whether a call can change a global.
    pub fn changes(&self, function: FunctionId, global: VarId) -> bool {
        self.reached_from(function).into_iter().any(|f| self[f].own_changes.contains(&global))
    }

    fn reached_from(&self, start: FunctionId) -> HashSet<FunctionId> {
        let (mut reached, mut pending) = (HashSet::from([start]), vec![start]);
        while let Some(function) = pending.pop() {
            pending.extend(self[function].callees.iter().filter(|&&callee| reached.insert(callee)));
        }
        reached
    }
}

fn own_summary(program: &Program, body: &[Stmt]) -> Summary {
    let mut summary = Summary::default();
    walk(body, &mut |stmt| {
        summary.fails |= matches!(stmt, Stmt::Try(..));
        stmt.for_each_node(&mut |node| {
            summary.fails |= node.fails(&program.variables);
            match node.op() {
                Some(Op::Routine(routine, _)) => summary.uses_console |= routine.uses_console(),
                Some(Op::Call(callee)) => _ = summary.callees.insert(callee),
                _ => {}
            }
        });
        summary.own_changes.extend(
            stmt.changed().filter(|&var| program.variables[var].storage == Storage::Global),
        );
        let mut note = |var| {
            if program.variables[var].storage == Storage::Global {
                summary.own_globals.insert(var);
            }
        };
        stmt.for_each_mention(&mut note);
        if let Stmt::Declare { var, .. } = *stmt
            && program.variables[var].optional
        {
            note(var);
        }
    });
    summary.uses_globals = !summary.own_globals.is_empty();
    summary
}

/// Peels off functions whose callees are all peeled. What is left can reach a cycle.
fn mark_recursive(all: &mut [Summary], callers: &[Vec<usize>]) {
    let mut waiting: Vec<_> = all.iter().map(|summary| summary.callees.len()).collect();
    let mut layer: Vec<_> = (0..all.len()).filter(|&function| waiting[function] == 0).collect();
    all.iter_mut().for_each(|summary| summary.recursive = true);
    for _ in 0..MAX_PLAIN_CHAIN {
        for function in std::mem::take(&mut layer) {
            all[function].recursive = false;
            for &caller in &callers[function] {
                waiting[caller] -= 1;
                layer.extend((waiting[caller] == 0).then_some(caller));
            }
        }
    }
}

impl std::ops::Index<FunctionId> for Summaries {
    type Output = Summary;

    fn index(&self, function: FunctionId) -> &Summary {
        &self.0[function.0 as usize]
    }
}
