//! What a `for` loop goes over.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::function::Writer;
use crate::ir::{Expr, ExprKind, Iteration, Op, Stmt, walk};
use crate::routines::canvas::CROP;

impl Writer<'_> {
    pub fn iteration(&mut self, over: Iteration, args: &[Expr], body: &[Stmt]) -> TokenStream {
        let (step, inclusive) = match over {
            Iteration::Range => (1, true),
            Iteration::Steps { step, inclusive } => (step, inclusive),
            _ => return self.elements(&args[0], over == Iteration::Descending, body),
        };
        let (first, last) = (self.owned(&args[0]), self.owned(&args[1]));
        let range = match step {
            ..=-1 => quote!((#last..=#first).rev()),
            1 if inclusive && needs_half_open_range(args, body, self.is_brief()) => {
                quote!(inclusive(#first, #last))
            }
            _ if inclusive => quote!(#first..=#last),
            _ => quote!(#first..#last),
        };
        let stride = Literal::u32_unsuffixed(step.unsigned_abs());
        match step {
            -1 | 1 => range,
            ..=-1 => quote!(#range.step_by(#stride)),
            _ => quote!((#range).step_by(#stride)),
        }
    }

    /// The loop goes over the set as it was, so it needs a copy if the body may change it.
    fn elements(&mut self, set: &Expr, descending: bool, body: &[Stmt]) -> TokenStream {
        let mut disturbed = false;
        walk(body, &mut |stmt| {
            disturbed |= stmt.changed().is_some_and(|var| set.reads(var));
            stmt.for_each_node(&mut |node| {
                let moves =
                    matches!(node.kind, ExprKind::Read { var, last: true } if set.reads(var));
                disturbed |= moves || matches!(node.op(), Some(Op::Call(_)));
            });
        });
        let set = if disturbed { self.owned(set) } else { self.receiver(set) };
        set.then(if descending { quote!(.iter().rev()) } else { quote!(.iter()) }).tokens
    }
}

/// `..=` reads best, but slows a tight loop down, and clippy dislikes it where it is plainly empty
/// or a bound changes.
fn needs_half_open_range(bounds: &[Expr], body: &[Stmt], is_brief: bool) -> bool {
    /// LLVM sees through a loop of this many turns, however it is written.
    const FEW: i64 = 256;
    let (mut is_tight, mut changes_a_bound) = (!is_brief, false);
    walk(body, &mut |stmt| {
        is_tight &= !stmt.is_loop();
        changes_a_bound |= stmt
            .changed()
            .is_some_and(|var| bounds.iter().any(|bound| bound.as_variable() == Some(var)));
        stmt.for_each_node(&mut |node| {
            is_tight &=
                !matches!(node.op(), Some(Op::Routine(routine, _)) if routine.uses_console())
        });
    });
    let mut crops = false;
    walk(body, &mut |stmt| stmt.for_each_node(&mut |node| crops |= node.routine() == Some(&CROP)));
    match bounds[0].as_int().zip(bounds[1].as_int()) {
        // Such a body has so many branches that LLVM no longer does.
        Some(_) if crops && !is_brief => true,
        Some((first, last)) => first > last || is_tight && i64::from(last) - i64::from(first) > FEW,
        None => is_tight || changes_a_bound,
    }
}
