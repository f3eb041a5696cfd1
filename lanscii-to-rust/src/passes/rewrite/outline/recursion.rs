//! The shared variables of a recursive function.

use super::part::moved;
use crate::ir::{Expr, Function, FunctionId, Op, Program, Stmt, Type, VarId};
use crate::source::Span;

/// Each call of a recursive function needs variables of its own, so a wrapper takes its place,
/// which puts the shared ones aside and restores them.
pub fn save_around_calls(program: &mut Program, index: usize, shared: &[VarId]) {
    let Program { variables, functions, .. } = program;
    let mut twin = |var: VarId| {
        let variable = variables[var].clone();
        (variables.add(variable.name, variable.ty), variable.ty)
    };
    let Function { name, params, result: ty, .. } = &functions[index];
    let (mut wrapper, ty) = (Function::new(name, *ty), *ty);
    let params: Vec<_> = params.iter().map(|&param| twin(param)).collect();
    let saved: Vec<_> = shared.iter().map(|&var| (var, twin(var))).collect();
    let args = params.iter().map(|&(param, ty)| moved(param, ty)).collect();
    let call = Expr::apply(Op::Call(FunctionId(functions.len() as u32)), args, ty, Span::default());
    let result = (ty != Type::Unit).then(|| variables.add("result", ty));

    wrapper.params = params.iter().map(|&(param, _)| param).collect();
    wrapper.body.extend(
        saved.iter().flat_map(|&(var, (copy, ty))| {
            [Stmt::declare(copy), Stmt::Assign(copy, moved(var, ty))]
        }),
    );
    wrapper.body.extend(match result {
        Some(result) => vec![Stmt::declare(result), Stmt::Assign(result, call)],
        None => vec![Stmt::Eval(call)],
    });
    wrapper.body.extend(saved.iter().map(|&(var, (copy, ty))| Stmt::Assign(var, moved(copy, ty))));
    wrapper.body.extend(result.map(|result| Stmt::Return(Some(moved(result, ty)))));
    let inner = std::mem::replace(&mut functions[index], wrapper);
    functions.push(Function { name: format!("{}_body", inner.name), ..inner });
}
