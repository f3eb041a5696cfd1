//! What the analysis keeps for the whole program, and how it adds to a state.

use std::collections::HashMap;
use std::rc::Rc;

use super::finding::Finding;
use super::fork::Fork;
use super::induction::Induction;
use super::prover::{Need, Prover};
use super::shape::Shape;
use super::sizes::Spelt;
use super::state::{Assuming, Fact, State};
use super::symbols::Symbols;
use crate::ir::Type;
use crate::passes::analysis::effort::Effort;
use crate::passes::analysis::formula::Formula;
use crate::passes::analysis::interval::Interval;
use crate::source::Span;

pub struct Shapes {
    pub symbols: Symbols,
    pub joins: HashMap<Span, Finding>,
    /// Whether each sum or difference has always fitted an integer. A count in a short loop does.
    pub sums: HashMap<Span, bool>,
    pub sizes: Spelt,
    /// Its guesses, its steps and its nodes for unrolling are used up on the way.
    pub effort: Effort,
    pub is_unrolling: bool,
    pub assuming: Assuming,
    /// Otherwise the walk is only for warnings, and spends nothing on proofs.
    pub proves: bool,
    /// Whether assuming that loops run would tell more.
    pub has_idle_loops: bool,
    pub outermost_loop: Option<Induction>,
}

impl Shapes {
    pub fn new(assuming: Assuming, effort: Effort) -> Self {
        Self {
            symbols: Symbols::new(effort),
            joins: HashMap::new(),
            sums: HashMap::new(),
            sizes: Spelt::default(),
            effort,
            is_unrolling: false,
            assuming,
            proves: false,
            has_idle_loops: false,
            outermost_loop: None,
        }
    }

    pub fn at<'a>(&'a mut self, state: &'a State) -> Prover<'a> {
        Prover {
            symbols: &mut self.symbols,
            conditions: &state.conditions,
            effort: &mut self.effort,
        }
    }

    pub fn unknown(&mut self, ty: Type, origin: Span) -> Fact {
        match ty {
            Type::Int => Fact::Int(self.symbols.unknown(Interval::ANY)),
            Type::Bool => Fact::Int(self.symbols.unknown(Interval::new(0, 1))),
            Type::Canvas => Fact::Canvas(Shape::unknown(&mut self.symbols, false, origin).into()),
            _ => Fact::Unknown,
        }
    }

    /// What holds of a value that is `a` on the first path of a fork, and `b` on the second.
    pub fn choice(&mut self, fork: &mut Fork, a: &Fact, b: &Fact) -> Fact {
        let mut either = |values| fork.either(&mut self.symbols, &mut self.effort, values);
        match (a, b) {
            (Fact::NoValue, fact) | (fact, Fact::NoValue) => fact.clone(),
            (Fact::Int(a), Fact::Int(b)) => Fact::Int(either([a, b])),
            (Fact::Canvas(a), Fact::Canvas(b)) => {
                let size = [0, 1].map(|extent| either([&a.size[extent], &b.size[extent]]));
                let origins = if a.size[0] == 0.into() { b.origins } else { a.origins };
                Fact::Canvas(Shape { size, origins }.into())
            }
            _ => Fact::Unknown,
        }
    }

    /// Notes that a condition has turned out to hold. Only the latest are kept.
    pub fn suppose(&mut self, state: &mut State, condition: Formula) {
        if self.at(state).refutes(condition.clone(), Need::Tidiness) {
            state.impossible = true;
        } else if self.symbols.allow(&condition.negated()) && !state.conditions.contains(&condition)
        {
            let conditions = Rc::make_mut(&mut state.conditions);
            conditions.drain(..(conditions.len() + 1).saturating_sub(self.effort.conditions));
            conditions.push(condition);
        }
    }

    pub fn note(&mut self, place: Span, finding: Finding) {
        let so_far = self.joins.remove(&place).unwrap_or(Finding::Unreached);
        self.joins.insert(place, so_far.and(finding));
    }
}
