//! What each operation, condition and meeting of paths does to the state.

use std::rc::Rc;

use super::clash::Clash;
use super::context::Shapes;
use super::finding::Finding;
use super::fork::Fork;
use super::looping;
use super::shape::{Shape, Verdict};
use super::spelling::Speller;
use super::state::{Fact, State};
use crate::ir::{
    CanvasOp, Comparison, Expr, ExprKind, IntOp, Op, Storage, Value, VarId, VarMap, Variables,
};
use crate::passes::analysis::flow::{Analysis, Flow, Loop, Site};
use crate::passes::analysis::formula::{all, at_least, at_most, equal, ordered};
use crate::passes::analysis::interval::Interval;
use crate::passes::analysis::linear::Linear;
use crate::source::Span;

impl Shapes {
    fn arithmetic(&mut self, state: &State, op: IntOp, a: &Linear, b: &Linear) -> Linear {
        match op {
            IntOp::Add => self.symbols.widened(a + b),
            IntOp::Sub => self.symbols.widened(a - b),
            IntOp::Neg => a * -1,
            IntOp::Mul => self.at(state).product(a, b),
            IntOp::FloorDiv | IntOp::FloorRem => {
                self.at(state).division(a, b)[usize::from(op == IntOp::FloorRem)].clone()
            }
            IntOp::Div | IntOp::Rem => self.symbols.unknown(Interval::ANY),
        }
    }

    fn join(
        &mut self,
        state: &State,
        join: &Expr,
        op: CanvasOp,
        operands: [&Shape; 2],
        site: &Site<'_>,
    ) -> Fact {
        let is_judged = !(site.rehearsing() || state.impossible);
        let is_open = self.proves && !matches!(self.joins.get(&join.span), Some(Finding::Unknown));
        let (shape, verdict) = self.at(state).join(op, operands, join.span, is_judged && is_open);
        let finding = match verdict {
            _ if !is_judged => Finding::Unreached,
            Verdict::Fits { is_small } => Finding::Fits { is_small },
            Verdict::Unknown => Finding::Unknown,
            Verdict::Clashes => {
                let speller = Speller { symbols: &self.symbols, variables: &state.variables };
                let clash = Clash { join, op, operands, assuming: self.assuming };
                let mut warning = clash.warning(Some(&speller), site.variables);
                // The turns of a loop may each clash with sizes of their own.
                if matches!(self.joins.get(&join.span), Some(Finding::Clashes(earlier)) if earlier.message != warning.message)
                {
                    warning = clash.warning(None, site.variables);
                }
                Finding::Clashes(warning.into())
            }
        };
        if is_judged {
            self.note(join.span, finding);
        }
        if verdict == Verdict::Clashes { Fact::NoValue } else { Fact::Canvas(shape.into()) }
    }

    /// Keeps what holds on both paths, and returns their fork if both can be taken.
    fn meet(&mut self, state: &mut State, other: &State) -> Option<Fork> {
        if state.impossible {
            *state = other.clone();
            return None;
        } else if other.impossible {
            return None;
        }
        let only = |own: &State, other: &State| {
            own.conditions.iter().filter(|each| !other.conditions.contains(each)).cloned().collect()
        };
        let mut fork = Fork::new(only(state, other), only(other, state));
        state.variables.merge(&other.variables, |a, b| self.choice(&mut fork, a, b));
        if !Rc::ptr_eq(&state.conditions, &other.conditions) {
            Rc::make_mut(&mut state.conditions).retain(|each| other.conditions.contains(each));
        }
        Some(fork)
    }

    /// Notes what is sure of a node, on a walk whose findings count.
    fn judge(&mut self, state: &State, node: &Expr, args: &[Fact], fact: &Fact) {
        let is_drawn =
            node.routine().is_some_and(|routine| routine.fails && routine.view.is_some());
        if state.impossible || *fact == Fact::NoValue {
            if is_drawn || node.is_unproved_join() {
                self.note(node.span, Finding::Unreached);
            }
        } else if is_drawn {
            let finding = match self.at(state).outcome(node, args, fact) {
                Verdict::Fits { is_small } => Finding::Fits { is_small },
                _ => Finding::Unknown,
            };
            self.note(node.span, finding);
        }
        if matches!(node.op(), Some(Op::Int(IntOp::Add | IntOp::Sub, proof)) if proof.can_fail()) {
            let is_inside = |range: Interval| range.hull(Interval::ANY) == Interval::ANY;
            let fits = matches!(fact, Fact::Int(sum) if is_inside(self.symbols.range(sum)) || is_inside(self.at(state).range(sum)));
            *self.sums.entry(node.span).or_insert(true) &= fits;
        }
        if let (Fact::Canvas(shape), false) = (fact, state.impossible) {
            let speller = Speller { symbols: &self.symbols, variables: &state.variables };
            self.sizes.note(node.span, shape, &speller);
        }
    }
}

impl Analysis for Shapes {
    type State = State;
    type Fact = Fact;

    fn start(&mut self, variables: &Variables) -> State {
        let mut known = VarMap::new(variables.len(), Fact::Unknown);
        for (var, input) in
            (0..).map(VarId).zip(&variables.0).filter(|(_, v)| v.storage == Storage::Input)
        {
            let fact = self.unknown(input.ty, Span::default());
            match &fact {
                Fact::Int(value) => self.symbols.name(value, var, &input.name),
                Fact::Canvas(shape) => {
                    for (length, function) in shape.size.iter().zip(["width", "height"]) {
                        self.symbols.name(length, var, &format!("{function}({})", input.name));
                    }
                }
                Fact::NoValue | Fact::Unknown => {}
            }
            known.set(var, fact);
        }
        State { variables: known, conditions: Rc::default(), impossible: false }
    }

