//! Cuts long functions into parts, because rustc's time on one function grows faster than its
//! length. Variables that several parts share become globals.

mod part;
#[cfg(feature = "__lines")]
mod recursion;
mod share;

use std::collections::HashMap;

use part::Parts;

use crate::ir::{Block, FunctionId, Program, Stmt, Summaries, catches, walk};

/// In IR nodes. A block that is lighter than this stays as it was written.
const MAX_WEIGHT: usize = 1200;
const PART_WEIGHT: usize = 300;

pub fn run(program: &mut Program) {
    let summaries = Summaries::of(program);
    let catches = program.functions.iter().any(|function| catches(&function.body));
    for index in 0..program.functions.len() {
        let recursive = index > 0 && summaries[FunctionId(index as u32)].recursive;
        // A caught error would skip restoring the variables, and one without a value cannot be saved.
        if recursive && (catches || has_optional_variable(program, index)) {
            continue;
        }
        let (first_part, result_type) = (program.functions.len(), program.functions[index].result);
        let mut body = std::mem::take(&mut program.functions[index].body);
        split(&mut body, &mut Parts { program, result_type, result: None });
        program.functions[index].body = body;
        if program.functions.len() > first_part {
            let shared = share::share_variables(
                program,
                [index].into_iter().chain(first_part..program.functions.len()).collect(),
            );
            if recursive && !shared.is_empty() {
                #[cfg(feature = "__lines")]
                recursion::save_around_calls(program, index, &shared);
            }
        }
    }
}

fn has_optional_variable(program: &Program, index: usize) -> bool {
    let mut found = false;
    walk(&program.functions[index].body, &mut |stmt| {
        found |= matches!(*stmt, Stmt::Declare { var, .. } if program.variables[var].optional);
    });
    found
}

/// Returns the weight that the block is left with.
fn split(block: &mut Block, parts: &mut Parts<'_>) -> usize {
    let weigh = |mut stmt: Stmt| {
        let mut weight = 1 + stmt.blocks_mut().map(|inner| split(inner, parts)).sum::<usize>();
        stmt.for_each_node(&mut |_| weight += 1);
        (stmt, weight)
    };
    let mut weighed: Vec<_> = std::mem::take(block).into_iter().map(weigh).collect();
    let mut total: usize = weighed.iter().map(|(_, weight)| weight).sum();
    while total > MAX_WEIGHT {
        weighed = into_parts(weighed, parts);
        let before = std::mem::replace(&mut total, weighed.iter().map(|(_, weight)| weight).sum());
        if total == before {
            break;
        }
    }
    *block = weighed.into_iter().map(|(stmt, _)| stmt).collect();
    total
}

fn into_parts(weighed: Vec<(Stmt, usize)>, parts: &mut Parts<'_>) -> Vec<(Stmt, usize)> {
    const CALL_WEIGHT: usize = 4;
    let movable = |stmt: &Stmt| !stmt.diverges();
    let tied = tied_to_previous(&weighed);
    let (mut rest, mut left) = (weighed.into_iter().enumerate().peekable(), Vec::new());
    while rest.peek().is_some() {
        let (mut part, mut weight) = (Vec::new(), 0);
        let room = |index: usize| if tied[index] { 2 * PART_WEIGHT } else { PART_WEIGHT };
        while let Some((_, next)) =
            rest.next_if(|(index, (stmt, _))| movable(stmt) && weight < room(*index))
        {
            weight += next.1;
            part.push(next);
        }
        if weight > PART_WEIGHT / 4 {
            let call = parts.extract(part.into_iter().map(|(stmt, _)| stmt).collect());
            left.extend(call.into_iter().map(|stmt| (stmt, CALL_WEIGHT)));
        } else {
            left.extend(part.into_iter().chain(rest.next().map(|(_, unmovable)| unmovable)));
        }
    }
    left
}

/// For each statement, whether a cut just before it would make a short-lived variable global.
fn tied_to_previous(weighed: &[(Stmt, usize)]) -> Vec<bool> {
    const SHORT_LIFE: usize = 30;
    let (mut tied, mut declared_at) = (vec![false; weighed.len()], HashMap::new());
    for (index, (stmt, _)) in weighed.iter().enumerate() {
        if let Stmt::Declare { var, .. } = stmt {
            declared_at.insert(*var, index);
        }
        walk(std::slice::from_ref(stmt), &mut |stmt| {
            stmt.for_each_mention(&mut |var| {
                if let Some(&start) =
                    declared_at.get(&var).filter(|&start| index - start <= SHORT_LIFE)
                {
                    tied[start + 1..=index].fill(true);
                }
            });
        });
    }
    tied
}
