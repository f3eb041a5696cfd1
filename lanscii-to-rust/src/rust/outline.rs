//! Cuts long functions into parts, because rustc's time on one function grows faster than its
//! length. Variables that several parts share become globals.

use std::collections::HashMap;

use crate::ir::{
    Block, Expr, Function, FunctionId, Op, Program, Stmt, Storage, Summaries, Type, VarId,
    Variables, walk, walk_mut,
};
use crate::source::Span;

/// In IR nodes. A block that is lighter than this stays as it was written.
const MAX_WEIGHT: usize = 1200;
const PART_WEIGHT: usize = 300;

pub fn run(program: &mut Program) {
    let summaries = Summaries::of(program);
    for index in 0..program.functions.len() {
        // Each call of a recursive function needs variables of its own.
        if index > 0 && summaries[FunctionId(index as u32)].recursive {
            continue;
        }
        let first_part = program.functions.len();
        let mut body = std::mem::take(&mut program.functions[index].body);
        split(&mut body, &mut program.functions);
        program.functions[index].body = body;
        if program.functions.len() > first_part {
            share_variables(
                program,
                [index].into_iter().chain(first_part..program.functions.len()).collect(),
            );
        }
    }
}

/// Returns the weight that the block is left with.
fn split(block: &mut Block, functions: &mut Vec<Function>) -> usize {
    let weigh = |mut stmt: Stmt| {
        let mut weight = 1 + stmt.blocks_mut().map(|inner| split(inner, functions)).sum::<usize>();
        stmt.for_each_node(|_| weight += 1);
        (stmt, weight)
    };
    let mut weighed: Vec<_> = std::mem::take(block).into_iter().map(weigh).collect();
    let mut total: usize = weighed.iter().map(|(_, weight)| weight).sum();
    while total > MAX_WEIGHT {
        weighed = into_parts(weighed, functions);
        let before = std::mem::replace(&mut total, weighed.iter().map(|(_, weight)| weight).sum());
        if total == before {
            break;
        }
    }
    *block = weighed.into_iter().map(|(stmt, _)| stmt).collect();
    total
}

fn into_parts(weighed: Vec<(Stmt, usize)>, functions: &mut Vec<Function>) -> Vec<(Stmt, usize)> {
    const CALL_WEIGHT: usize = 4;
    let movable = |stmt: &Stmt| !stmt.breaks() && !stmt.returns() && !stmt.diverges();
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
            let call = Op::Call(FunctionId(functions.len() as u32));
            let body = part.into_iter().map(|(stmt, _)| stmt).collect();
            functions.push(Function { body, ..Function::new("run_part", Type::Unit) });
            left.push((
                Stmt::Eval(Expr::apply(call, vec![], Type::Unit, Span::default())),
                CALL_WEIGHT,
            ));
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
            stmt.for_each_mention(|var| {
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

/// `family` is a function, then its parts.
fn share_variables(program: &mut Program, family: Vec<usize>) {
    let Program { variables, functions } = program;
    let mut homes: HashMap<VarId, usize> =
        functions[family[0]].params.iter().map(|&p| (p, family[0])).collect();
    for &index in &family {
        let mut note = |var| {
            if *homes.entry(var).or_insert(index) != index {
                variables[var].storage = Storage::Global;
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
