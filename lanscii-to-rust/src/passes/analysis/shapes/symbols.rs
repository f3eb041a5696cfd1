//! What each symbol stands for, and how formulas are made of them without regard to any condition.

use std::collections::HashMap;

use super::unbounded::{self, enclosing};
use crate::ir::VarId;
use crate::passes::analysis::effort::Effort;
use crate::passes::analysis::formula::{Formula, all, any, at_least, at_most, equal};
use crate::passes::analysis::interval::Interval;
use crate::passes::analysis::linear::{Linear, Symbol};

/// A symbol that is computed again and again keeps only the latest.
const MAX_LEMMAS: usize = 4;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Meaning {
    Opaque,
    /// The first value if the path's symbol is 1, and the second if it is 0.
    Either(Symbol, Linear, Linear),
    Product(Symbol, Symbol),
    /// Both round down, and give 0 for a divisor of 0.
    Quotient(Linear, Linear),
    Remainder(Linear, Linear),
    Least(Linear, Linear),
    Greatest(Linear, Linear),
    /// The first value if both are positive, and otherwise zero: an extent of what may be empty.
    IfBothPositive(Linear, Linear),
    /// How many characters a number takes.
    Digits(Linear),
}

pub struct Entry {
    pub meaning: Meaning,
    /// The variable that first held it.
    pub holder: Option<(VarId, String)>,
    pub range: Interval,
    /// What is true of it beyond its range and its meaning.
    pub lemmas: Vec<Formula>,
    /// A plainer formula, which it equals whenever it is positive.
    if_positive: Option<Linear>,
    /// Of those that it is computed from, or else itself.
    pub newest_unknown: Symbol,
}

#[derive(Default)]
pub struct Symbols {
    entries: Vec<Entry>,
    /// The same computation on the same operands gives the same symbol.
    computed: HashMap<Meaning, Symbol>,
    /// A product is multiplied out, so this remembers how it was written.
    pub factors: HashMap<Linear, [Linear; 2]>,
    effort: Effort,
}

impl std::ops::Index<Symbol> for Symbols {
    type Output = Entry;

    fn index(&self, symbol: Symbol) -> &Entry {
        &self.entries[symbol.0 as usize]
    }
}

impl Symbols {
    pub fn new(effort: Effort) -> Self {
        Self { effort, ..Self::default() }
    }

    fn next(&self) -> Symbol {
        Symbol(self.entries.len() as u32)
    }

    pub fn fresh(&mut self, range: Interval) -> Symbol {
        self.add(Meaning::Opaque, range, self.next())
    }

    /// Some value in a range.
    pub fn unknown(&mut self, range: Interval) -> Linear {
        if range.low == range.high {
            i128::from(range.low).into()
        } else {
            self.fresh(range).into()
        }
    }

    fn add(&mut self, meaning: Meaning, range: Interval, newest_unknown: Symbol) -> Symbol {
        let is_never_positive = |value: &Linear| self.range(value).high <= 0;
        let if_positive = match &meaning {
            Meaning::IfBothPositive(value, _) => Some(value),
            Meaning::Greatest(a, b) | Meaning::Either(_, a, b) if is_never_positive(a) => Some(b),
            Meaning::Greatest(a, b) | Meaning::Either(_, a, b) => {
                (is_never_positive(b) || self.if_positive(a) == self.if_positive(b)).then_some(a)
            }
            _ => None,
        };
        let if_positive = if_positive.map(|value| self.if_positive(value).clone());
        let symbol = self.next();
        self.entries.push(Entry {
            meaning,
            holder: None,
            range,
            lemmas: Vec::new(),
            if_positive,
            newest_unknown,
        });
        symbol
    }

    fn computed(&mut self, meaning: Meaning, range: Interval, operands: &[&Linear]) -> Linear {
        if range.low == range.high {
            return self.unknown(range);
        }
        let symbols = operands.iter().flat_map(|operand| operand.symbols());
        let newest_unknown =
            symbols.map(|symbol| self[symbol].newest_unknown).max().unwrap_or(Symbol(0));
        let known = self.computed.get(&meaning).copied();
        let symbol = known.unwrap_or_else(|| self.add(meaning.clone(), range, newest_unknown));
        self.computed.insert(meaning, symbol);
        symbol.into()
    }

    pub fn name(&mut self, value: &Linear, var: VarId, name: &str) {
        if let Some(symbol) = value.as_symbol() {
            self.entries[symbol.0 as usize].holder.get_or_insert_with(|| (var, name.to_owned()));
        }
    }

    pub fn add_lemma(&mut self, symbol: Symbol, lemma: Formula) {
        let lemmas = &mut self.entries[symbol.0 as usize].lemmas;
        lemmas.retain(|known| *known != lemma);
        lemmas.truncate(MAX_LEMMAS - 1);
        lemmas.insert(0, lemma);
    }

    /// The range that holds on every path.
    pub fn range(&self, value: &Linear) -> Interval {
        let mut range = enclosing(value.constant, value.constant);
        for &(symbol, factor) in &value.terms {
            range = unbounded::sum(
                range,
                unbounded::product(self[symbol].range, enclosing(factor, factor)),
            );
        }
        range
    }

    /// Whether the ranges alone leave it possible.
    pub fn allow(&self, formula: &Formula) -> bool {
        formula.is_possible(&|value| {
            let Interval { low, high } = self.range(value);
            [low.into(), high.into()]
        })
    }

