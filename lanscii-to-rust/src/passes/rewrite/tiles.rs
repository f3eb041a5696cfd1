//! Gives a type of its own to each small canvas whose size never changes, so that it lives in
//! registers. A variable that has several such sizes in turn becomes several variables.

use std::collections::HashMap;

use lanscii_runtime::Canvas;

use crate::ir::{
    Block, CanvasOp, Expr, ExprKind, MAX_TILE_CELLS, Op, Program, Proof, Stmt, Type, Typed, Value,
    VarId, Variables, catches, walk, walk_mut,
};
use crate::passes::analysis::webs;

pub fn run(program: &mut Program) {
    program.for_each_node_mut(&mut |node| {
        node.ty = node.as_constant().map_or(node.ty, Value::lightest_type)
    });
    let Program { variables, functions, .. } = program;
    for body in functions.iter_mut().map(|function| &mut function.body) {
        if !catches(body) {
            let webs = webs::separate(body, variables);
            infer(body, &webs, variables);
            rename(body, &webs, variables);
            walk_mut(body, &mut |stmt| retype(stmt, variables));
        }
    }
}

/// `Type::Error` stands for a type that is not known yet.
fn infer(body: &Block, webs: &[(VarId, VarId)], variables: &mut Variables) {
    let mut assignments = Vec::new();
    webs.iter().for_each(|&(web, _)| variables[web].ty = Type::Error);
    walk(body, &mut |stmt| match stmt {
        Stmt::Assign(var, value) if variables[*var].ty == Type::Error => {
            assignments.push((*var, value))
        }
        _ => {}
    });
    loop {
        let mut changed = false;
        for &(var, value) in &assignments {
            let ty = common(variables[var].ty, type_of(value, variables));
            changed |= std::mem::replace(&mut variables[var].ty, ty) != ty;
        }
        match webs.iter().find(|&&(web, _)| variables[web].ty == Type::Error) {
            _ if changed => {}
            Some(&(never_assigned, _)) => variables[never_assigned].ty = Type::Canvas,
            None => break,
        }
    }
    let mut values = HashMap::<_, Vec<_>>::new();
    assignments.iter().for_each(|&(var, value)| values.entry(var).or_default().push(value));
    for (var, values) in values {
        if variables[var].ty == Type::Canvas && suit_a_literal(&values) {
            variables[var].ty = Type::Literal;
        }
    }
}

/// A literal costs nothing to assign, but is read anew whenever it is painted.
fn suit_a_literal(values: &[&Expr]) -> bool {
    let widest = if values.len() > 1 { MAX_TILE_CELLS } else { 1 };
    let is_short = |row: &Canvas| row.height() == 1 && row.width() <= widest;
    values.iter().all(|value| value.as_constant().and_then(Canvas::peek).is_some_and(is_short))
}

fn common(a: Type, b: Type) -> Type {
    match (a, b) {
        (Type::Error, ty) | (ty, Type::Error) => ty,
        _ => a.covering(b),
    }
}

fn type_of(expr: &Expr, variables: &Variables) -> Type {
    match &expr.kind {
        ExprKind::Read { var, .. } => variables[*var].ty,
        ExprKind::Apply(Op::Canvas(op, _), args) => result(
            *op,
            type_of(&args[0], variables),
            args.get(1).map(|arg| type_of(arg, variables)),
        ),
        _ => expr.ty,
    }
}

fn result(op: CanvasOp, first: Type, second: Option<Type>) -> Type {
    match (op, first.as_tile(), second.and_then(Type::as_tile)) {
        _ if first == Type::Canvas || first == Type::Literal || second == Some(Type::Canvas) => {
            Type::Canvas
        }
        _ if first == Type::Error || second == Some(Type::Error) => Type::Error,
        _ if first == Type::Cell && !op.is_join() => first,
        (CanvasOp::TurnCells, ..) => first,
        (CanvasOp::Transpose | CanvasOp::TurnGrid, Some((width, height)), _) => {
            Type::of_size(height, width)
        }
        (CanvasOp::Beside, Some(a), Some(b)) if a.1 == b.1 => Type::of_size(a.0 + b.0, a.1),
        (CanvasOp::Above, Some(a), Some(b)) if a.0 == b.0 => Type::of_size(a.0, a.1 + b.1),
        _ => Type::Canvas,
    }
}

/// The webs of one variable that have one type become one variable again.
fn rename(body: &mut Block, webs: &[(VarId, VarId)], variables: &Variables) {
    let (mut successors, mut renamed) = (HashMap::<_, Vec<VarId>>::new(), HashMap::new());
    for &(web, origin) in webs {
        let successors = successors.entry(origin).or_default();
        match successors.iter().find(|&&other| variables[other].ty == variables[web].ty) {
            Some(&other) => _ = renamed.insert(web, other),
            None => successors.push(web),
        }
    }
    let redeclare = |block: &mut Block| {
        for stmt in std::mem::take(block) {
            match stmt {
                Stmt::Declare { var, .. } if let Some(successors) = successors.get(&var) => {
                    block.extend(successors.iter().copied().map(Stmt::declare));
                }
                _ => block.push(stmt),
            }
        }
    };
    redeclare(body);
    walk_mut(body, &mut |stmt| {
        stmt.for_each_mention_mut(&mut |var| *var = renamed.get(var).copied().unwrap_or(*var));
        stmt.blocks_mut().for_each(redeclare);
    });
}

fn retype(stmt: &mut Stmt, variables: &Variables) {
    for expr in stmt.exprs_mut() {
        expr.walk_mut(&mut |node| match &mut node.kind {
            ExprKind::Apply(Op::Canvas(CanvasOp::Transpose | CanvasOp::TurnGrid, _), args)
                if args[0].ty == Type::Cell =>
            {
                *node = args[0].take();
            }
            ExprKind::Apply(Op::Canvas(op, proof), args) => {
                node.ty = result(*op, args[0].ty, args.get(1).map(|arg| arg.ty));
                if node.ty != Type::Canvas {
                    *proof = Proof::Native;
                }
            }
            _ => node.ty = type_of(node, variables),
        });
    }
}
