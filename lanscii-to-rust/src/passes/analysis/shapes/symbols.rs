//! What each symbol stands for, and the range of an expression in them.

use std::collections::HashMap;
use std::rc::Rc;

use super::linear::{Linear, Symbol};
use super::unbounded::{self, EVERYTHING, enclosing};
use crate::ir::{IntOp, VarId};
use crate::passes::analysis::effort::Effort;
use crate::passes::analysis::interval::Interval;

/// What conditions have shown on the way to a place: each expression is at least zero.
#[derive(Clone, Default)]
pub struct Bounds(pub Rc<Vec<Linear>>);

impl Bounds {
    /// Only the latest are kept.
    pub fn add(&mut self, bound: Linear, most: usize) {
        let bounds = Rc::make_mut(&mut self.0);
        bounds.drain(..(bounds.len() + 1).saturating_sub(most));
        bounds.push(bound);
    }

    pub fn keep_common(&mut self, other: &Self) {
        if !Rc::ptr_eq(&self.0, &other.0) {
            Rc::make_mut(&mut self.0).retain(|bound| other.0.contains(bound));
        }
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Meaning {
    Opaque,
    /// One of two values, by the path taken.
    Either(Linear, Linear),
    Product(Symbol, Symbol),
    /// A division or a remainder.
    Division(IntOp, Linear, Linear),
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
    /// Of those that it is computed from, or else itself.
    pub newest_unknown: Symbol,
}

#[derive(Default)]
pub struct Symbols {
    entries: Vec<Entry>,
    /// The same computation on the same operands gives the same symbol.
    computed: HashMap<Meaning, Symbol>,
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
        let symbol = self.next();
        self.entries.push(Entry { meaning, holder: None, range, newest_unknown });
        symbol
    }

    fn computed(&mut self, meaning: Meaning, range: Interval, operands: &[&Linear]) -> Linear {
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

    /// The range that holds on every path.
    fn plain_range(&self, value: &Linear) -> Interval {
        let mut range = enclosing(value.constant, value.constant);
        for &(symbol, factor) in &value.terms {
            let term = unbounded::product(self[symbol].range, enclosing(factor, factor));
            range = unbounded::sum(range, term);
        }
        range
    }

    /// Each bound is tried alone, by subtracting it so that a symbol cancels.
    pub fn range(&self, value: &Linear, bounds: &Bounds) -> Interval {
        let mut range = self.plain_range(value);
        for bound in bounds.0.iter() {
            let ratios =
                value.terms.iter().rev().map(|&(symbol, factor)| (factor, bound.factor_of(symbol)));
            let mut whole = ratios.filter(|&(mine, theirs)| theirs != 0 && mine % theirs == 0);
            let Some(times) = whole.next().map(|(mine, theirs)| mine / theirs) else { continue };
            let rest = self.plain_range(&value.clone().plus_times(bound, -times));
            let tighter = if times > 0 {
                Interval { low: rest.low, ..EVERYTHING }
            } else {
                Interval { high: rest.high, ..EVERYTHING }
            };
            range = range.intersection(tighter).unwrap_or(range);
        }
        range
    }

    /// The same value, with a fresh symbol for what is too long to go on with.
    pub fn widened(&mut self, mut value: Linear) -> Linear {
        let factors = value.terms.iter().map(|term| term.1).chain([value.constant]);
        if factors.map(i128::abs).any(|factor| factor > self.effort.factor) {
            return self.fresh(self.plain_range(&value)).into();
        }
        if value.terms.len() > self.effort.terms {
            let newest =
                Linear { constant: 0, terms: value.terms.split_off(self.effort.terms / 2) };
            value.terms.push((self.fresh(self.plain_range(&newest)), 1));
        }
        value
    }

    pub fn product(&mut self, a: &Linear, b: &Linear) -> Linear {
        let mut product =
            (a * b.constant).plus_times(&Linear { constant: 0, ..b.clone() }, a.constant);
        for (&(x, m), &(y, n)) in a.terms.iter().flat_map(|x| b.terms.iter().map(move |y| (x, y))) {
            let range = unbounded::product(self[x].range, self[y].range);
            let term =
                self.computed(Meaning::Product(x.min(y), x.max(y)), range, &[&x.into(), &y.into()]);
            product = product.plus_times(&term, m * n);
        }
        self.widened(product)
    }

    pub fn division(&mut self, op: IntOp, a: &Linear, b: &Linear) -> Linear {
        let [dividend, divisor] = [a, b].map(|operand| {
            self.plain_range(operand).intersection(Interval::ANY).unwrap_or(Interval::ANY)
        });
        let range = match (op, dividend.only_value(), divisor.only_value()) {
            (IntOp::FloorRem, Some(a), Some(b)) if b > 0 => Interval::exactly(a.rem_euclid(b)),
            _ => Interval::apply(op, dividend, divisor),
        };
        match range.only_value() {
            Some(value) => i128::from(value).into(),
            None => self.computed(Meaning::Division(op, a.clone(), b.clone()), range, &[a, b]),
        }
    }

    pub fn extreme(&mut self, is_greatest: bool, a: &Linear, b: &Linear) -> Linear {
        let excess = self.plain_range(&(a - b));
        if excess.low >= 0 || excess.high <= 0 {
            return if is_greatest == (excess.low >= 0) { a } else { b }.clone();
        }
        // One order for both ways to write it, with a constant last.
        let [a, b] = if (&a.terms, a.constant) > (&b.terms, b.constant) { [a, b] } else { [b, a] };
        let (x, y) = (self.plain_range(a), self.plain_range(b));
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

    pub fn at_least_zero(&mut self, value: &Linear) -> Linear {
        self.extreme(true, value, &Linear::default())
    }

    pub fn if_both_positive(&mut self, value: &Linear, other: &Linear) -> Linear {
        if self.plain_range(other).low > 0 {
            return self.at_least_zero(value);
        }
        let range = Interval::new(0, self.plain_range(value).high.max(0));
        self.computed(Meaning::IfBothPositive(value.clone(), other.clone()), range, &[value, other])
    }

    /// The plainest formula for a value, given that it is positive.
    pub fn given_positive<'a>(&'a self, mut value: &'a Linear) -> &'a Linear {
        loop {
            value = match value.as_symbol().map(|symbol| &self[symbol].meaning) {
                Some(Meaning::IfBothPositive(inner, _)) => inner,
                Some(Meaning::Greatest(inner, floor))
                    if floor.as_constant().is_some_and(|floor| floor <= 0) =>
                {
                    inner
                }
                _ => return value,
            }
        }
    }

    pub fn digits(&mut self, number: &Linear) -> Linear {
        let length =
            |end: i64| end.clamp(i32::MIN.into(), i32::MAX.into()).to_string().len() as i64;
        let Interval { low, high } = self.plain_range(number);
        let longest = length(low).max(length(high));
        let shortest = if low <= 0 && high >= 0 { 1 } else { length(low).min(length(high)) };
        if shortest == longest {
            return i128::from(longest).into();
        }
        self.computed(Meaning::Digits(number.clone()), Interval::new(shortest, longest), &[number])
    }

    /// A value that is one of two, each with what is known on its own path.
    pub fn either(&mut self, a: (&Linear, &Bounds), b: (&Linear, &Bounds)) -> Linear {
        if a.0 == b.0 {
            return a.0.clone();
        }
        let common = a.0.common_terms(b.0);
        let (first, second) = (a.0 - &common, b.0 - &common);
        let range = self.range(&first, a.1).hull(self.range(&second, b.1));
        let choice = self.add(Meaning::Either(first, second), range, self.next());
        self.widened(&common + &choice.into())
    }

    /// All the values that one can be by the path taken, unless they are too many to tell.
    pub fn alternatives(&self, value: &Linear) -> Option<Vec<Linear>> {
        const MAX_STEPS: usize = 64;
        let (mut pending, mut found) = (vec![value], Vec::new());
        for _ in 0..MAX_STEPS {
            let Some(value) = pending.pop() else { return Some(found) };
            match value.as_symbol().map(|symbol| &self[symbol].meaning) {
                Some(Meaning::Either(a, b)) => pending.extend([a, b]),
                _ => found.extend((!found.contains(value)).then(|| value.clone())),
            }
        }
        None
    }

    /// Only sums and products are looked into. Any other symbol goes on meaning what it did.
    pub fn substituted(&mut self, value: &Linear, values: &HashMap<Symbol, Linear>) -> Linear {
        let mut result = Linear::from(value.constant);
        for &(symbol, factor) in &value.terms {
            let replacement = match self[symbol].meaning {
                Meaning::Product(a, b) if values.contains_key(&a) || values.contains_key(&b) => {
                    let [a, b] =
                        [a, b].map(|side| values.get(&side).cloned().unwrap_or(side.into()));
                    self.product(&a, &b)
                }
                _ => values.get(&symbol).cloned().unwrap_or(symbol.into()),
            };
            result = result.plus_times(&replacement, factor);
        }
        self.widened(result)
    }
}
