//! Tries out as much of a program as needs nothing from outside.
//!
//! A fault on the way is certain. If the whole program gets through, none of its checks can fail,
//! and nothing is warned of.

use std::collections::HashSet;

use lanscii_runtime::ErrorKind;

use crate::diagnostic::{Diagnostic, Kind, say};
use crate::interpreter::{Ending, Trials};
use crate::ir::{ExprKind, IntOp, Op, Program, Proof, Stmt, catches};

/// About 10 ms of work for the command, and 20 times that for a macro that is built unoptimised.
const MAX_STEPS: u64 = 1_000_000;

/// `prepare` readies a copy of the program for the interpreter.
pub fn run(program: &mut Program, warnings: &mut Vec<Diagnostic>, prepare: fn(&mut Program)) {
    let main = &program.functions[0];
    let first_input = main.body.iter().position(reaches_outside);
    let start = &main.body[..first_input.map_or(main.body.len(), |at| at + 1)];
    let can_fail = |stmt: &Stmt| {
        !matches!(stmt, Stmt::Declare { .. }) && (stmt.is_loop() || !reaches_outside(stmt))
    };
    if !main.params.is_empty() || !start.iter().any(can_fail) {
        return;
    }
    let mut copy = Program {
        variables: program.variables.clone(),
        functions: vec![main.with_body(start.to_vec())],
        ..Program::default()
    };
    copy.functions.extend_from_slice(&program.functions[1..]);
    prepare(&mut copy);
    match Trials::of(&copy).run(Vec::new(), &mut |_| None, MAX_STEPS).ending {
        Ending::Failed(error) => {
            let Kind::RunTime(kind) = error.kind else { return };
            match warnings.iter_mut().find(|known| known.primary.span == error.primary.span) {
                Some(known) if known.notes.is_empty() => known.notes = error.notes,
                Some(_) => {}
                None => warnings.push(
                    Diagnostic { kind: Kind::Foreseen(kind), ..*error }.label(say::STOPS_HERE),
                ),
            }
        }
        Ending::Finished if first_input.is_none() => drop_checks(program, warnings),
        Ending::Finished | Ending::Unfinished => {}
    }
}

fn reaches_outside(stmt: &Stmt) -> bool {
    let mut found = false;
    stmt.for_each_node(&mut |node| {
        found |= matches!(node.op(), Some(Op::Routine(routine, _)) if routine.needs_outside())
    });
    found
}

/// What is sure to fail, on a line that never runs, keeps its check, or rustc would refuse it.
/// So does a division, whose rounding rests on signs that only range analysis knows.
fn drop_checks(program: &mut Program, warnings: &mut Vec<Diagnostic>) {
    program.is_brief = true;
    if program.functions.iter().any(|function| catches(&function.body)) {
        return;
    }
    let doomed: HashSet<_> = warnings.iter().map(|warning| warning.primary.span).collect();
    program.for_each_node_mut(&mut |node| match &mut node.kind {
        _ if doomed.contains(&node.span) => {}
        ExprKind::Apply(
            Op::Int(IntOp::Add | IntOp::Sub | IntOp::Mul | IntOp::Neg, proof)
            | Op::Canvas(_, proof),
            _,
        ) => *proof = Proof::Native,
        ExprKind::Apply(Op::Routine(routine, proof), _) if routine.view.is_some() => {
            *proof = Proof::Native
        }
        _ => {}
    });
    if !warnings.iter().any(|warning| warning.kind == Kind::Foreseen(ErrorKind::Uninitialized)) {
        program.variables.0.iter_mut().for_each(|variable| variable.optional = false);
    }
    warnings.retain(|warning| !matches!(warning.kind, Kind::Foreseen(_)));
}
