//! Clippy's opinions about a program's own logic.
//!
//! If a program says `a = a` or `x * 0`, so does its translation, and clippy objects. Such a
//! function gets an `allow` for just those lints. Others get none, because an `allow` is an error
//! under a user's `forbid`. rustc's own lints are never allowed: the back end avoids them.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::quote;

use super::code::ident;
use crate::ir::{
    Comparison, Expr, Function, IntOp, Op, Proof, Stmt, Summary, Value, VarId, Variables, walk,
};

/// Clippy objects to a function with more.
pub const MAX_PARAMS: usize = 7;

pub fn allowances(
    function: &Function,
    params: usize,
    summary: &Summary,
    variables: &Variables,
) -> TokenStream {
    let mut lints = Lints { found: BTreeSet::new(), fails: summary.fails, variables };
    lints.when(params > MAX_PARAMS, "too_many_arguments");
    lints.when(summary.recursive && passes_a_param_on(function), "only_used_in_recursion");
    let mut bounds = 0;
    walk(&function.body, &mut |stmt| bounds += usize::from(enforces_a_bound(stmt)));
    lints.when(bounds > 1, "manual_clamp");
    lints.sequence(&function.body);
    walk(&function.body, &mut |stmt| {
        lints.statement(stmt);
        stmt.blocks().for_each(|block| lints.sequence(block));
        stmt.for_each_node(&mut |node| lints.expression(node));
    });
    if lints.found.is_empty() {
        return TokenStream::new();
    }
    let names = lints.found.into_iter().map(ident);
    quote!(#[allow(#(clippy::#names),*)])
}

struct Lints<'a> {
    found: BTreeSet<&'static str>,
    fails: bool,
    variables: &'a Variables,
}

