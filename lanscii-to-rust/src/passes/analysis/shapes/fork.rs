//! Two paths that meet, with what has held on each since they parted.

use super::prover::Prover;
use super::symbols::Symbols;
use crate::passes::analysis::effort::Effort;
use crate::passes::analysis::formula::{Formula, all, any, at_least, at_most};
use crate::passes::analysis::interval::Interval;
use crate::passes::analysis::linear::{Linear, Symbol};

pub struct Fork {
    conditions: [Vec<Formula>; 2],
    path: Option<Symbol>,
}

impl Fork {
    pub fn new(first: Vec<Formula>, second: Vec<Formula>) -> Self {
        Self { conditions: [first, second], path: None }
    }

    /// What holds where they meet.
    pub fn either_way(&self) -> Formula {
        any(&self.conditions.each_ref().map(|conditions| all(conditions)))
    }

    /// It is 1 on the first path and 0 on the second.
    pub fn path(&mut self, symbols: &mut Symbols) -> Symbol {
        *self.path.get_or_insert_with(|| {
            // One of the paths must be open whatever the symbols are, so the second is unless the first is.
            let [first, second] = &mut self.conditions;
            let closed: Vec<_> = first.iter().map(Formula::negated).collect();
            if closed.len() > 1 || closed.len() == 1 && closed != *second {
                *second = vec![any(&[all(second), any(&closed)])];
            }
            let path = symbols.fresh(Interval::new(0, 1));
            let cases = [
                all(&[at_least(&path.into(), 1), all(first)]),
                all(&[at_most(&path.into(), 0), all(second)]),
            ];
            symbols.add_lemma(path, any(&cases));
            path
        })
    }

    /// The value that is `a` on the first path, and `b` on the second.
    pub fn either(
        &mut self,
        symbols: &mut Symbols,
        effort: &mut Effort,
        [a, b]: [&Linear; 2],
    ) -> Linear {
        if a == b {
            return a.clone();
        }
        let (path, common) = (self.path(symbols), a.common_terms(b));
        let values = [a - &common, b - &common];
        let [first, second] = [0, 1].map(|side| {
            Prover { symbols, conditions: &self.conditions[side], effort }.range(&values[side])
        });
        let choice = symbols.either(path, values, first.hull(second));
        symbols.widened(&common + &choice)
    }
}
