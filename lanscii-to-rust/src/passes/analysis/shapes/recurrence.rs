//! From what one turn of a loop does to each size and integer, what holds at the start of any turn.
//!
//! A closed form is guessed, and then checked: it holds before the loop, and each turn keeps it.

use std::collections::{BTreeSet, HashMap};

use super::context::Shapes;
use super::fork::Fork;
use super::induction::{ClosedForm, Induction};
use super::prover::{Need, Prover};
use super::shape::{MAX_CELLS, Shape};
use super::state::{Fact, State};
use super::symbols::{Meaning, Symbols};
use super::unbounded;
use crate::ir::{VarId, Variables};
use crate::passes::analysis::formula::{Formula, all, any, at_least, at_most, equal};
use crate::passes::analysis::interval::Interval;
use crate::passes::analysis::linear::{Linear, Symbol};
use crate::source::Span;

/// How many parts of what a turn leaves are looked at for a guess.
const MAX_ALTERNATIVES: usize = 24;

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
    entry: Option<(Linear, Span)>,
    end: (Linear, Span),
    is_size: bool,
    /// Whether it may be read without a value. Nothing is assumed of it then, as there may be none that fits.
    is_optional: bool,
}

/// A value on its way into a state.
#[derive(Clone)]
struct Extent {
    value: Linear,
    /// Otherwise it is this or zero, as in "empty, or `w` wide".
    is_exact: bool,
    origin: Span,
}

pub struct Solution {
    /// Each changed variable's quantities, and what they are at the start of any turn.
    variables: Vec<(VarId, Vec<(Quantity, Extent)>)>,
    forms: HashMap<Symbol, ClosedForm>,
    /// Those forms that are exact, and so can stand in for their symbols.
    exact: HashMap<Symbol, Linear>,
    /// All the forms, for the solver.
    hypotheses: HashMap<Symbol, Formula>,
    turns: Turns,
}

/// The states are those before the loop, and at the start and the end of its rehearsal.
pub fn solve(
    shapes: &mut Shapes,
    (changed, declared): (&BTreeSet<VarId>, &Variables),
    states: [&State; 3],
    turns: &Turns,
) -> Solution {
    let [entry, _, end] = states;
    let quantities: Vec<_> =
        changed.iter().map(|&var| (var, quantities(var, declared[var].optional, states))).collect();
    let (variables, forms, exact, hypotheses) = Default::default();
    let mut solution = Solution { variables, forms, exact, hypotheses, turns: turns.clone() };
    for _ in 0..shapes.effort.rounds {
        let before = (solution.exact.len(), solution.forms.len());
        for quantity in quantities.iter().flat_map(|(_, each)| each) {
            solution.solve(shapes, quantity, [entry, end]);
        }
        if (solution.exact.len(), solution.forms.len()) == before {
            break;
        }
    }
    for (var, each) in quantities {
        let described = each.into_iter().map(|quantity| {
            let extent = solution
                .formula(&quantity)
                .unwrap_or_else(|| solution.estimate(shapes, &quantity, [entry, end]));
            (quantity, extent)
        });
        let described = described.collect();
        solution.variables.push((var, described));
    }
    solution
}

fn quantities(var: VarId, is_optional: bool, states: [&State; 3]) -> Vec<Quantity> {
    if states[0].variables.get(var) == Fact::Unknown {
        return Vec::new();
    }
    let [entries, heads, ends] = states.map(|state| match state.variables.get(var) {
        Fact::Int(value) => vec![(value, Span::default())],
        Fact::Canvas(shape) => shape.size.iter().cloned().zip(shape.origins).collect(),
        Fact::NoValue | Fact::Unknown => Vec::new(),
    });
    let (is_size, mut entries) = (heads.len() == 2, entries.into_iter());
    let quantity = |((head, _), end): ((Linear, _), _)| {
        Some(Quantity {
            symbol: head.as_symbol()?,
            entry: entries.next(),
            end,
            is_size,
            is_optional,
        })
    };
    heads.into_iter().zip(ends).filter_map(quantity).collect()
}

