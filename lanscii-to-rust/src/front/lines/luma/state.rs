//! What Luma's checker remembers.

use std::collections::HashMap;

use crate::diagnostic::Diagnostic;
use crate::front::lines::tree::Function;
use crate::front::lines::{self, Outcome};
use crate::front::shared::scopes::Scopes;
use crate::ir::{Block, FunctionId, Type};
use crate::source::Span;

pub type Checker<'a, 'source, 'tree> = lines::Checker<'a, 'source, Luma<'tree>>;

#[derive(Default)]
pub struct Luma<'tree> {
    pub names: Names<'tree>,
    pub instances: Instances,
    /// Whether plain `lee` has been seen, which makes it the likely source of unwanted text.
    pub reads_text: bool,
}

#[derive(Default)]
pub struct Names<'tree> {
    /// In source order, each with its symbol.
    pub functions: Vec<(&'tree Function, usize)>,
    pub by_name: HashMap<String, usize>,
    /// Those at the top level, to explain why a function cannot see one.
    pub first_assignments: HashMap<String, Span>,
    /// The checker's own scopes hold the variables of the function being checked. Meanwhile,
    /// those of the main program wait here.
    pub globals: Option<Scopes>,
    /// The name of that function, at its definition.
    pub function: Option<Span>,
    pub declarations: Block,
    /// A generic function is checked several times, but each of its variables is one symbol.
    pub symbols: HashMap<Span, usize>,
}

/// A definition's index, and the types of its parameters.
pub type Key = (usize, Vec<Type>);

#[derive(Default)]
pub struct Instances {
    pub done: HashMap<Key, (FunctionId, Outcome)>,
    /// Those being checked, innermost last.
    pub active: Vec<Active>,
    pub checks: HashMap<usize, usize>,
    pub repeated_bytes: usize,
    /// The diagnostics of finished instances, which no repeated check may discard.
    pub settled: Vec<Diagnostic>,
    pub exhausted: bool,
}

pub struct Active {
    pub key: Key,
    pub id: FunctionId,
    pub outcome: Outcome,
    /// Whether the result's type is still to be found.
    pub inferring: bool,
    pub first_result: Span,
    /// The call that chose the types, for a generic function.
    pub call: Option<Span>,
    /// The outermost active instance whose unknown result this check has used.
    pub waits_for: Option<usize>,
}