impl Lints<'_> {
    fn when(&mut self, applies: bool, names: &'static str) {
        if applies {
            self.found.extend(names.split_whitespace());
        }
    }

    fn sequence(&mut self, block: &[Stmt]) {
        for pair in block.windows(2) {
            if let [Stmt::Assign(_, first), Stmt::Assign(b, second)] = pair {
                let passes_on = first.as_variable() == Some(*b) && second.as_variable().is_some();
                self.when(passes_on, "manual_swap almost_swapped");
            }
            if let [Stmt::Declare { var, .. }, _] = pair {
                let returned = matches!(block.last(), Some(Stmt::Return(Some(value))) if value.as_variable() == Some(*var));
                self.when(
                    returned && !self.fails && std::ptr::eq(&pair[1], &block[block.len() - 2]),
                    "let_and_return",
                );
            }
            if let [Stmt::Declare { live: false, var }, branch @ Stmt::If(..)] = pair {
                let mut ends = branch.blocks().filter_map(|block| block.last());
                let leaves = branch.returns() || branch.breaks();
                self.when(
                    leaves && ends.any(|end| end.changed() == Some(*var)),
                    "needless_late_init",
                );
            }
        }
    }

    fn statement(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::If(condition, then, otherwise) => {
                let (mut rest, mut next) = (otherwise, otherwise);
                if let [Stmt::If(_, second, _)] = &otherwise[..] {
                    next = second;
                }
                self.when(
                    self.same_code(then, next),
                    "if_same_then_else needless_bool_assign needless_bool",
                );
                while let [Stmt::If(later, _, following)] = &rest[..] {
                    self.when(condition.same_as(later) && self.is_plain(later), "ifs_same_cond");
                    rest = following;
                }
                let extreme = condition.args().iter().any(is_extreme);
                self.when(extreme, "implicit_saturating_add implicit_saturating_sub");
            }
            Stmt::Try(_, handler) => {
                let lone_if =
                    matches!(&handler[..], [Stmt::If(_, _, otherwise)] if otherwise.is_empty());
                self.when(lone_if, "collapsible_if collapsible_match");
            }
            Stmt::Loop(body, _) | Stmt::For { body, .. } => {
                self.when(body.is_empty(), "empty_loop");
                self.when(body.last().is_some_and(Stmt::diverges), "never_loop");
                let steps = |stmt: &Stmt| matches!(stmt, Stmt::Assign(var, value) if is_native(value, IntOp::Add) && value.reads(*var));
                self.when(
                    matches!(stmt, Stmt::For { .. }) && body.iter().any(steps),
                    "explicit_counter_loop",
                );
                if let (Stmt::Loop(..), Some(exit)) =
                    (stmt, body.first().and_then(Stmt::as_loop_exit))
                {
                    let mut changes = false;
                    walk(body, &mut |stmt| {
                        changes |= stmt.changed().is_some_and(|var| exit.reads(var))
                    });
                    self.when(!changes && self.is_plain(exit), "while_immutable_condition");
                }
            }
            Stmt::Assign(var, value)
                if matches!(
                    value.op(),
                    Some(Op::Int(_, Proof::Native | Proof::PositiveDivisor | Proof::Unsigned))
                ) =>
            {
                let mut reads = 0;
                value.walk(&mut |node| reads += usize::from(node.as_variable() == Some(*var)));
                self.when(
                    reads > 1
                        && value.args().iter().any(|arg| arg.reads(*var) && arg.op().is_some()),
                    "misrefactored_assign_op",
                );
                self.when(
                    value.args().iter().any(|arg| arg.as_variable() == Some(*var)) && value.acts(),
                    "assign_op_pattern",
                );
            }
            _ => {}
        }
    }

    fn expression(&mut self, expr: &Expr) {
        if let Some(written) = &expr.written {
            written.walk(&mut |node| self.expression(node));
        }
        let args = expr.args();
        let has = |value| args.iter().any(|arg| arg.as_int() == Some(value));
        let twins = matches!(args, [a, b] if a.same_as(b) && self.is_plain(a));
        self.when(
            matches!(expr.as_constant(), Some(&Value::Real(real)) if is_famous(real)),
            "approx_constant",
        );
        match expr.op() {
            Some(Op::Int(op, Proof::Native | Proof::Unsigned)) => {
                let additive = matches!(op, IntOp::Add | IntOp::Sub);
                let remainder = matches!(op, IntOp::Rem | IntOp::FloorRem);
                self.when(twins && !matches!(op, IntOp::Add | IntOp::Mul), "eq_op");
                self.when(has(0) && additive || has(1) && !additive, "identity_op");
                self.when(has(0) && !additive, "erasing_op identity_op");
                self.when(has(-1) && op == IntOp::Mul, "neg_multiply");
                self.when(remainder && (has(1) || has(-1)), "modulo_one");
                let wraps = |sum: &Expr| {
                    is_native(sum, IntOp::Add) && sum.args().iter().any(|arg| arg.same_as(&args[1]))
                };
                self.when(remainder && wraps(&args[0]), "manual_rem_euclid");
            }
            Some(Op::Compare(comparison)) => {
                self.when(twins, "eq_op");
                let empty = |arg: &Expr| arg.as_text() == Some("");
                self.when(args.iter().any(empty), "comparison_to_empty");
                self.when(
                    comparison.is_order() && args.iter().any(is_extreme),
                    "absurd_extreme_comparisons",
                );
                let off_by_one = |arg: &Expr| {
                    let arg = arg.written.as_deref().unwrap_or(arg);
                    (is_native(arg, IntOp::Add) || is_native(arg, IntOp::Sub))
                        && arg.args().iter().any(|term| matches!(term.as_int(), Some(1 | -1)))
                };
                self.when(comparison.is_order() && args.iter().any(off_by_one), "int_plus_one");
                self.when(args.iter().any(is_negation), "nonminimal_bool bool_comparison");
            }
            Some(Op::And | Op::Or | Op::Not) => self.logic(expr),
            Some(Op::Select) if expr.ty.is_picture() => {
                let mut rest = &args[2];
                let next = if rest.op() == Some(Op::Select) { &rest.args()[1] } else { rest };
                self.when(
                    args[1].same_as(next) && !next.any(&|node| node.op() == Some(Op::Placed)),
                    "if_same_then_else",
                );
                while let (Some(Op::Select), [later, _, following]) = (rest.op(), rest.args()) {
                    self.when(args[0].same_as(later) && self.is_plain(later), "ifs_same_cond");
                    rest = following;
                }
            }
            _ => {}
        }
    }

    fn logic(&mut self, expr: &Expr) {
        fn collect<'a>(expr: &'a Expr, terms: &mut Vec<&'a Expr>) {
            match expr.op() {
                Some(Op::And | Op::Or | Op::Not) => {
                    expr.args().iter().for_each(|arg| collect(arg, terms))
                }
                _ => terms.push(expr),
            }
        }
        let mut terms = Vec::new();
        collect(expr, &mut terms);
        let compares = |term: &Expr| matches!(term.op(), Some(Op::Compare(_)));
        for (index, term) in terms.iter().enumerate() {
            self.when(term.as_bool().is_some(), "nonminimal_bool overly_complex_bool_expr");
            let earlier = if self.is_plain(term) { &terms[..index] } else { &[] };
            for other in earlier {
                let shared = |arg: &&Expr| {
                    compares(term) && compares(other) && other.args().iter().any(|o| o.same_as(arg))
                };
                let shared: Vec<_> = term.args().iter().filter(shared).collect();
                if term.same_as(other) || shared.len() == 2 {
                    self.when(
                        true,
                        "nonminimal_bool overly_complex_bool_expr eq_op double_comparisons",
                    );
                }
                let bounded =
                    |term: &Expr| term.args().iter().any(|arg| arg.as_constant().is_some());
                let same_subject = shared.iter().any(|arg| arg.as_constant().is_none());
                let ordered =
                    |term: &Expr| matches!(term.op(), Some(Op::Compare(c)) if c.is_order());
                self.when(
                    same_subject
                        && bounded(term)
                        && bounded(other)
                        && ordered(term)
                        && ordered(other),
                    "manual_range_contains impossible_comparisons redundant_comparisons",
                );
            }
        }
        let negates_logic = expr.op() == Some(Op::Not) && terms.len() > 1;
        self.when(
            negates_logic && expr.args()[0].any(&|node| node.op() == Some(Op::Not)),
            "nonminimal_bool",
        );
        let negated_logic = |arg: &Expr| arg.op() == Some(Op::Not) && arg.args()[0].op().is_some();
        self.when(expr.args().iter().any(negated_logic), "nonminimal_bool");
    }

    /// Whether its Rust has no `?`, whose position makes it differ from any other code.
    fn is_plain(&self, expr: &Expr) -> bool {
        !expr.any(&|node| node.fails(self.variables))
    }

    fn same_code(&self, a: &[Stmt], b: &[Stmt]) -> bool {
        let same = |(a, b): (&Stmt, &Stmt)| {
            std::mem::discriminant(a) == std::mem::discriminant(b)
                && a.exprs().iter().zip(b.exprs()).all(|(a, b)| a.same_as(b) && self.is_plain(a))
                && a.blocks().zip(b.blocks()).all(|(a, b)| self.same_code(a, b))
        };
        a.len() == b.len() && a.iter().zip(b).all(same)
    }
}