/// That a value is what a guess says.
fn claim(value: &Linear, guess: &Linear, is_exact: bool) -> Formula {
    if is_exact { equal(value, guess) } else { any(&[equal(value, guess), at_most(value, 0)]) }
}

impl Solution {
    fn solve(&mut self, shapes: &mut Shapes, quantity: &Quantity, [entry, end]: [&State; 2]) {
        let (symbol, induction) = (quantity.symbol, self.turns.induction.clone());
        if self.exact.contains_key(&symbol) {
            return;
        }
        let guesses = self.guesses(&mut shapes.at(end), quantity);
        let need = if quantity.is_size { Need::Proof } else { Need::Tidiness };
        let may_be_empty = quantity.is_size && !self.forms.contains_key(&symbol);
        for is_exact in [true, false].into_iter().take(1 + usize::from(may_be_empty)) {
            for form in &guesses {
                let [first, next] = [Linear::default(), induction.done() + 1]
                    .map(|done| induction.after(&mut shapes.symbols, form, &done));
                let mut holds = |state, value: &Linear, guess: &Linear, hypotheses: &_| {
                    let plain = if is_exact { value } else { shapes.symbols.if_positive(value) };
                    plain == guess
                        || shapes.at(state).refutes_given(
                            claim(value, guess, is_exact).negated(),
                            hypotheses,
                            need,
                        )
                };
                if quantity
                    .entry
                    .as_ref()
                    .is_some_and(|(value, _)| !holds(entry, value, &first, &HashMap::new()))
                {
                    continue;
                }
                let hypothesis = if quantity.is_optional {
                    all(&[])
                } else {
                    claim(&symbol.into(), form.now(), is_exact)
                };
                let earlier = self.hypotheses.insert(symbol, hypothesis);
                self.exact.extend(is_exact.then(|| (symbol, form.now().clone())));
                let left = shapes.symbols.substituted(&quantity.end.0, &self.exact);
                let is_kept = left == next
                    || *form.now() == next
                        && is_always_one_of(
                            &shapes.symbols,
                            &quantity.end.0,
                            [&next, &symbol.into()],
                        )
                    || !is_exact && *shapes.symbols.if_positive(&left) == next
                    || shapes.at(end).refutes_given(
                        claim(&quantity.end.0, &next, is_exact).negated(),
                        &self.hypotheses,
                        need,
                    );
                if is_kept {
                    self.forms.insert(symbol, form.clone());
                    return;
                }
                self.exact.remove(&symbol);
                self.hypotheses.remove(&symbol);
                self.hypotheses.extend(earlier.map(|earlier| (symbol, earlier)));
            }
        }
    }

    /// It grows by one step, is what the last turn left, or stays as it came.
    fn guesses(&self, prover: &mut Prover<'_>, quantity: &Quantity) -> Vec<ClosedForm> {
        let (induction, mut guesses) = (&self.turns.induction, Vec::new());
        let next = prover.symbols.substituted(&quantity.end.0, &self.exact);
        let step = &next - &quantity.symbol.into();
        if let Some((entry, _)) = &quantity.entry
            && induction.is_invariant(prover.symbols, &step)
        {
            let added = prover.product(&step, &induction.done());
            guesses.push(prover.symbols.widened(entry + &added));
        }
        let symbols = &mut *prover.symbols;
        let mut pending = vec![next];
        for _ in 0..MAX_ALTERNATIVES {
            let Some(value) = pending.pop() else { break };
            let value = symbols.substituted(&value, &self.exact);
            match induction.closed_form(symbols, value.clone()) {
                Some(left) => {
                    guesses.push(induction.after(symbols, &left, &(induction.done() + -1)))
                }
                None => pending.extend(alternatives(symbols, &value)),
            }
        }
        guesses.extend(quantity.entry.iter().map(|entry| entry.0.clone()));
        let mut forms = Vec::new();
        for guess in &guesses {
            let plain = quantity.is_size.then(|| symbols.if_positive(guess));
            for value in plain.into_iter().chain([guess]) {
                forms.extend(
                    induction
                        .closed_form(symbols, value.clone())
                        .filter(|form| !forms.contains(form)),
                );
            }
        }
        forms
    }

