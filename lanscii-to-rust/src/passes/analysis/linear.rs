//! Sums of multiples of unknown integers.

use std::ops::{Add, Mul, Sub};

/// An integer that is not known before running, but is the same wherever the symbol appears.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub u32);

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Linear {
    pub constant: i128,
    /// Oldest symbol first, and none with a factor of zero.
    pub terms: Vec<(Symbol, i128)>,
}

impl Linear {
    pub fn as_constant(&self) -> Option<i128> {
        self.terms.is_empty().then_some(self.constant)
    }

    pub fn as_symbol(&self) -> Option<Symbol> {
        if let (0, &[(symbol, 1)]) = (self.constant, &self.terms[..]) { Some(symbol) } else { None }
    }

    pub fn factor_of(&self, symbol: Symbol) -> i128 {
        self.terms.iter().find(|term| term.0 == symbol).map_or(0, |term| term.1)
    }

    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.terms.iter().map(|term| term.0)
    }

    /// `self + other * factor`
    pub fn plus_times(mut self, other: &Self, factor: i128) -> Self {
        self.constant += other.constant * factor;
        for &(symbol, times) in &other.terms {
            match self.terms.binary_search_by_key(&symbol, |term| term.0) {
                Ok(index) => self.terms[index].1 += times * factor,
                Err(index) => self.terms.insert(index, (symbol, times * factor)),
            }
        }
        self.terms.retain(|term| term.1 != 0);
        self
    }

    /// The terms that both have alike.
    pub fn common_terms(&self, other: &Self) -> Self {
        let terms = self.terms.iter().copied().filter(|term| other.terms.contains(term));
        Self { constant: 0, terms: terms.collect() }
    }
}

impl From<i128> for Linear {
    fn from(constant: i128) -> Self {
        Self { constant, terms: Vec::new() }
    }
}

impl From<Symbol> for Linear {
    fn from(symbol: Symbol) -> Self {
        Self { constant: 0, terms: vec![(symbol, 1)] }
    }
}

impl Add for &Linear {
    type Output = Linear;

    fn add(self, other: Self) -> Linear {
        self.clone().plus_times(other, 1)
    }
}

impl Sub for &Linear {
    type Output = Linear;

    fn sub(self, other: Self) -> Linear {
        self.clone().plus_times(other, -1)
    }
}

impl Add<i128> for Linear {
    type Output = Self;

    fn add(self, constant: i128) -> Self {
        Self { constant: self.constant + constant, ..self }
    }
}

impl Mul<i128> for &Linear {
    type Output = Linear;

    fn mul(self, factor: i128) -> Linear {
        Linear::default().plus_times(self, factor)
    }
}
