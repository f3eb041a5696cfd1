//! Whether a state is true of a run: do the symbols have values that explain all that the run holds?

use std::collections::{BTreeSet, HashMap};

use super::context::Shapes;
use super::facts;
use super::state::{Fact, State};
use super::symbols::{Meaning, Symbols};
use super::unbounded::INFINITE;
use crate::ir::Value;
use crate::passes::analysis::audit::{Claims, Scope};
use crate::passes::analysis::formula::Formula;
use crate::passes::analysis::interval::Interval;
use crate::passes::analysis::linear::{Linear, Symbol};

impl Claims for Shapes {
    fn admits(&self, state: &State, scope: &Scope, (fact, value): (&Fact, &Value)) -> bool {
        let mut equations = Vec::new();
        !state.impossible
            && equate(fact, value, &mut equations)
            && scope
                .iter()
                .all(|(&var, value)| equate(&state.variables.get(var), value, &mut equations))
            && Witness { symbols: &self.symbols, solved: HashMap::new() }
                .exists(equations, &state.conditions)
    }
}

/// Adds formulas that must be zero. Returns false for a fact that is wrong whatever they are.
fn equate(fact: &Fact, value: &Value, equations: &mut Vec<Linear>) -> bool {
    match (fact, value) {
        (Fact::Unknown, _) | (_, Value::Unset) => {}
        (Fact::Int(formula), &Value::Int(value)) => {
            equations.push(formula.clone() + -i128::from(value))
        }
        (Fact::Int(formula), &Value::Bool(truth)) => {
            equations.push(formula.clone() + -i128::from(truth))
        }
        (Fact::Canvas(shape), Value::Canvas(canvas)) => {
            let sizes = shape.size.iter().zip([canvas.width(), canvas.height()]);
            equations.extend(sizes.map(|(formula, size)| formula.clone() + -(size as i128)));
        }
        _ => return false,
    }
    true
}

/// It solves by substitution, and judges what is left by ranges. So it may miss a contradiction,
/// but never invents one.
struct Witness<'a> {
    symbols: &'a Symbols,
    /// In terms of symbols that are not solved.
    solved: HashMap<Symbol, Linear>,
}

impl Witness<'_> {
    fn exists(mut self, mut equations: Vec<Linear>, conditions: &[Formula]) -> bool {
        let named = equations
            .iter()
            .flat_map(Linear::symbols)
            .chain(conditions.iter().flat_map(Formula::symbols));
        let mentioned = self.mentioned(named.collect());
        let mut uncomputed = mentioned.clone();
        loop {
            let progress = (self.solved.len(), uncomputed.len());
            equations.retain(|equation| !self.solve(equation));
            uncomputed.retain(|&symbol| {
                let equation = self.compute(symbol).map(|value| &Linear::from(symbol) - &value);
                equations.extend(equation.clone());
                equation.is_none()
            });
            if progress == (self.solved.len(), uncomputed.len()) {
                break;
            }
        }
        let range = |value: &Linear| {
            let Interval { low, high } = self.symbols.range(&self.reduced(value));
            [low.into(), high.into()]
        };
        let facts =
            mentioned.iter().map(|&symbol| facts::of(symbol, &self.symbols[symbol], INFINITE));
        let mut claims =
            equations.into_iter().map(Formula::Zero).chain(conditions.iter().cloned()).chain(facts);
        claims.all(|claim| claim.is_possible(&range))
    }

    /// The operands of a choice are not among them, since one belongs to the path not taken.
    fn mentioned(&self, mut pending: Vec<Symbol>) -> BTreeSet<Symbol> {
        let mut found = BTreeSet::new();
        while let Some(symbol) = pending.pop() {
            let entry = &self.symbols[symbol];
            if !found.insert(symbol) {
                continue;
            }
            pending.extend(entry.lemmas.iter().flat_map(Formula::symbols));
            match &entry.meaning {
                &Meaning::Product(a, b) => pending.extend([a, b]),
                Meaning::Quotient(a, b)
                | Meaning::Remainder(a, b)
                | Meaning::Least(a, b)
                | Meaning::Greatest(a, b)
                | Meaning::IfBothPositive(a, b) => pending.extend(a.symbols().chain(b.symbols())),
                Meaning::Digits(value) => pending.extend(value.symbols()),
                Meaning::Opaque | Meaning::Either(..) => {}
            }
        }
        found
    }

    /// Returns whether the equation is used up.
    fn solve(&mut self, equation: &Linear) -> bool {
        let equation = self.reduced(equation);
        let numbers = || equation.terms.iter().map(|term| term.1).chain([equation.constant]);
        let divides_all = |term: &&(Symbol, i128)| numbers().all(|number| number % term.1 == 0);
        let Some(&(symbol, factor)) = equation.terms.iter().rfind(divides_all) else {
            return equation == Linear::default();
        };
        let others = equation.terms.iter().filter(|term| term.0 != symbol);
        let value = Linear {
            constant: -equation.constant / factor,
            terms: others.map(|&(other, times)| (other, -times / factor)).collect(),
        };
        let change = &value - &symbol.into();
        for known in self.solved.values_mut().filter(|known| known.factor_of(symbol) != 0) {
            *known = known.clone().plus_times(&change, known.factor_of(symbol));
        }
        self.solved.insert(symbol, value);
        true
    }

    fn compute(&self, symbol: Symbol) -> Option<Linear> {
        let known = |value: &Linear| self.reduced(value).as_constant();
        let quotient = |a: i128, b: i128| (a * b.signum()).checked_div_euclid(b.abs()).unwrap_or(0);
        Some(match &self.symbols[symbol].meaning {
            &Meaning::Product(a, b) => match known(&a.into()) {
                Some(a) => &Linear::from(b) * a,
                None => &Linear::from(a) * known(&b.into())?,
            },
            Meaning::Quotient(a, b) => quotient(known(a)?, known(b)?).into(),
            Meaning::Remainder(_, b) if known(b)? == 0 => Linear::default(),
            Meaning::Remainder(a, b) => {
                (known(a)? - known(b)? * quotient(known(a)?, known(b)?)).into()
            }
            Meaning::Least(a, b) => known(a)?.min(known(b)?).into(),
            Meaning::Greatest(a, b) => known(a)?.max(known(b)?).into(),
            Meaning::IfBothPositive(a, b) => {
                if known(b)? > 0 { known(a)?.max(0) } else { 0 }.into()
            }
            Meaning::Digits(number) => {
                (i32::try_from(known(number)?).ok()?.to_string().len() as i128).into()
            }
            Meaning::Opaque | Meaning::Either(..) => return None,
        })
    }

    fn reduced(&self, value: &Linear) -> Linear {
        value.terms.iter().fold(value.constant.into(), |sum: Linear, &(symbol, factor)| {
            sum.plus_times(self.solved.get(&symbol).unwrap_or(&symbol.into()), factor)
        })
    }
}
