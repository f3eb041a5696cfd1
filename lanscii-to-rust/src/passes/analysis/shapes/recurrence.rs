//! From what one turn of a loop does to each size and integer, a formula for any turn.

use std::collections::{BTreeSet, HashMap};

use super::linear::{Linear, Symbol};
use super::shape::{Extent, MAX_CELLS, Shape};
use super::symbols::{HUGE, Meaning, Symbols};
use super::{Fact, Shapes, State};
use crate::ir::VarId;
use crate::passes::analysis::interval::Interval;
use crate::source::Span;

/// A formula may rest on another, but only so far.
const MAX_ROUNDS: usize = 4;

/// How a loop counts.
#[derive(Clone)]
pub struct Turns {
    /// The counter's value. All symbols of the loop's own are at least this new.
    pub current: Symbol,
    pub first: Linear,
    pub most: i64,
    pub origin: Span,
}

impl Turns {
    /// How many turns came before this one.
    pub fn done(&self) -> Linear {
        &Linear::from(self.current) - &self.first
    }

    pub fn is_invariant(&self, symbols: &Symbols, value: &Linear) -> bool {
        value.symbols().all(|symbol| symbols.is_older(symbol, self.current))
    }

    /// Whether nothing in it changes but the counter.
    fn is_formula(&self, symbols: &Symbols, value: &Linear) -> bool {
        let is_plain = |symbol| symbol == self.current || symbols.is_older(symbol, self.current);
        value.symbols().all(|symbol| match symbols[symbol].meaning {
            Meaning::Product(a, b) => is_plain(a) && is_plain(b),
            _ => is_plain(symbol),
        })
    }

    /// A formula's value once so many turns are done.
    fn after(&self, symbols: &mut Symbols, formula: &Linear, done: &Linear) -> Linear {
        symbols.substituted(formula, &HashMap::from([(self.current, &self.first + done)]))
    }
}

/// One integer, width or height that the loop changes.
struct Quantity {
    /// What stood for it at the start of the rehearsal.
    symbol: Symbol,
    /// `None` if it enters without a value.
    entry: Option<Extent>,
    enters_empty: bool,
    end: Extent,
    is_size: bool,
}

pub struct Solution {
    /// What holds of each changed variable at the start of any turn.
    /// In the order of the variables.
    pub on_any_turn: Vec<(VarId, Fact)>,
    /// The formulas that hold always, and those that hold unless their canvas is empty.
    exact: HashMap<Symbol, Linear>,
    inexact: HashMap<Symbol, Linear>,
    head: State,
    turns: Turns,
}

pub fn formulas(
    shapes: &mut Shapes,
    changed: &BTreeSet<VarId>,
    states: [&State; 3],
    turns: &Turns,
) -> Solution {
    let [entry, head, end] = states;
    let quantities: Vec<_> =
        changed.iter().map(|&var| (var, quantities(shapes, var, states))).collect();
    let (on_any_turn, exact, inexact) = Default::default();
    let mut solution =
        Solution { on_any_turn, exact, inexact, head: head.clone(), turns: turns.clone() };
    for _ in 0..MAX_ROUNDS {
        let before = solution.exact.len();
        quantities
            .iter()
            .flat_map(|(_, each)| each)
            .for_each(|quantity| solution.solve(&mut shapes.symbols, quantity));
        if solution.exact.len() == before {
            break;
        }
    }
    for (var, each) in quantities {
        let extent = |quantity| {
            solution
                .formula(quantity)
                .unwrap_or_else(|| solution.estimate(&mut shapes.symbols, quantity, [entry, end]))
        };
        let fact = match (head.variables.get(var), &each.iter().map(extent).collect::<Vec<_>>()[..])
        {
            (Fact::Int(_), [value]) => Fact::Int(value.size.clone()),
            (Fact::Canvas(shape), [width, height]) => {
                Fact::Canvas(Shape { extents: [width.clone(), height.clone()], ..*shape }.into())
            }
            _ => Fact::Unknown,
        };
        solution.on_any_turn.push((var, fact));
    }
    solution
}

fn quantities(shapes: &mut Shapes, var: VarId, [entry, head, end]: [&State; 3]) -> Vec<Quantity> {
    let mut extents = |state: &State| match state.variables.get(var) {
        Fact::Int(size) => vec![Extent { size, exact: true, origin: Span::default() }],
        Fact::Canvas(shape) => {
            let (measure, mut extents) = (shapes.measure(state), shape.extents.to_vec());
            let (filled, empty) = (measure.is_filled(&shape), measure.is_empty(&shape));
            for extent in &mut extents {
                extent.exact |= filled || empty;
                extent.size = if empty { Linear::default() } else { extent.size.clone() };
            }
            extents
        }
        Fact::Unset | Fact::Unknown => Vec::new(),
    };
    if entry.variables.get(var) == Fact::Unknown {
        return Vec::new();
    }
    let (entries, heads, ends) = (extents(entry), extents(head), extents(end));
    let (is_size, mut entries) = (heads.len() == 2, entries.into_iter());
    let quantity = |(head, end): (Extent, Extent)| {
        let (symbol, entry) = (head.size.as_symbol()?, entries.next());
        let enters_empty =
            is_size && entry.as_ref().is_some_and(|entry| entry.size == Linear::default());
        Some(Quantity { symbol, entry, enters_empty, end, is_size })
    };
    heads.into_iter().zip(ends).filter_map(quantity).collect()
}