    fn merge(&mut self, state: &mut State, other: &State) {
        self.meet(state, other);
    }

    fn merge_ways(&mut self, state: &mut State, other: &State) {
        // Each holds the earlier ones of its condition, and so they could double at every operator.
        let either = self.meet(state, other).map(|fork| fork.either_way());
        if let Some(either) = either.filter(|either| either.size() <= self.effort.condition_size) {
            self.suppose(state, either);
        }
    }

    fn merge_outcomes(&mut self, yes: &mut State, no: &State) -> Option<Fact> {
        let only_outcome = i128::from(!yes.impossible).into();
        let path = self.meet(yes, no).map(|mut fork| fork.path(&mut self.symbols).into());
        Some(Fact::Int(path.unwrap_or(only_outcome)))
    }

    fn either(&mut self, a: Fact, b: Fact) -> Fact {
        self.choice(&mut Fork::new(Vec::new(), Vec::new()), &a, &b)
    }

    fn declare(&mut self, state: &mut State, var: VarId) {
        state.variables.set(var, Fact::NoValue);
    }

    fn assign(&mut self, state: &mut State, var: VarId, fact: Fact, site: &Site<'_>) {
        let variable = &site.variables[var];
        if let (Fact::Int(value), false) = (&fact, variable.is_temporary) {
            self.symbols.name(value, var, &variable.name);
        }
        state
            .variables
            .set(var, if variable.storage == Storage::Global { Fact::Unknown } else { fact });
    }

    fn forget(&mut self, state: &mut State, var: VarId) {
        state.variables.set(var, Fact::Unknown);
    }

    fn node(
        &mut self,
        state: &mut State,
        node: &mut Expr,
        args: &[Fact],
        site: &mut Site<'_>,
    ) -> Fact {
        self.effort.unrolled_nodes =
            self.effort.unrolled_nodes.saturating_sub(self.is_unrolling.into());
        self.effort.steps += if self.is_unrolling { 0 } else { self.effort.steps_per_node };
        let fact = match (&node.kind, args) {
            _ if args.contains(&Fact::NoValue) => Fact::NoValue,
            (ExprKind::Constant(Value::Int(value)), _) => Fact::Int(i128::from(*value).into()),
            (ExprKind::Constant(Value::Bool(truth)), _) => Fact::Int(i128::from(*truth).into()),
            (ExprKind::Constant(Value::Canvas(canvas)), _) => {
                Fact::Canvas(Shape::of(canvas, node.span).into())
            }
            (&ExprKind::Read { var, .. }, _) => match state.variables.get(var) {
                Fact::Unknown => {
                    let fact = self.unknown(node.ty, node.span);
                    self.assign(state, var, fact.clone(), site);
                    fact
                }
                fact => fact,
            },
            (
                &ExprKind::Apply(Op::Int(op, _), _),
                [Fact::Int(a), .., Fact::Int(b)] | [Fact::Int(a @ b)],
            ) => Fact::Int(self.arithmetic(state, op, a, b)),
            (ExprKind::Apply(Op::Canvas(CanvasOp::TurnCells, _), _), [same]) => same.clone(),
            (ExprKind::Apply(Op::Canvas(..), _), [Fact::Canvas(shape)]) => {
                Fact::Canvas(shape.transposed().into())
            }
            (&ExprKind::Apply(Op::Canvas(op, _), _), [Fact::Canvas(a), Fact::Canvas(b)]) => {
                self.join(state, node, op, [a, b], site)
            }
            (ExprKind::Apply(Op::Routine(routine, _), _), _)
                if let Some(fact) =
                    routine.rule.and_then(|rule| self.at(state).result(rule, node, args)) =>
            {
                fact
            }
            _ => self.unknown(node.ty, node.span),
        };
        if !site.rehearsing() {
            self.judge(state, node, args, &fact);
        }
        fact
    }

    fn assume(&mut self, state: &mut State, holds: Comparison, _: &[Expr], facts: &[Fact]) {
        let condition = match (facts, holds) {
            ([Fact::Int(a), Fact::Int(b)], _) => match holds {
                Comparison::Less => at_least(&(b - a), 1),
                Comparison::LessOrEqual => ordered(a, b),
                Comparison::Greater => at_least(&(a - b), 1),
                Comparison::GreaterOrEqual => ordered(b, a),
                Comparison::Equal => equal(a, b),
                Comparison::NotEqual => equal(a, b).negated(),
            },
            ([Fact::Canvas(a), Fact::Canvas(b)], Comparison::Equal) => {
                all(&[0, 1].map(|extent| equal(&a.size[extent], &b.size[extent])))
            }
            ([Fact::Canvas(a), Fact::Canvas(b)], _) if a.size[0] == 0.into() => {
                b.has_cells(&self.symbols)
            }
            ([Fact::Canvas(a), Fact::Canvas(b)], _) if b.size[0] == 0.into() => {
                a.has_cells(&self.symbols)
            }
            _ => return,
        };
        self.suppose(state, condition);
    }

    fn assume_truth(&mut self, state: &mut State, fact: &Fact, truth: bool) {
        if let Fact::Int(value) = fact {
            self.suppose(state, if truth { at_least(value, 1) } else { at_most(value, 0) });
        }
    }

    fn looping(flow: &mut Flow<'_, Self>, entry: State, looping: Loop<'_, Fact>) -> Option<State> {
        looping::walk(flow, entry, looping)
    }
}
