//! From what one turn of a loop does to each size and integer, a closed form for any turn.

use std::collections::{BTreeSet, HashMap};

use super::induction::{ClosedForm, Induction};
use super::linear::{Linear, Symbol};
use super::shape::{Extent, MAX_CELLS, Shape};
use super::state::{Fact, State};
use super::symbols::Symbols;
use super::transfer::Shapes;
use super::unbounded;
use crate::ir::VarId;
use crate::passes::analysis::interval::Interval;
use crate::source::Span;

/// How a loop counts.
#[derive(Clone)]
pub struct Turns {
    pub induction: Induction,
    pub most: i64,
    pub origin: Span,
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

/// A quantity at the start of any turn.
struct Solved {
    form: ClosedForm,
    /// As [`Extent::exact`].
    exact: bool,
}

pub struct Solution {
    /// What holds of each changed variable at the start of any turn.
    /// In the order of the variables.
    pub on_any_turn: Vec<(VarId, Fact)>,
    solved: HashMap<Symbol, Solved>,
    /// Those of them that hold of an empty canvas too, and so can stand in for their symbols.
    exact: HashMap<Symbol, Linear>,
    head: State,
    turns: Turns,
}

/// The states are those before the loop, and at the start and the end of its rehearsal.
pub fn solve(
    shapes: &mut Shapes,
    changed: &BTreeSet<VarId>,
    states: [&State; 3],
    turns: &Turns,
) -> Solution {
    let [entry, head, end] = states;
    let quantities: Vec<_> =
        changed.iter().map(|&var| (var, quantities(shapes, var, states))).collect();
    let (on_any_turn, solved, exact) = Default::default();
    let mut solution =
        Solution { on_any_turn, solved, exact, head: head.clone(), turns: turns.clone() };
    for _ in 0..shapes.effort.rounds {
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
            (Fact::Canvas(shape), [width, height]) => Fact::Canvas(
                Shape::new(&mut shapes.symbols, [width.clone(), height.clone()], shape.filled)
                    .into(),
            ),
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
        Fact::NoValue | Fact::Unknown => Vec::new(),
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
        if !self.exact.contains_key(&quantity.symbol)
            && let Some((value, exact)) = self.candidate(symbols, quantity)
            && let Some(form) = self.turns.induction.closed_form(symbols, value)
        {
            self.exact.extend(exact.then(|| (quantity.symbol, form.now().clone())));
            self.solved.insert(quantity.symbol, Solved { form, exact });
        }
    }

    /// The value at the start of any turn, and whether it is exact.
    fn candidate(&self, symbols: &mut Symbols, quantity: &Quantity) -> Option<(Linear, bool)> {
        let (Quantity { symbol, entry, end, .. }, induction) = (quantity, &self.turns.induction);
        let (own, next) = (Linear::from(*symbol), symbols.substituted(&end.size, &self.exact));
        let step = &next - &own;
        let exact = end.exact && entry.as_ref().is_none_or(|entry| entry.exact);
        if let Some(entry) = entry
            && induction.is_invariant(symbols, &step)
            && (exact || step == Linear::default())
        {
            let added = symbols.product(&step, &induction.done());
            return Some((symbols.widened(&entry.size + &added), exact));
        }
        let (value, on_first_turn) = match induction.closed_form(symbols, next) {
            Some(next) => {
                let left_by = |done: Linear| induction.after(symbols, &next, &done);
                [induction.done() + -1, Linear::from(-1)].map(left_by).into()
            }
            // Some paths leave it as it is, and the others make it one thing.
            None => {
                let mut values = symbols.alternatives(&end.size)?;
                values.retain(|value| *value != own);
                let [value] = values.try_into().ok()?;
                induction.is_invariant(symbols, &value).then(|| (value.clone(), value))?
            }
        };
        let fits_first_turn = entry.as_ref().is_none_or(|entry| entry.size == on_first_turn);
        (fits_first_turn || quantity.enters_empty).then_some((value, exact && fits_first_turn))
    }

    fn formula(&self, quantity: &Quantity) -> Option<Extent> {
        let Solved { form, exact } = self.solved.get(&quantity.symbol)?;
        let size = form.now().clone();
        let grows = quantity.end.size.factor_of(quantity.symbol) != 0
            && quantity.end.size.as_symbol().is_none();
        let origin = match &quantity.entry {
            _ if grows => self.turns.origin,
            Some(entry) if entry.size == size => entry.origin,
            _ => quantity.end.origin,
        };
        Some(Extent { size, exact: *exact, origin })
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
            let added =
                symbols.unknown(unbounded::product(step, Interval::new(0, self.turns.most)));
            return Extent { size: symbols.widened(&entry.size + &added), exact: true, origin };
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
        let solved = |head: &Linear| self.solved.get(&head.as_symbol()?);
        let is_solved = |head: &Linear| solved(head).is_some();
        let mut settle = |head: &Linear, any: &Extent, end: &Extent| {
            if let Some(Solved { form, .. }) = solved(head) {
                return Extent { size: turns.induction.after(symbols, form, made), ..any.clone() };
            }
            let size = symbols.substituted(&end.size, &self.exact);
            // What still depends on the start of the last turn is better known by its limits.
            if head.symbols().any(|own| size.factor_of(own) != 0) {
                return any.clone();
            }
            Extent { size: turns.induction.on_last_turn(symbols, &size, made), ..end.clone() }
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
                    (Fact::Canvas(Shape::new(&mut shapes.symbols, extents, filled).into()), solved)
                }
                (.., last) => (last, false),
            };
        if runs || holds_without_turns {
            return fact;
        }
        shapes.choice((&fact, &entry.bounds), (&entry.variables.get(var), &entry.bounds))
    }
}
