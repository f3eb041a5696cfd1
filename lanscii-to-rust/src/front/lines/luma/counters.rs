//! The warning about a call that changes the counter of the loop around it, which is easily done
//! where a function shares the variables that are assigned above it.

use std::collections::{HashMap, HashSet};

use crate::diagnostic::{Diagnostic, Kind, quoted, say};
use crate::ir::{Function, FunctionId, Op, Program, Stmt, Storage, VarId, walk};

/// Each counter takes a walk over the whole program.
const MAX_COUNTERS: usize = 32;

pub fn shared(program: &Program) -> Vec<Diagnostic> {
    let (mut changers, mut warnings) = (HashMap::new(), Vec::new());
    let mut check = |body: &[Stmt]| {
        let exit = body.first()?.as_loop_exit()?;
        let counter = body.iter().find_map(|stmt| match stmt {
            Stmt::Assign(var, value)
                if matches!(value.op(), Some(Op::Int(..)))
                    && value.reads(*var)
                    && exit.reads(*var) =>
            {
                Some(*var)
            }
            _ => None,
        })?;
        let variable = &program.variables[counter];
        if variable.storage != Storage::Global || changers.len() > MAX_COUNTERS {
            return None;
        }
        let changers =
            changers.entry(counter).or_insert_with(|| changers_of(counter, &program.functions));
        let mut call = None;
        walk(body, &mut |stmt| {
            stmt.for_each_node(&mut |node| {
                call = call
                    .or(matches!(node.op(), Some(Op::Call(callee)) if changers.contains(&callee))
                        .then_some(node.span))
            })
        });
        let warning = Diagnostic::new(
            Kind::SharedCounter,
            call?,
            say::changes_the_counter(&quoted(&variable.name)),
        );
        Some(warning.note(say::SHARES_VARIABLES).help(say::RENAME_THE_VARIABLE))
    };
    for function in &program.functions {
        walk(&function.body, &mut |stmt| {
            if let Stmt::Loop(body, _) = stmt {
                warnings.extend(check(body));
            }
        });
    }
    warnings
}

/// The functions that change a variable, themselves or through others.
fn changers_of(var: VarId, functions: &[Function]) -> HashSet<FunctionId> {
    let (mut callers, mut pending, mut found) =
        (HashMap::<_, Vec<_>>::new(), Vec::new(), HashSet::new());
    for (id, function) in (0..).map(FunctionId).zip(functions).skip(1) {
        walk(&function.body, &mut |stmt| {
            pending.extend((stmt.changed() == Some(var)).then_some(id));
            stmt.for_each_node(&mut |node| {
                if let Some(Op::Call(callee)) = node.op() {
                    callers.entry(callee).or_default().push(id);
                }
            });
        });
    }
    while let Some(id) = pending.pop() {
        found.insert(id);
        pending.extend(callers.remove(&id).unwrap_or_default());
    }
    found
}