    /// The plainest formula for a value, given that it is positive.
    pub fn if_positive<'a>(&'a self, value: &'a Linear) -> &'a Linear {
        value.as_symbol().and_then(|symbol| self[symbol].if_positive.as_ref()).unwrap_or(value)
    }

    /// The same value, with a fresh symbol for what is too long to go on with.
    pub fn widened(&mut self, mut value: Linear) -> Linear {
        let factors = value.terms.iter().map(|term| term.1).chain([value.constant]);
        if factors.map(i128::abs).any(|factor| factor > self.effort.factor) {
            return self.fresh(self.range(&value)).into();
        }
        if value.terms.len() > self.effort.terms {
            let newest =
                Linear { constant: 0, terms: value.terms.split_off(self.effort.terms / 2) };
            value.terms.push((self.fresh(self.range(&newest)), 1));
        }
        value
    }

    /// It is not widened.
    pub fn product(&mut self, a: &Linear, b: &Linear) -> Linear {
        let mut product =
            (a * b.constant).plus_times(&Linear { constant: 0, ..b.clone() }, a.constant);
        for (&(x, m), &(y, n)) in a.terms.iter().flat_map(|x| b.terms.iter().map(move |y| (x, y))) {
            let range = unbounded::product(self[x].range, self[y].range);
            let term =
                self.computed(Meaning::Product(x.min(y), x.max(y)), range, &[&x.into(), &y.into()]);
            product = product.plus_times(&term, m * n);
            if term.as_symbol().is_some_and(|symbol| self[symbol].lemmas.is_empty()) {
                [(x, y), (y, x)].into_iter().for_each(|factors| self.split_product(&term, factors));
            }
        }
        product
    }

    /// `x * max(n, 0)`, which a loop of `n` turns makes, is `x * n` or 0.
    fn split_product(&mut self, product: &Linear, (x, turns): (Symbol, Symbol)) {
        let is_plain = |symbol| self[symbol].meaning == Meaning::Opaque;
        if let Meaning::Greatest(count, floor) = &self[turns].meaning
            && *floor == Linear::default()
            && count.symbols().all(is_plain)
        {
            let (count, symbol) = (count.clone(), product.terms[0].0);
            let running =
                all(&[at_least(&count, 0), equal(product, &self.product(&x.into(), &count))]);
            self.add_lemma(
                symbol,
                any(&[running, all(&[at_most(&count, 0), Formula::Zero(product.clone())])]),
            );
        }
    }

    /// The quotient and the remainder.
    pub fn division(&mut self, a: &Linear, b: &Linear) -> [Linear; 2] {
        let [quotient, remainder] = unbounded::division(self.range(a), self.range(b));
        [
            self.computed(Meaning::Quotient(a.clone(), b.clone()), quotient, &[a, b]),
            self.computed(Meaning::Remainder(a.clone(), b.clone()), remainder, &[a, b]),
        ]
    }

    pub fn extreme(&mut self, is_greatest: bool, a: &Linear, b: &Linear) -> Linear {
        // One order for both ways to write it, with a constant last.
        let [a, b] = if (&a.terms, a.constant) > (&b.terms, b.constant) { [a, b] } else { [b, a] };
        let (x, y) = (self.range(a), self.range(b));
        let (meaning, range) = match is_greatest {
            true => (
                Meaning::Greatest(a.clone(), b.clone()),
                Interval::new(x.low.max(y.low), x.high.max(y.high)),
            ),
            false => (
                Meaning::Least(a.clone(), b.clone()),
                Interval::new(x.low.min(y.low), x.high.min(y.high)),
            ),
        };
        self.computed(meaning, range, &[a, b])
    }

    pub fn if_both_positive(&mut self, value: &Linear, other: &Linear) -> Linear {
        let range = Interval::new(0, self.range(value).high.max(0));
        self.computed(Meaning::IfBothPositive(value.clone(), other.clone()), range, &[value, other])
    }

    pub fn digits(&mut self, number: &Linear) -> Linear {
        self.computed(Meaning::Digits(number.clone()), lengths(self.range(number)), &[number])
    }

    pub fn either(&mut self, path: Symbol, [a, b]: [Linear; 2], range: Interval) -> Linear {
        self.add(Meaning::Either(path, a, b), range, self.next()).into()
    }

    /// Only sums and products are looked into. Any other symbol goes on meaning what it did.
    pub fn substituted(&mut self, value: &Linear, values: &HashMap<Symbol, Linear>) -> Linear {
        let mut result = Linear::from(value.constant);
        for &(symbol, factor) in &value.terms {
            let replacement = match self[symbol].meaning {
                Meaning::Product(a, b) if values.contains_key(&a) || values.contains_key(&b) => {
                    let [a, b] =
                        [a, b].map(|side| values.get(&side).cloned().unwrap_or(side.into()));
                    let product = self.product(&a, &b);
                    self.widened(product)
                }
                _ => values.get(&symbol).cloned().unwrap_or(symbol.into()),
            };
            result = result.plus_times(&replacement, factor);
        }
        self.widened(result)
    }
}

/// How many characters the numbers of a range take.
pub fn lengths(Interval { low, high }: Interval) -> Interval {
    let length = |end: i64| end.clamp(i32::MIN.into(), i32::MAX.into()).to_string().len() as i64;
    let shortest = if low <= 0 && high >= 0 { 1 } else { length(low).min(length(high)) };
    Interval::new(shortest, length(low).max(length(high)))
}
