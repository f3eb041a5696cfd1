//! What is known at one point of a program, and on what assumption.

use std::rc::Rc;

use super::prover::Conditions;
use super::shape::Shape;
use crate::ir::VarMap;
use crate::passes::analysis::linear::Linear;

/// Proofs assume nothing. A warning may assume more, and then says so.
#[derive(Clone, Copy, PartialEq)]
pub enum Assuming {
    Nothing,
    /// Each loop runs, unless its count depends on the turn of another.
    LoopsRun,
}

#[derive(Clone, PartialEq)]
pub enum Fact {
    /// There is none: the variable is unassigned, or the program has stopped.
    NoValue,
    Unknown,
    /// A boolean is 0 or 1.
    Int(Linear),
    Canvas(Rc<Shape>),
}

#[derive(Clone)]
pub struct State {
    pub variables: VarMap<Fact>,
    pub conditions: Conditions,
    /// Whether the conditions on the way here contradict each other.
    pub impossible: bool,
}
