//! Asks the solver about the formulas at one place in the program, and makes new ones there.

use std::collections::HashMap;
use std::rc::Rc;

use super::facts;
use super::symbols::{Symbols, lengths};
use super::unbounded::{INFINITE, enclosing};
use crate::passes::analysis::effort::Effort;
use crate::passes::analysis::formula::{Formula, all, at_least, at_most, ordered};
use crate::passes::analysis::interval::Interval;
use crate::passes::analysis::linear::{Linear, Symbol};
use crate::passes::analysis::solver::Solver;

/// That a size or an integer has a limit at all settles no join, and slows the solver.
const FAR: i64 = 1 << 30;

/// What has held on the way to a place, oldest first.
pub type Conditions = Rc<Vec<Formula>>;

/// What an answer is worth.
#[derive(Clone, Copy, PartialEq)]
pub enum Need {
    Proof,
    /// It only makes a formula plainer. Such questions are brief, and leave steps for the others.
    Tidiness,
}

pub struct Prover<'a> {
    pub symbols: &'a mut Symbols,
    pub conditions: &'a [Formula],
    pub effort: &'a mut Effort,
}

impl Prover<'_> {
    pub fn refutes(&mut self, formula: Formula, need: Need) -> bool {
        self.refutes_given(formula, &HashMap::new(), need)
    }

    /// Each hypothesis is assumed wherever its symbol is mentioned.
    pub fn refutes_given(
        &mut self,
        formula: Formula,
        hypotheses: &HashMap<Symbol, Formula>,
        need: Need,
    ) -> bool {
        let mut refuted = !self.symbols.allow(&formula);
        if !refuted && self.symbols.allow(&formula.negated()) {
            self.solve(formula, hypotheses, (need, FAR), &mut |solver, known| {
                refuted = solver.refutes(known)
            });
        }
        refuted
    }

    pub fn shows(&mut self, formula: Formula) -> bool {
        self.refutes(formula.negated(), Need::Tidiness)
    }

    pub fn range(&mut self, value: &Linear) -> Interval {
        let (plain, mut ends) = (self.symbols.range(value), [None; 2]);
        if plain.low < plain.high && !self.conditions.is_empty() {
            self.solve(
                all(&[]),
                &HashMap::new(),
                (Need::Tidiness, INFINITE),
                &mut |solver, known| ends = solver.range(value, known),
            );
        }
        let found = enclosing(ends[0].unwrap_or(i128::MIN), ends[1].unwrap_or(i128::MAX));
        plain.intersection(found).unwrap_or(plain)
    }

    fn solve(
        &mut self,
        formula: Formula,
        hypotheses: &HashMap<Symbol, Formula>,
        (need, far): (Need, i64),
        ask: &mut dyn FnMut(&mut Solver<'_>, &Formula),
    ) {
        let Effort { question, steps, .. } = *self.effort;
        let (steps, depth) = match need {
            Need::Proof => (question.min(steps / 2).max(question / 64), u32::MAX),
            Need::Tidiness if steps > 8 * question => (question / 64, 4),
            // However long the program, what its conditions say outright is known.
            Need::Tidiness if !self.conditions.is_empty() => (question / 1024, 0),
            Need::Tidiness => return,
        };
        let facts = |symbol| {
            let facts = facts::of(symbol, &self.symbols[symbol], far);
            hypotheses
                .get(&symbol)
                .map_or(facts.clone(), |hypothesis| all(&[hypothesis.clone(), facts]))
        };
        let mut solver = Solver { facts: &facts, steps, depth };
        let known = [formula].into_iter().chain(self.conditions.iter().rev().cloned());
        ask(&mut solver, &Formula::All(known.collect()));
        self.effort.steps = self.effort.steps.saturating_sub(steps - solver.steps);
    }

    pub fn extreme(&mut self, is_greatest: bool, a: &Linear, b: &Linear) -> Linear {
        let excess = self.symbols.range(&(a - b));
        let is_greater = match () {
            _ if excess.low >= 0 || excess.high <= 0 => excess.low >= 0,
            _ if self.shows(ordered(b, a)) => true,
            _ if self.shows(ordered(a, b)) => false,
            _ => return self.symbols.extreme(is_greatest, a, b),
        };
        if is_greater == is_greatest { a } else { b }.clone()
    }

    /// The value if both are positive, and otherwise zero.
    pub fn if_both_positive(&mut self, value: &Linear, other: &Linear) -> Linear {
        match self.refutes(all(&[at_least(value, 1), at_most(other, 0)]), Need::Tidiness) {
            true => self.extreme(true, value, &Linear::default()),
            false => self.symbols.if_both_positive(value, other),
        }
    }

    pub fn product(&mut self, a: &Linear, b: &Linear) -> Linear {
        let product = self.symbols.product(a, b);
        let is_new = |symbol: &Symbol| a.factor_of(*symbol) == 0 && b.factor_of(*symbol) == 0;
        if let Some(symbol) = product.symbols().filter(is_new).last() {
            self.symbols.add_lemma(symbol, facts::of_signs(&product, [a, b]));
            for factors in [[a, b], [b, a]] {
                let Interval { low, high } = self.range(factors[0]);
                if -FAR < low && high < FAR {
                    let lemma =
                        facts::of_bounded_factor(&product, factors, [low.into(), high.into()]);
                    self.symbols.add_lemma(symbol, lemma);
                }
            }
        }
        if !product.terms.is_empty() {
            self.symbols.factors.insert(product.clone(), [a.clone(), b.clone()]);
        }
        self.symbols.widened(product)
    }

    /// How many characters a number takes.
    pub fn digits(&mut self, number: &Linear) -> Linear {
        match lengths(self.range(number)) {
            Interval { low, high } if low == high => i128::from(low).into(),
            _ => self.symbols.digits(number),
        }
    }

    /// The quotient and the remainder.
    pub fn division(&mut self, a: &Linear, b: &Linear) -> [Linear; 2] {
        let [quotient, remainder] = self.symbols.division(a, b);
        let whole = self.product(&quotient, b);
        let mut lemmas = vec![facts::of_division([a, b], &whole, &remainder)];
        if let Some([x, y]) = self.symbols.factors.get(a).filter(|_| b.as_constant().is_none()) {
            lemmas.extend(
                [[x, y], [y, x]].map(|factors| facts::of_proportion(&quotient, factors, b)),
            );
        }
        for symbol in quotient.symbols().chain(remainder.symbols()) {
            lemmas.iter().for_each(|lemma| self.symbols.add_lemma(symbol, lemma.clone()));
        }
        [quotient, remainder]
    }
}
