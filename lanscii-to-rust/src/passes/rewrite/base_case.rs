//! Splits the base cases off a function that calls itself more than once.
//!
//! Most calls of such a function are to a base case. LLVM never inlines recursion, but it does
//! inline a small function that tests for those and only otherwise calls the rest.

use crate::ir::{Expr, Function, FunctionId, Op, Program, Stmt, Type, Variables, walk};
use crate::source::Span;

pub fn run(program: &mut Program) {
    let Program { variables, functions, .. } = program;
    for index in 1..functions.len() {
        let (rest_id, function) = (FunctionId(functions.len() as u32), &mut functions[index]);
        let guards = function.body.iter().take_while(|stmt| is_guard(stmt, variables)).count();
        if guards == 0 || !branches_on_plain_params(function, FunctionId(index as u32), variables) {
            continue;
        }
        let body = function.body.split_off(guards);
        let mut params = function.params.clone();
        params.retain(|&param| {
            let mut read = false;
            walk(&body, &mut |stmt| stmt.for_each_mention(&mut |var| read |= var == param));
            read
        });
        let args = params
            .iter()
            .map(|&param| Expr::read(param, variables[param].ty, Span::default()))
            .collect();
        let call = Expr::apply(Op::Call(rest_id), args, function.result, Span::default());
        function.body.push(if function.result == Type::Unit {
            Stmt::Eval(call)
        } else {
            Stmt::Return(Some(call))
        });
        let rest = Function::new(&format!("{}_step", function.name), function.result);
        functions.push(Function { params, body, never_inline: true, ..rest });
    }
}

/// `if simple { return simple }`
fn is_guard(stmt: &Stmt, variables: &Variables) -> bool {
    let Stmt::If(condition, then, otherwise) = stmt else { return false };
    let simple = |expr: &Expr| expr.is_removable(variables);
    matches!((&then[..], &otherwise[..]), ([Stmt::Return(value)], []) if simple(condition) && value.iter().all(simple))
}

/// Whether it calls itself several times, and its parameters can simply be passed on.
fn branches_on_plain_params(function: &Function, id: FunctionId, variables: &Variables) -> bool {
    let (mut calls, mut plain) =
        (0, function.params.iter().all(|&param| variables[param].ty.is_copy()));
    walk(&function.body, &mut |stmt| {
        plain &= stmt.changed().is_none_or(|var| !function.params.contains(&var));
        stmt.for_each_node(&mut |node| calls += usize::from(node.op() == Some(Op::Call(id))));
    });
    plain && calls > 1
}
