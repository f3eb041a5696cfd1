//! What the checker keeps about a Dibujar program while it walks it.

use std::collections::{HashMap, HashSet};

use crate::front::lines::{self, Outcome, tree};
use crate::ir::{FunctionId, VarId};
use crate::source::Span;

pub type Checker<'a, 'source, 'tree> = lines::Checker<'a, 'source, Dibujar<'tree>>;

pub struct Dibujar<'tree> {
    pub functions: Functions<'tree>,
    pub place: Place,
    /// Whether the program has a `dibujar` block.
    pub draws: bool,
    /// For each variable; 0 unless it is an array.
    pub dimensions: HashMap<VarId, usize>,
    /// The declarations that the `dibujar` block cannot see.
    pub hidden: HashSet<Span>,
    /// To explain why a function cannot see one.
    pub main_variables: HashMap<String, Span>,
}

#[derive(Clone, Copy)]
pub enum Place {
    /// With its name.
    Function(Outcome, Span),
    Main,
    Drawing,
}

impl Dibujar<'_> {
    pub fn new(draws: bool) -> Self {
        Self {
            functions: HashMap::new(),
            place: Place::Main,
            draws,
            dimensions: HashMap::new(),
            hidden: HashSet::new(),
            main_variables: HashMap::new(),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Defined<'tree> {
    pub function: &'tree tree::Function,
    pub id: FunctionId,
    pub outcome: Outcome,
    pub symbol: usize,
}

pub type Functions<'tree> = HashMap<String, Defined<'tree>>;