/// `if x > 9 { x = 9 }` or the like.
fn enforces_a_bound(stmt: &Stmt) -> bool {
    let Stmt::If(condition, then, _) = stmt else { return false };
    let orders = matches!(condition.op(), Some(Op::Compare(comparison)) if comparison.is_order());
    let is_bound = |value: &Expr| {
        value.as_constant().is_some() && condition.args().iter().any(|arg| arg.same_as(value))
    };
    orders && matches!(&then[..], [only] if only.exprs().iter().any(is_bound))
}

/// Whether some parameter is read only to compute the arguments of calls.
fn passes_a_param_on(function: &Function) -> bool {
    fn reads_outside_calls(expr: &Expr, var: VarId) -> bool {
        let direct = |arg: &Expr| {
            !matches!(expr.op(), Some(Op::Call(_)))
                || arg.any(&|node| matches!(node.op(), Some(Op::Int(_, Proof::None))))
        };
        expr.as_variable() == Some(var)
            || expr.args().iter().any(|arg| direct(arg) && reads_outside_calls(arg, var))
    }
    function.params.iter().take(MAX_PARAMS * 4).any(|&param| {
        let (mut read, mut used) = (false, false);
        walk(&function.body, &mut |stmt| {
            read |= stmt.exprs().iter().any(|expr| expr.reads(param));
            used |= stmt.exprs().iter().any(|expr| reads_outside_calls(expr, param));
        });
        read && !used
    })
}

/// Whether a real is a rounding of one of the constants in `std`.
fn is_famous(real: f64) -> bool {
    use std::f64::consts::*;
    let famous = [
        E,
        FRAC_1_PI,
        FRAC_1_SQRT_2,
        FRAC_2_PI,
        FRAC_2_SQRT_PI,
        FRAC_PI_2,
        FRAC_PI_3,
        FRAC_PI_4,
        FRAC_PI_6,
        FRAC_PI_8,
        LN_2,
        LN_10,
        LOG2_10,
        LOG2_E,
        LOG10_2,
        LOG10_E,
        PI,
        SQRT_2,
        TAU,
        GOLDEN_RATIO,
        EULER_GAMMA,
    ];
    famous.iter().any(|constant| (constant - real.abs()).abs() < 0.004)
}

fn is_native(expr: &Expr, op: IntOp) -> bool {
    expr.op() == Some(Op::Int(op, Proof::Native))
}

fn is_extreme(expr: &Expr) -> bool {
    matches!(expr.as_int(), Some(i32::MIN | i32::MAX))
}

/// Whether it is written with `!`, as a test that two pictures differ may be.
fn is_negation(expr: &Expr) -> bool {
    expr.op() == Some(Op::Not)
        || expr.op() == Some(Op::Compare(Comparison::NotEqual)) && expr.args()[0].ty.is_picture()
}