impl Solution {
    fn solve(&mut self, symbols: &mut Symbols, quantity: &Quantity) {
        let (Quantity { symbol, entry, end, .. }, turns) = (quantity, &self.turns);
        if self.exact.contains_key(symbol) {
            return;
        }
        let (own, after) = (Linear::from(*symbol), symbols.substituted(&end.size, &self.exact));
        let step = &after - &own;
        let exact = end.exact && entry.as_ref().is_none_or(|entry| entry.exact);
        let starts_as = |value: &Linear| entry.as_ref().is_none_or(|entry| entry.size == *value);
        let (formula, exact) = match entry {
            Some(entry)
                if turns.is_invariant(symbols, &step) && (exact || step == Linear::default()) =>
            {
                let added = symbols.product(&step, &turns.done());
                (symbols.tamed(&entry.size + &added), exact)
            }
            _ if turns.is_formula(symbols, &after) => {
                let previous = turns.after(symbols, &after, &(turns.done() + -1));
                let fits_first_turn =
                    starts_as(&turns.after(symbols, &previous, &Linear::default()));
                if !fits_first_turn && !quantity.enters_empty {
                    return;
                }
                (previous, exact && fits_first_turn)
            }
            // Some paths leave it as it is, and the others make it one thing.
            _ => {
                let mut values = symbols.alternatives(&end.size).unwrap_or_default();
                values.retain(|value| *value != own);
                match &values[..] {
                    [value]
                        if turns.is_invariant(symbols, value)
                            && (starts_as(value) || quantity.enters_empty) =>
                    {
                        (value.clone(), exact && starts_as(value))
                    }
                    _ => return,
                }
            }
        };
        if exact { &mut self.exact } else { &mut self.inexact }.insert(*symbol, formula);
    }

    fn formula(&self, quantity: &Quantity) -> Option<Extent> {
        let exact = self.exact.get(&quantity.symbol);
        let size = exact.or(self.inexact.get(&quantity.symbol))?.clone();
        let grows = quantity.end.size.factor_of(quantity.symbol) != 0
            && quantity.end.size.as_symbol().is_none();
        let origin = match &quantity.entry {
            _ if grows => self.turns.origin,
            Some(entry) if entry.size == size => entry.origin,
            _ => quantity.end.origin,
        };
        Some(Extent { size, exact: exact.is_some(), origin })
    }

    /// Without a formula, there may still be limits to what a turn adds, or to what it leaves.
    fn estimate(
        &self,
        symbols: &mut Symbols,
        quantity: &Quantity,
        [before, end]: [&State; 2],
    ) -> Extent {
        let (last, origin) =
            (symbols.substituted(&quantity.end.size, &self.exact), self.turns.origin);
        let step = &last - &quantity.symbol.into();
        if let Some(entry) =
            quantity.entry.as_ref().filter(|entry| entry.exact && quantity.end.exact)
            && step.factor_of(quantity.symbol) == 0
        {
            let step = symbols.range(&step, &end.bounds);
            let [low, high] = [step.low.min(0), step.high.max(0)]
                .map(|step| step.saturating_mul(self.turns.most).clamp(-HUGE, HUGE));
            let added = symbols.unknown(Interval::new(low, high));
            return Extent { size: symbols.tamed(&entry.size + &added), exact: true, origin };
        }
        let first = quantity.entry.as_ref().map(|entry| symbols.range(&entry.size, &before.bounds));
        let range = first.into_iter().fold(symbols.range(&last, &end.bounds), Interval::hull);
        let range =
            if quantity.is_size { Interval::new(0, range.high.clamp(0, MAX_CELLS)) } else { range };
        Extent { size: symbols.fresh(range).into(), exact: true, origin }
    }

    /// What holds of a variable once the loop has made so many turns, which `runs` says are some.
    pub fn after(
        &self,
        shapes: &mut Shapes,
        var: VarId,
        made: &Linear,
        [entry, end]: [&State; 2],
        runs: bool,
    ) -> Fact {
        let (symbols, turns) = (&mut shapes.symbols, &self.turns);
        let is_solved = |head: &Linear| {
            head.as_symbol().is_some_and(|head| {
                self.exact.contains_key(&head) || self.inexact.contains_key(&head)
            })
        };
        let last_turn = made.clone() + -1;
        let mut settle = |head: &Linear, any: &Extent, end: &Extent| {
            if is_solved(head) {
                return Extent { size: turns.after(symbols, &any.size, made), ..any.clone() };
            }
            let size = symbols.substituted(&end.size, &self.exact);
            // What still depends on the start of the last turn is better known by its limits.
            if head.symbols().any(|own| size.factor_of(own) != 0) {
                return any.clone();
            }
            Extent { size: turns.after(symbols, &size, &last_turn), ..end.clone() }
        };
        let plain =
            |size: &Linear| Extent { size: size.clone(), exact: true, origin: turns.origin };
        let (_, any) = &self.on_any_turn[self.on_any_turn.partition_point(|each| each.0 < var)];
        let (fact, holds_without_turns) =
            match (self.head.variables.get(var), any, end.variables.get(var)) {
                (Fact::Int(head), Fact::Int(any), Fact::Int(end)) => {
                    (Fact::Int(settle(&head, &plain(any), &plain(&end)).size), is_solved(&head))
                }
                (Fact::Canvas(head), Fact::Canvas(any), Fact::Canvas(last)) => {
                    let extents = [0, 1].map(|index| {
                        settle(&head.extents[index].size, &any.extents[index], &last.extents[index])
                    });
                    let solved = head.extents.iter().all(|extent| is_solved(&extent.size));
                    let filled = if runs || !solved {
                        shapes.measure(end).is_filled(&last)
                    } else {
                        head.filled
                    };
                    (Fact::Canvas(Shape { extents, filled }.into()), solved)
                }
                (.., last) => (last, false),
            };
        if runs || holds_without_turns {
            return fact;
        }
        shapes.choice((&fact, &entry.bounds), (&entry.variables.get(var), &entry.bounds))
    }
}
