//! From checked IR to IR that is ready to run or to translate.
//!
//! No pass changes what a program prints, nor which error it stops on and where.

mod analysis;
mod rewrite;

pub use analysis::mutability::mutable_variables;

use analysis::{assigned, ranges, sizes};
use rewrite::{base_case, declare, in_place, liveness, outline, simplify};

use crate::diagnostic::Diagnostic;
use crate::ir::Program;

/// Removing a dead store can expose another. More rounds than this only tidy contrived programs.
const MAX_ROUNDS: usize = 16;

/// Returns warnings about faults that are certain.
pub fn run(program: &mut Program) -> Vec<Diagnostic> {
    simplify::run(program);
    let warnings = [ranges::run(program), assigned::run(program), sizes::run(program)].concat();
    in_place::run(program);
    for _ in 0..MAX_ROUNDS {
        if !(liveness::run(program) | simplify::run(program)) {
            break;
        }
    }
    warnings
}

/// The further rewrites that only compiled code gains by.
pub fn prepare_for_rust(program: &mut Program) {
    declare::run(program);
    outline::run(program);
    base_case::run(program);
}
