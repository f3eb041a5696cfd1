//! Carries shapes through loops: turn by turn if they are few, and otherwise by induction.

use std::collections::BTreeSet;

use super::context::Shapes;
use super::induction::Induction;
use super::recurrence::{self, Turns};
use super::shape::Shape;
use super::state::{Assuming, Fact, State};
use super::unbounded::INFINITE;
use crate::ir::{self, Comparison, Op, Stmt, Type, VarId};
use crate::passes::analysis::flow::{Analysis, Counting, Flow, Loop, Turn};
use crate::passes::analysis::formula::at_least;
use crate::passes::analysis::interval::Interval;
use crate::passes::analysis::linear::Linear;
use crate::source::Span;

pub fn walk(flow: &mut Flow<'_, Shapes>, entry: State, looping: Loop<'_, Fact>) -> Option<State> {
    let outer = flow.analysis.outermost_loop.clone();
    let after = walk_turns(flow, entry, looping);
    flow.analysis.outermost_loop = outer;
    after
}

fn walk_turns(
    flow: &mut Flow<'_, Shapes>,
    mut entry: State,
    looping: Loop<'_, Fact>,
) -> Option<State> {
    let Loop { counting, body } = looping;
    let mut changed = BTreeSet::new();
    flow.for_each_change(body, |_, var| _ = changed.insert(var));
    let counter = counting.as_ref().and_then(|counting| counting.counter);
    let (first, mut count, origin) = match &counting {
        Some(Counting { bounds: Some([Fact::Int(first), Fact::Int(last)]), args, .. }) => {
            (first.clone(), Some((last - first) + 1), args[1].span)
        }
        _ => (
            Linear::default(),
            None,
            body.first().and_then(Stmt::as_loop_exit).map_or(Span::default(), |exit| exit.span),
        ),
    };
    let draws = changed.iter().any(|&var| flow.site.variables[var].ty == Type::Canvas);
    let effort = flow.analysis.effort;
    if let Some(turns) = count.as_ref().and_then(Linear::as_constant)
        && (1..=effort.unrolled_turns).contains(&turns)
        && draws
        && turns as usize * ir::nodes(body) <= effort.unrolled_nodes
    {
        return unroll(
            flow,
            entry,
            (0..turns).map(|turn| counter.zip(Some(first.clone() + turn))),
            body,
        );
    }

    let shapes = &mut *flow.analysis;
    let lowest = shapes.at(&entry).range(&first).low;
    let highest = count
        .as_ref()
        .map_or(INFINITE, |count| shapes.at(&entry).range(&((&first + count) + -1)).high);
    let range = Interval::new(lowest, highest.max(lowest));
    let induction = Induction::new(&mut shapes.symbols, first, range);
    let outermost = shapes.outermost_loop.get_or_insert(induction.clone()).clone();
    let mut turns = Turns { induction, most: INFINITE, origin };
    let mut inside = entry.clone();
    if let Some(var) = counter {
        let value =
            if count.is_some() { Fact::Int(turns.induction.counter()) } else { Fact::Unknown };
        shapes.assign(&mut inside, var, value, &flow.site);
    }
    shapes.suppose(&mut inside, at_least(&turns.induction.done(), 0));
    if let Some(count) = &count {
        turns.most = shapes.at(&entry).range(count).high.max(0);
        shapes.suppose(&mut inside, at_least(&(count - &turns.induction.done()), 1));
    }

    let (head, rehearsal) = rehearse(flow, [&entry, &inside], &changed, body, origin);
    let end = rehearsal.end.filter(|end| !end.impossible);
    let solution = end.as_ref().map(|end| {
        recurrence::solve(
            flow.analysis,
            (&changed, flow.site.variables),
            [&entry, &head, end],
            &turns,
        )
    });
    // Without an end there is no second turn.
    solution.iter().for_each(|solution| solution.enter(flow.analysis, &mut inside));
    let mut exits = rehearsal.exits;
    if counting.is_none() && exits.len() == 1 && end.is_some() {
        count = turns_of_while(flow, &inside, body, &turns);
        exits.retain(|_| count.is_none());
    }
    if !flow.site.rehearsing() {
        let last_walk = flow.turn(inside, body);
        if count.is_none() {
            exits = last_walk.exits;
        }
    }

    let (Some(count), Some(end), Some(solution)) = (count, &end, solution) else {
        let ways_on = counting.map(|_| [entry].into_iter().chain(end));
        return flow.meet(exits.into_iter().chain(ways_on.into_iter().flatten()));
    };
    let shapes = &mut *flow.analysis;
    let mut runs = shapes.at(&entry).shows(at_least(&count, 1));
    if draws
        && !runs
        && shapes.at(&entry).range(&count).high >= 1
        && outermost.is_invariant(&shapes.symbols, &count)
    {
        shapes.has_idle_loops = true;
        if shapes.assuming == Assuming::LoopsRun {
            shapes.suppose(&mut entry, at_least(&count, 1));
            runs = true;
        }
    }
    let made =
        if runs { count } else { shapes.at(&entry).extreme(true, &count, &Linear::default()) };
    if made == Linear::default() {
        return flow.meet([entry].into_iter().chain(exits));
    }
    solution.leave(shapes, &mut entry, end, &made, runs);
    flow.meet([entry].into_iter().chain(exits))
}

