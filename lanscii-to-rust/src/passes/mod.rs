//! From checked IR to IR that is ready to run or to translate.
//!
//! No pass changes what a program prints, nor which error it stops on and where, but that `too-large`
//! may move within its instruction.

mod analysis;
mod rewrite;

use std::collections::HashMap;

#[cfg(feature = "__audit")]
pub use analysis::audit;
pub use analysis::effort::Effort;
pub use analysis::mutability::mutable_variables;
pub use analysis::samples::unproved_joins;
pub use analysis::shapes::Sizes;
use analysis::{assigned, ranges, samples, shapes};
use rewrite::{
    batching, counting, declare, in_place, liveness, measuring, outline, pictures, regroup, reuse,
    settling, simplify, tiles, trial,
};

use crate::diagnostic::Diagnostic;
use crate::ir::{ExprKind, Op, Program, Proof, Type, Value};

/// Removing a dead store can expose another. More rounds than this only tidy contrived programs.
const MAX_ROUNDS: usize = 16;

/// With more canvas operands and operators than this, inlining them all takes rustc too long.
const MAX_INLINED_NODES: usize = 2000;

/// A function or a text counts for so many of those.
const VIEW_NODES: usize = 4;

/// How generated code draws.
#[derive(Clone, Copy, PartialEq)]
pub enum Drawing {
    /// With tiles, and with pictures that are painted straight into place.
    Inlined,
    /// With one checked call for each operator.
    ByCalls,
}

/// Notes in the program what can be proved, and returns warnings about faults that are certain.
/// There is no point in trying out a program that is about to run.
pub fn analyse(program: &mut Program, tries_out: bool, effort: Effort) -> (Vec<Diagnostic>, Sizes) {
    simplify::run(program);
    let mut warnings = [ranges::run(program, effort), assigned::run(program, effort)].concat();
    let (mut clashes, sizes) = shapes::run(program, effort);
    let failed = pictures::propagate(program, true).into_iter();
    let mut drawings: HashMap<_, _> = failed.map(|join| (join.primary.span, join.notes)).collect();
    clashes.iter_mut().for_each(|clash| {
        clash.notes.extend(drawings.remove(&clash.primary.span).unwrap_or_default())
    });
    warnings.append(&mut clashes);
    if tries_out {
        trial::run(program, &mut warnings, prepare_to_interpret);
        samples::run(program, &mut warnings);
    }
    shapes::withdraw_unreached(program, effort, &mut warnings);
    (warnings, sizes)
}

/// For a real run. A trial watches each join, and so keeps them as they are.
pub fn prepare_to_run(program: &mut Program) {
    prepare_to_interpret(program);
    #[cfg(feature = "translate")]
    rewrite::deferring::run(program);
}

/// The proofs go, or an operation whose result is unused could go with its fault.
fn prepare_to_interpret(program: &mut Program) {
    program.for_each_node_mut(&mut |node| {
        if let ExprKind::Apply(
            Op::Int(_, proof) | Op::Canvas(_, proof) | Op::Routine(_, proof),
            _,
        ) = &mut node.kind
        {
            *proof = Proof::None;
        }
    });
    pictures::propagate(program, false);
    remove_dead_code(program);
    in_place::run(program);
    remove_dead_code(program);
}

pub fn prepare_for_rust(program: &mut Program) -> Drawing {
    regroup::run(program);
    remove_dead_code(program);
    counting::run(program);
    let drawing = if canvas_nodes(program) <= MAX_INLINED_NODES {
        Drawing::Inlined
    } else {
        Drawing::ByCalls
    };
    match drawing {
        Drawing::Inlined => tiles::run(program),
        Drawing::ByCalls => check_every_picture(program),
    }
    #[cfg(feature = "__print")]
    rewrite::printing::run(program);
    in_place::run(program);
    if drawing == Drawing::Inlined {
        measuring::run(program);
        reuse::run(program);
        settling::run(program);
    }
    remove_dead_code(program);
    declare::run(program);
    outline::run(program);
    #[cfg(feature = "__lines")]
    rewrite::base_case::run(program);
    if drawing == Drawing::Inlined {
        batching::run(program);
    }
    drawing
}

fn remove_dead_code(program: &mut Program) {
    for _ in 0..MAX_ROUNDS {
        if !(liveness::run(program) | simplify::run(program)) {
            break;
        }
    }
}

fn canvas_nodes(program: &mut Program) -> usize {
    let mut nodes = 0;
    program.for_each_node_mut(&mut |node| {
        let is_text =
            matches!(node.as_constant(), Some(Value::Canvas(canvas)) if !canvas.is_ascii());
        let weight = if is_text || node.routine().is_some() { VIEW_NODES } else { 1 };
        nodes += weight * usize::from(node.ty == Type::Canvas);
    });
    nodes
}

fn check_every_picture(program: &mut Program) {
    program.for_each_node_mut(&mut |node| {
        if let ExprKind::Apply(Op::Canvas(_, proof) | Op::Routine(_, proof), _) = &mut node.kind {
            *proof = Proof::None;
        }
    });
}