    fn formula(&self, quantity: &Quantity) -> Option<Extent> {
        let (value, (end, end_origin)) =
            (self.forms.get(&quantity.symbol)?.now().clone(), &quantity.end);
        let origin = match &quantity.entry {
            _ if end.factor_of(quantity.symbol) != 0 && end.as_symbol().is_none() => {
                self.turns.origin
            }
            Some((entry, origin)) if *entry == value => *origin,
            _ => *end_origin,
        };
        Some(Extent { value, is_exact: self.exact.contains_key(&quantity.symbol), origin })
    }

    /// Without a formula, there may still be limits to what a turn adds, or to what it leaves.
    fn estimate(
        &self,
        shapes: &mut Shapes,
        quantity: &Quantity,
        [before, end]: [&State; 2],
    ) -> Extent {
        let last = shapes.symbols.substituted(&quantity.end.0, &self.exact);
        let step = &last - &quantity.symbol.into();
        let value = match &quantity.entry {
            Some((entry, _)) if step.factor_of(quantity.symbol) == 0 => {
                let added = unbounded::product(
                    shapes.at(end).range(&step),
                    Interval::new(0, self.turns.most),
                );
                let added = shapes.symbols.unknown(added);
                shapes.symbols.widened(entry + &added)
            }
            entry => {
                let first = entry.as_ref().map(|(entry, _)| shapes.at(before).range(entry));
                let range = first.into_iter().fold(shapes.at(end).range(&last), Interval::hull);
                let sizes = Interval::new(0, range.high.clamp(0, MAX_CELLS));
                shapes.symbols.fresh(if quantity.is_size { sizes } else { range }).into()
            }
        };
        Extent { value, is_exact: true, origin: self.turns.origin }
    }

    /// Makes a state true at the start of any turn.
    pub fn enter(&self, shapes: &mut Shapes, state: &mut State) {
        for (var, each) in &self.variables {
            let extents = each.iter().map(|(_, extent)| extent.clone()).collect();
            let is_filled = stays_filled(&shapes.symbols, each);
            let fact = fact_of(&mut shapes.at(state), extents, is_filled);
            state.variables.set(*var, fact);
        }
    }

    /// Makes the state before the loop true once it has made so many turns, which `runs` says are some.
    pub fn leave(
        &self,
        shapes: &mut Shapes,
        state: &mut State,
        end: &State,
        made: &Linear,
        runs: bool,
    ) {
        let (before, mut having_run) = (state.clone(), state.clone());
        shapes.suppose(&mut having_run, at_least(made, 1));
        let mut fork = Fork::new(vec![at_least(made, 1)], vec![at_most(made, 0)]);
        for (var, each) in &self.variables {
            let extents = each
                .iter()
                .map(|(quantity, any)| self.last(&mut shapes.symbols, quantity, any, (made, runs)))
                .collect();
            let is_solved = !each.is_empty()
                && each.iter().all(|(quantity, _)| self.forms.contains_key(&quantity.symbol));
            let fact = match end.variables.get(*var) {
                _ if is_solved && !runs => {
                    let is_filled = stays_filled(&shapes.symbols, each);
                    let fact = fact_of(&mut shapes.at(&before), extents, is_filled);
                    state.variables.set(*var, fact);
                    continue;
                }
                last if each.is_empty() => last,
                last => {
                    let is_filled =
                        matches!(last, Fact::Canvas(last) if shapes.at(end).is_filled(&last));
                    fact_of(&mut shapes.at(&having_run), extents, is_filled)
                }
            };
            let fact = if runs {
                fact
            } else {
                shapes.choice(&mut fork, &fact, &before.variables.get(*var))
            };
            state.variables.set(*var, fact);
        }
    }

