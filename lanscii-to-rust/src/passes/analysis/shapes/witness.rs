//! Whether a state is true of a run: do the symbols have values that explain all that the run holds?

use std::collections::{BTreeSet, HashMap};

use super::linear::{Linear, Symbol};
use super::shape::Shape;
use super::state::{Fact, State};
use super::symbols::{Bounds, Meaning, Symbols};
use super::transfer::Shapes;
use crate::interpreter::fold;
use crate::ir::{Expr, Op, Value};
use crate::passes::analysis::audit::{Claims, Scope};
use crate::passes::analysis::interval::Interval;

impl Claims for Shapes {
    fn admits(&self, state: &State, scope: &Scope, (fact, value): (&Fact, &Value)) -> bool {
        let mut equations = Vec::new();
        !state.impossible
            && equate(fact, value, &mut equations)
            && scope
                .iter()
                .all(|(&var, value)| equate(&state.variables.get(var), value, &mut equations))
            && Witness { symbols: &self.symbols, solved: HashMap::new() }
                .exists(equations, &state.bounds)
    }
}

/// Adds formulas that must be zero. Returns false for a fact that is wrong whatever they are.
fn equate(fact: &Fact, value: &Value, equations: &mut Vec<Linear>) -> bool {
    match (fact, value) {
        (Fact::Unknown, _) | (_, Value::Unset) => {}
        (Fact::Int(formula), &Value::Int(value)) => {
            equations.push(formula.clone() + -i128::from(value))
        }
        (Fact::Canvas(shape), Value::Canvas(canvas)) => {
            let Shape { extents, filled, actual } = &**shape;
            for (index, size) in [canvas.width(), canvas.height()].into_iter().enumerate() {
                let extent = &extents[index];
                equations.push(actual[index].clone() + -(size as i128));
                equations.extend(
                    (extent.exact || size > 0).then(|| extent.size.clone() + -(size as i128)),
                );
            }
            return !(*filled && canvas.is_empty());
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
    fn exists(mut self, mut equations: Vec<Linear>, bounds: &Bounds) -> bool {
        let mentioned = self.mentioned(equations.iter().chain(bounds.0.iter()));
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
        let can_be = |value: &Linear, wanted| self.range(value).intersection(wanted).is_some();
        let can_be_zero = |value: &Linear| can_be(value, Interval::exactly(0));
        let is_possible = |&symbol: &Symbol| {
            let (entry, own) = (&self.symbols[symbol], Linear::from(symbol));
            can_be(&own, entry.range)
                && match &entry.meaning {
                    Meaning::Either(a, b) => can_be_zero(&(&own - a)) || can_be_zero(&(&own - b)),
                    Meaning::IfBothPositive(a, _) => can_be_zero(&own) || can_be_zero(&(&own - a)),
                    _ => true,
                }
        };
        equations.iter().all(can_be_zero)
            && bounds.0.iter().all(|bound| self.range(bound).high >= 0)
            && mentioned.iter().all(is_possible)
    }

    /// The operands of a choice are not among them, since one belongs to the path not taken. Nor
    /// is the size of what may be empty.
    fn mentioned<'a>(&self, formulas: impl Iterator<Item = &'a Linear>) -> BTreeSet<Symbol> {
        let mut pending: Vec<_> = formulas.flat_map(Linear::symbols).collect();
        let mut found = BTreeSet::new();
        while let Some(symbol) = pending.pop() {
            match &self.symbols[symbol].meaning {
                _ if !found.insert(symbol) => {}
                &Meaning::Product(a, b) => pending.extend([a, b]),
                Meaning::Division(_, a, b) | Meaning::Least(a, b) | Meaning::Greatest(a, b) => {
                    pending.extend(a.symbols().chain(b.symbols()))
                }
                Meaning::Digits(value) => pending.extend(value.symbols()),
                Meaning::Opaque | Meaning::Either(..) | Meaning::IfBothPositive(..) => {}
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
        Some(match &self.symbols[symbol].meaning {
            &Meaning::Product(a, b) => match known(&a.into()) {
                Some(a) => &Linear::from(b) * a,
                None => &Linear::from(a) * known(&b.into())?,
            },
            Meaning::Division(op, a, b) => {
                let constant = |value| {
                    Some(Expr::constant(
                        Value::Int(known(value)?.try_into().ok()?),
                        Default::default(),
                    ))
                };
                let Value::Int(result) = fold(Op::checked(*op), &mut [constant(a)?, constant(b)?])?
                else {
                    return None;
                };
                i128::from(result).into()
            }
            Meaning::Least(a, b) => known(a)?.min(known(b)?).into(),
            Meaning::Greatest(a, b) => known(a)?.max(known(b)?).into(),
            Meaning::IfBothPositive(a, b) => {
                if known(b)? > 0 { known(a)?.max(0) } else { 0 }.into()
            }
            Meaning::Digits(number) => (known(number)?.to_string().len() as i128).into(),
            Meaning::Opaque | Meaning::Either(..) => return None,
        })
    }

    fn reduced(&self, value: &Linear) -> Linear {
        value.terms.iter().fold(value.constant.into(), |sum: Linear, &(symbol, factor)| {
            sum.plus_times(self.solved.get(&symbol).unwrap_or(&symbol.into()), factor)
        })
    }

    fn range(&self, value: &Linear) -> Interval {
        self.symbols.range(&self.reduced(value), &Bounds::default())
    }
}
