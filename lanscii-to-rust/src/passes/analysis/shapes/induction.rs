//! How a value depends on the turn of a loop. No other file asks when a symbol was made.

use std::collections::HashMap;

use super::symbols::{Meaning, Symbols};
use crate::passes::analysis::interval::Interval;
use crate::passes::analysis::linear::{Linear, Symbol};

/// A loop's induction variable. Any symbol that is made after it may differ from turn to turn.
#[derive(Clone)]
pub struct Induction {
    counter: Symbol,
    first: Linear,
}

/// A value that depends on the turn through the counter alone, and visibly, so that it can be
/// worked out for another turn. Only [`Induction::closed_form`] makes one.
#[derive(Clone, PartialEq)]
pub struct ClosedForm(Linear);

impl ClosedForm {
    /// Its value on the turn that is being walked.
    pub fn now(&self) -> &Linear {
        &self.0
    }
}

impl Induction {
    pub fn new(symbols: &mut Symbols, first: Linear, range: Interval) -> Self {
        Self { counter: symbols.fresh(range), first }
    }

    pub fn counter(&self) -> Linear {
        self.counter.into()
    }

    /// How many turns came before this one.
    pub fn done(&self) -> Linear {
        &self.counter() - &self.first
    }

    pub fn is_invariant(&self, symbols: &Symbols, value: &Linear) -> bool {
        value.symbols().all(|symbol| self.precedes(symbols, symbol))
    }

    /// `None` for a value that hides something of this turn, as widening does.
    pub fn closed_form(&self, symbols: &Symbols, value: Linear) -> Option<ClosedForm> {
        let is_plain = |symbol| symbol == self.counter || self.precedes(symbols, symbol);
        // Exactly what `substituted` looks into.
        let is_closed = value.symbols().all(|symbol| match symbols[symbol].meaning {
            Meaning::Product(a, b) => is_plain(a) && is_plain(b),
            _ => is_plain(symbol),
        });
        is_closed.then_some(ClosedForm(value))
    }

    /// The value once so many turns are done.
    pub fn after(&self, symbols: &mut Symbols, form: &ClosedForm, done: &Linear) -> Linear {
        symbols.substituted(&form.0, &HashMap::from([(self.counter, &self.first + done)]))
    }

    /// Any value of the last of so many turns. Its other symbols stay those of that turn.
    pub fn on_last_turn(&self, symbols: &mut Symbols, value: &Linear, made: &Linear) -> Linear {
        symbols.substituted(value, &HashMap::from([(self.counter, (&self.first + made) + -1)]))
    }

    fn precedes(&self, symbols: &Symbols, symbol: Symbol) -> bool {
        symbols[symbol].newest_unknown < self.counter
    }
}