    fn last(
        &self,
        symbols: &mut Symbols,
        quantity: &Quantity,
        any: &Extent,
        (made, runs): (&Linear, bool),
    ) -> Extent {
        let (induction, value) =
            (&self.turns.induction, symbols.substituted(&quantity.end.0, &self.exact));
        // What the last turn leaves may say more than "this or zero".
        let is_plainer =
            runs && !any.is_exact && induction.closed_form(symbols, value.clone()).is_some();
        if let Some(form) = self.forms.get(&quantity.symbol).filter(|_| !is_plainer) {
            return Extent { value: induction.after(symbols, form, made), ..any.clone() };
        }
        // What still depends on the start of the last turn is better known by its limits.
        if value.factor_of(quantity.symbol) != 0 {
            return any.clone();
        }
        Extent {
            value: induction.on_last_turn(symbols, &value, made),
            is_exact: true,
            origin: quantity.end.1,
        }
    }
}

/// What a value is in each case of its newest symbol.
fn alternatives(symbols: &Symbols, value: &Linear) -> Vec<Linear> {
    let Some(&(symbol, factor)) = value.terms.last() else { return Vec::new() };
    let cases = match &symbols[symbol].meaning {
        Meaning::Either(_, a, b) | Meaning::Greatest(a, b) => vec![b, a],
        Meaning::IfBothPositive(a, _) => vec![a],
        _ => Vec::new(),
    };
    cases
        .into_iter()
        .map(|case| value.clone().plus_times(&(case - &symbol.into()), factor))
        .collect()
}

/// Whether it is plainly so, whichever paths were taken.
fn is_always_one_of(symbols: &Symbols, value: &Linear, allowed: [&Linear; 2]) -> bool {
    let mut pending = vec![value];
    for _ in 0..MAX_ALTERNATIVES {
        match pending
            .pop()
            .map(|value| (value, value.as_symbol().map(|symbol| &symbols[symbol].meaning)))
        {
            None => return true,
            Some((value, _)) if allowed.contains(&value) => {}
            Some((_, Some(Meaning::Either(_, a, b)))) => pending.extend([a, b]),
            Some(_) => return false,
        }
    }
    false
}

/// Whether the rehearsal has borne out the guess that a canvas keeps its cells.
fn stays_filled(symbols: &Symbols, each: &[(Quantity, Extent)]) -> bool {
    each.first().is_some_and(|(quantity, _)| symbols[quantity.symbol].range.low > 0)
}

fn fact_of(prover: &mut Prover<'_>, extents: Vec<Extent>, is_filled: bool) -> Fact {
    let [width, height] = match &extents[..] {
        [integer] => return Fact::Int(integer.value.clone()),
        [width, height] => [width, height],
        _ => return Fact::Unknown,
    };
    let mut shape = Shape {
        size: [width.value.clone(), height.value.clone()],
        origins: [width.origin, height.origin],
    };
    if [width, height].iter().any(|extent| prover.symbols.range(&extent.value).high <= 0) {
        shape.size = Default::default();
    } else if !is_filled {
        let has_cells = [width, height].into_iter().find(|extent| extent.is_exact);
        let has_cells = has_cells.map_or_else(
            || prover.symbols.unknown(Interval::new(0, 1)),
            |exact| exact.value.clone(),
        );
        shape.size = [width, height].map(|extent| match extent.is_exact {
            true => extent.value.clone(),
            false => prover.if_both_positive(&extent.value, &has_cells),
        });
    } else if !prover.is_filled(&shape) {
        // The formulas do not show it, so the one that says least is made to.
        let newest = usize::from(shape.size[0].symbols().last() < shape.size[1].symbols().last());
        shape.size[newest] = prover.extreme(true, &shape.size[newest], &1.into());
    }
    Fact::Canvas(shape.into())
}
