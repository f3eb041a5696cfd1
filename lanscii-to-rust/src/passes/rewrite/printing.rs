//! Prints a joined text as its parts, in one formatted write, instead of making it first.

use crate::ir::{Block, Expr, ExprKind, Op, Program, Stmt, Storage, Type, Variables};
use crate::routines::print::{PRINT, PRINT_ALL, PRINT_LINE};
use crate::source::Span;

pub fn run(program: &mut Program) {
    let Program { variables, functions, .. } = program;
    functions.iter_mut().for_each(|function| rewrite(&mut function.body, variables));
}

fn rewrite(block: &mut Block, variables: &mut Variables) {
    /// As in any other expression.
    const MAX_PARTS: usize = 32;
    let mut rest = std::mem::take(block).into_iter().peekable();
    while let Some(mut stmt) = rest.next() {
        stmt.blocks_mut().for_each(|inner| rewrite(inner, variables));
        let Some(keyword) = printed(&stmt).map(|_| stmt.exprs()[0].span) else {
            block.push(stmt);
            continue;
        };
        // A join that acts was made beforehand, only because the console must not be held meanwhile.
        if let [.., Stmt::Declare { var, .. }, Stmt::Assign(_, join)] = &mut block[..]
            && variables[*var].is_temporary
            && is_join(join)
            && let Stmt::Eval(Expr { kind: ExprKind::Apply(_, args), .. }) = &mut stmt
            && args[0].as_variable() == Some(*var)
        {
            args[0] = join.take();
            block.truncate(block.len() - 2);
        }
        let (mut parts, mut span, alone) = (Vec::new(), keyword, stmt.clone());
        add_parts(stmt, &mut parts, &mut span);
        let mut is_several = printed(&alone).is_some_and(is_join);
        // The later items of one instruction join in, unless they could fail after the first is out.
        let joins_in = |next: &Stmt| {
            printed(next)
                .is_some_and(|item| item.is_removable(variables) && next.exprs()[0].span == keyword)
        };
        while let Some(next) = rest.next_if(|next| parts.len() < MAX_PARTS && joins_in(next)) {
            add_parts(next, &mut parts, &mut span);
            is_several = true;
        }
        if !is_several {
            block.push(alone);
            continue;
        }
        compute_early(&mut parts, block, variables);
        block.push(Stmt::Eval(Expr::apply(Op::routine(&PRINT_ALL), parts, Type::Unit, span)));
    }
}

fn printed(stmt: &Stmt) -> Option<&Expr> {
    let Stmt::Eval(print) = stmt else { return None };
    [&PRINT, &PRINT_LINE]
        .map(|routine| Some(Op::routine(routine)))
        .contains(&print.op())
        .then(|| &print.args()[0])
}

fn is_join(_expr: &Expr) -> bool {
    #[cfg(feature = "__lines")]
    if _expr.op() == Some(Op::routine(&crate::routines::text::FOLLOWED_BY)) {
        return true;
    }
    false
}

fn add_parts(print: Stmt, parts: &mut Vec<Expr>, failure: &mut Span) {
    let Stmt::Eval(Expr { kind: ExprKind::Apply(op, mut args), span, .. }) = print else { return };
    split(args.remove(0), None, parts, failure);
    parts.extend((op == Op::routine(&PRINT_LINE)).then(|| Expr::constant('\n'.into(), span)));
}

/// The write fails where the last text of unknown length is joined, which is what can make the
/// whole too long.
fn split(mut text: Expr, operator: Option<Span>, parts: &mut Vec<Expr>, failure: &mut Span) {
    #[cfg(feature = "__lines")]
    if text.op() == Some(Op::routine(&crate::routines::text::TO_TEXT)) {
        text = text.args()[0].clone();
    }
    let (is_join, span) = (is_join(&text), text.span);
    match &mut text.kind {
        ExprKind::Apply(_, args) if is_join => {
            args.drain(..).for_each(|part| split(part, Some(span), parts, failure));
        }
        _ => {
            let is_unbounded = text.ty == Type::Text
                && text.as_constant().is_none()
                && text.op() != Some(Op::Select);
            *failure = operator.filter(|_| is_unbounded).unwrap_or(*failure);
            parts.push(text);
        }
    }
}

/// The write borrows the console and all its parts at once, so what acts must come before it.
fn compute_early(parts: &mut [Expr], block: &mut Block, variables: &mut Variables) {
    let acting = parts.iter().rposition(Expr::acts).map_or(0, |last| last + 1);
    for part in &mut parts[..acting] {
        let is_global = |node: &Expr| {
            node.as_variable().is_some_and(|var| variables[var].storage == Storage::Global)
        };
        if !part.is_removable(variables) || part.any(&is_global) {
            let temporary = variables.temporary(part.ty);
            let value = std::mem::replace(part, Expr::read(temporary, part.ty, part.span));
            block.extend([Stmt::declare(temporary), Stmt::Assign(temporary, value)]);
        }
    }
}
