//! Follows each canvas's width and height, and each integer, as a formula. It proves that the edges
//! of a join agree, or that they never do.
//!
//! # What a fact means
//!
//! A formula is a sum of multiples of symbols, and a symbol is an integer that the compiler does not
//! know. The state at a place says: *whenever a run gets here, the symbols have values that make all
//! of these true together.*
//!
//! - Each integer that has a value equals its formula, and each canvas has its two.
//! - Each of the `conditions` holds.
//! - So do the facts of every symbol: its range, its meaning and its lemmas, which `facts.rs` lists.
//!
//! A join is proved when the solver refutes "both have cells, and their edges differ". In the tests,
//! `witness.rs` looks for such values at every step of a real run.
//!
//! The solver also meets symbols of paths that were not taken. So **a symbol's facts must leave it a
//! value, whatever the earlier symbols are**: a quotient by zero is zero, and nothing overflows.
//!
//! # What keeps it true when the analysis gives up
//!
//! It gives up by *widening*: a fresh symbol, with a range that covers the value, takes the place
//! of what is too long or too hard. A fresh symbol is in no other fact, so it can have the value
//! that is needed, and the state stays true.
//!
//! The one danger is to use a symbol for two values. Inside a loop, a symbol stands for a value *on
//! the turn that is being walked*, and a fresh one may hide the counter. So a formula is carried to
//! another turn only as a `ClosedForm`, which `induction.rs` makes and checks.
//!
//! # One loop, worked through
//!
//! ```text
//! row = <|>;  [i : 1 .. n | before = row; row = row ~ <"--">]
//! ```
//!
//! 1. `looping.rs` makes the induction variable `i`, so `i - 1` turns are done. It widens what the
//!    loop changes: `row` is `w` by `h` at the start of a turn, and is taken to stay filled.
//! 2. A rehearsal of the body leaves `row` as `w + 2` by 1 and filled, and `before` as `w` by `h`.
//! 3. `recurrence.rs` guesses `w = 1 + 2 * (i - 1)` from the step, and `h = 1` from what is left, and
//!    checks both by induction. `before` is then `2 * i - 3` wide, if it has a value.
//! 4. The body is walked again with those closed forms. Only now are its joins judged: 1 and 1 agree.
//! 5. The loop makes `t = max(n, 0)` turns, which take the place of `i - 1`: `row` leaves it
//!    `2 * t + 1` wide, and `before` `2 * t - 1`.
//!
//! A quantity without a closed form is widened to the range of what the turns can add or leave.

mod clash;
mod context;
mod facts;
mod finding;
mod fork;
mod functions;
mod induction;
mod looping;
mod prover;
mod recurrence;
mod shape;
mod sizes;
mod spelling;
mod state;
mod symbols;
mod transfer;
mod unbounded;
#[cfg(feature = "__audit")]
mod witness;

use std::collections::{BTreeMap, HashMap};

pub use context::Shapes;
use finding::Finding;
pub use sizes::Sizes;
pub use state::Assuming;

use super::effort::Effort;
use super::flow;
use crate::diagnostic::Diagnostic;
use crate::ir::{ExprKind, IntOp, Op, Program, Proof};

/// Withdraws the warnings about code that its conditions keep from running.
pub fn withdraw_unreached(program: &mut Program, effort: Effort, warnings: &mut Vec<Diagnostic>) {
    if warnings.is_empty() {
        return;
    }
    let mut is_reached: HashMap<_, _> =
        warnings.iter().map(|warning| (warning.primary.span, None)).collect();
    flow::observe(
        program,
        &mut Shapes::new(Assuming::Nothing, effort),
        effort,
        &mut |node, state, _| {
            if let Some(is_reached) = is_reached.get_mut(&node.span) {
                *is_reached = Some(!state.impossible).max(*is_reached);
            }
        },
    );
    warnings.retain(|warning| is_reached[&warning.primary.span] != Some(false));
}

/// Notes what is proved of each join, and warns of those that are sure to fail.
pub fn run(program: &mut Program, effort: Effort) -> (Vec<Diagnostic>, Sizes) {
    if !program.draws() {
        return Default::default();
    }
    let mut shapes = Shapes { proves: true, ..Shapes::new(Assuming::Nothing, effort) };
    flow::run(program, &mut shapes, effort);
    program.for_each_node_mut(&mut |node| {
        if let ExprKind::Apply(Op::Canvas(_, proof) | Op::Routine(_, proof), _) = &mut node.kind
            && let Some(finding) = shapes.joins.get(&node.span)
            && finding.proof() != Proof::None
        {
            *proof = finding.proof();
        }
        if let ExprKind::Apply(Op::Int(IntOp::Add | IntOp::Sub, proof), _) = &mut node.kind
            && shapes.sums.get(&node.span) == Some(&true)
        {
            *proof = Proof::Native;
        }
    });
    let mut clashes = BTreeMap::new();
    clashes.extend(shapes.joins.drain().filter_map(Finding::warning));
    let mut sizes = Sizes { always: shapes.sizes, if_loops_run: None };
    if shapes.has_idle_loops {
        shapes = Shapes::new(Assuming::LoopsRun, effort);
        flow::run(program, &mut shapes, effort);
        clashes = shapes.joins.drain().filter_map(Finding::warning).chain(clashes).collect();
        sizes.if_loops_run = Some(shapes.sizes);
    }
    (clashes.into_values().collect(), sizes)
}