fn unroll(
    flow: &mut Flow<'_, Shapes>,
    entry: State,
    counts: impl Iterator<Item = Option<(VarId, Linear)>>,
    body: &mut [Stmt],
) -> Option<State> {
    let outer = std::mem::replace(&mut flow.analysis.is_unrolling, true);
    let (mut next, mut exits) = (Some(entry), Vec::new());
    for count in counts {
        let Some(mut state) = next else { break };
        count.into_iter().for_each(|(var, value)| state.variables.set(var, Fact::Int(value)));
        let turn = flow.turn(state, body);
        exits.extend(turn.exits);
        next = turn.end;
    }
    flow.analysis.is_unrolling = outer;
    flow.meet(next.into_iter().chain(exits))
}

/// Walks a turn from a state in which all that the loop changes is widened, and returns that too.
/// A canvas that enters with cells is guessed to keep them, until a rehearsal shows otherwise.
fn rehearse(
    flow: &mut Flow<'_, Shapes>,
    [entry, first_turn]: [&State; 2],
    changed: &BTreeSet<VarId>,
    body: &mut [Stmt],
    origin: Span,
) -> (State, Turn<State>) {
    let has_cells = |shapes: &mut Shapes, state: &State, var| match state.variables.get(var) {
        Fact::Canvas(shape) => shapes.at(state).is_filled(&shape),
        _ => false,
    };
    let mut filled = changed.clone();
    filled.retain(|&var| has_cells(flow.analysis, entry, var));
    loop {
        if flow.analysis.effort.wrong_guesses == 0 {
            filled.clear();
        }
        let (shapes, mut head) = (&mut *flow.analysis, first_turn.clone());
        for &var in changed {
            let fact = match flow.site.variables[var].ty {
                Type::Canvas => Fact::Canvas(
                    Shape::unknown(&mut shapes.symbols, filled.contains(&var), origin).into(),
                ),
                ty => shapes.unknown(ty, origin),
            };
            shapes.assign(&mut head, var, fact, &flow.site);
        }
        let (turn, guessed) = (flow.rehearse(|flow| flow.turn(head.clone(), body)), filled.len());
        filled.retain(|&var| turn.end.iter().all(|end| has_cells(flow.analysis, end, var)));
        if filled.len() == guessed {
            return (head, turn);
        }
        let left = &mut flow.analysis.effort.wrong_guesses;
        *left = left.saturating_sub(1);
    }
}

/// How often a loop runs whose only exit, at its start, compares what moves by one on each turn.
fn turns_of_while(
    flow: &mut Flow<'_, Shapes>,
    head: &State,
    body: &[Stmt],
    turns: &Turns,
) -> Option<Linear> {
    let exit = body.first()?.as_loop_exit()?;
    let Op::Compare(comparison) = exit.op()? else { return None };
    let mut evaluate = |side: usize| {
        flow.rehearse(|flow| flow.evaluate(&mut head.clone(), &mut exit.args()[side].clone()))
    };
    let (Fact::Int(a), Fact::Int(b)) = (evaluate(0), evaluate(1)) else { return None };
    // It leaves once this is no longer positive.
    let left = match comparison {
        Comparison::Less => (&a - &b) + 1,
        Comparison::LessOrEqual => &a - &b,
        Comparison::Greater => (&b - &a) + 1,
        Comparison::GreaterOrEqual => &b - &a,
        Comparison::Equal | Comparison::NotEqual => return None,
    };
    Some(&left + &turns.induction.done())
        .filter(|count| turns.induction.is_invariant(&flow.analysis.symbols, count))
}
