//! What each operation, condition and meeting of paths does to the state.

use std::collections::HashMap;

use super::clash::Clash;
use super::induction::Induction;
use super::linear::Linear;
use super::looping;
use super::shape::{self, Measure, Shape, Verdict};
use super::sizes::Spelt;
use super::spelling::Speller;
use super::state::{Assuming, Fact, State};
use super::symbols::{Bounds, Symbols};
use crate::diagnostic::Diagnostic;
use crate::ir::{
    CanvasOp, Comparison, Expr, ExprKind, IntOp, Op, Proof, Storage, Type, Value, VarId, VarMap,
    Variables,
};
use crate::passes::analysis::effort::Effort;
use crate::passes::analysis::flow::{Analysis, Flow, Loop, Site};
use crate::passes::analysis::interval::Interval;
use crate::source::Span;

/// What a join, or a function that can fail to make a canvas, has done every time that it was walked.
pub enum Finding {
    Unreached,
    Fits { is_small: bool },
    Clashes(Box<Diagnostic>),
    Unknown,
}

impl Finding {
    pub fn proof(&self) -> Proof {
        match self {
            Self::Unreached | Self::Fits { is_small: true } => Proof::Native,
            Self::Fits { is_small: false } => Proof::Edges,
            Self::Clashes(_) | Self::Unknown => Proof::None,
        }
    }

    pub fn warning((place, finding): (Span, Self)) -> Option<(Span, Diagnostic)> {
        if let Self::Clashes(warning) = finding { Some((place, *warning)) } else { None }
    }
}

pub struct Shapes {
    pub symbols: Symbols,
    pub joins: HashMap<Span, Finding>,
    /// Whether each sum or difference has always fitted an integer. A count in a short loop does.
    pub sums: HashMap<Span, bool>,
    pub sizes: Spelt,
    /// Its guesses, and its nodes for unrolling, are used up on the way.
    pub effort: Effort,
    pub is_unrolling: bool,
    pub assuming: Assuming,
    /// Whether assuming that loops run would tell more.
    pub has_idle_loops: bool,
    pub outermost_loop: Option<Induction>,
}

impl Shapes {
    pub fn new(assuming: Assuming, effort: Effort) -> Self {
        Self {
            symbols: Symbols::new(effort),
            joins: HashMap::new(),
            sums: HashMap::new(),
            sizes: Spelt::default(),
            effort,
            is_unrolling: false,
            assuming,
            has_idle_loops: false,
            outermost_loop: None,
        }
    }

    pub fn measure<'a>(&'a mut self, state: &'a State) -> Measure<'a> {
        Measure { symbols: &mut self.symbols, bounds: &state.bounds }
    }

    pub fn unknown(&mut self, ty: Type, origin: Span) -> Fact {
        match ty {
            Type::Int => Fact::Int(self.symbols.unknown(Interval::ANY)),
            Type::Canvas => Fact::Canvas(Shape::unknown(&mut self.symbols, false, origin).into()),
            _ => Fact::Unknown,
        }
    }

    pub fn choice(&mut self, a: (&Fact, &Bounds), b: (&Fact, &Bounds)) -> Fact {
        match (a.0, b.0) {
            (Fact::NoValue, fact) | (fact, Fact::NoValue) => fact.clone(),
            (Fact::Int(x), Fact::Int(y)) => Fact::Int(self.symbols.either((x, a.1), (y, b.1))),
            (Fact::Canvas(x), Fact::Canvas(y)) => {
                Fact::Canvas(shape::either(&mut self.symbols, (x, a.1), (y, b.1)).into())
            }
            _ => Fact::Unknown,
        }
    }

    /// Notes that a value has turned out to be at least zero.
    pub fn bound(&self, state: &mut State, value: Linear) {
        let range = self.symbols.range(&value, &state.bounds);
        state.impossible |= range.high < 0;
        if range.low < 0 && range.high >= 0 {
            state.bounds.add(value, self.effort.bounds);
        }
    }

    fn arithmetic(&mut self, op: IntOp, a: &Linear, b: &Linear) -> Linear {
        match op {
            IntOp::Add => self.symbols.widened(a + b),
            IntOp::Sub => self.symbols.widened(a - b),
            IntOp::Neg => a * -1,
            IntOp::Mul => self.symbols.product(a, b),
            _ => self.symbols.division(op, a, b),
        }
    }

    /// No run gets to this node on this walk of it.
    fn pass_by(&mut self, node: &Expr, site: &Site<'_>) {
        if (node.is_unproved_join() || can_fail_to_draw(node)) && !site.rehearsing() {
            self.joins.entry(node.span).or_insert(Finding::Unreached);
        }
    }

    /// Notes whether a function is sure to give the canvas that its rule says.
    fn judge(&mut self, state: &State, call: &Expr, args: &[Fact], result: &Fact, site: &Site<'_>) {
        if state.impossible {
            return self.pass_by(call, site);
        }
        if !can_fail_to_draw(call) || site.rehearsing() {
            return;
        }
        let finding = match (
            self.joins.remove(&call.span),
            self.measure(state).outcome(call, args, result),
        ) {
            (None | Some(Finding::Unreached), Verdict::Fits { is_small }) => {
                Finding::Fits { is_small }
            }
            (Some(Finding::Fits { is_small: so_far }), Verdict::Fits { is_small }) => {
                Finding::Fits { is_small: so_far && is_small }
            }
            _ => Finding::Unknown,
        };
        self.joins.insert(call.span, finding);
    }

    fn join(
        &mut self,
        state: &State,
        join: &Expr,
        op: CanvasOp,
        operands: [&Shape; 2],
        site: &Site<'_>,
    ) -> Fact {
        let (shape, verdict) = self.measure(state).join(op, operands[0], operands[1], join.span);
        if state.impossible {
            self.pass_by(join, site);
        } else if !site.rehearsing() {
            let finding = match (self.joins.remove(&join.span), verdict) {
                (None | Some(Finding::Unreached), Verdict::Fits { is_small }) => {
                    Finding::Fits { is_small }
                }
                (Some(Finding::Fits { is_small: so_far }), Verdict::Fits { is_small }) => {
                    Finding::Fits { is_small: so_far && is_small }
                }
                (
                    earlier @ (None | Some(Finding::Unreached | Finding::Clashes(_))),
                    Verdict::Clashes,
                ) => {
                    let speller = Speller { symbols: &self.symbols, variables: &state.variables };
                    let clash = Clash { join, op, operands, assuming: self.assuming };
                    let mut warning = clash.warning(Some(&speller), site.variables);
                    // The turns of a loop may each clash with sizes of their own.
                    if matches!(earlier, Some(Finding::Clashes(earlier)) if earlier.message != warning.message)
                    {
                        warning = clash.warning(None, site.variables);
                    }
                    Finding::Clashes(warning.into())
                }
                _ => Finding::Unknown,
            };
            self.joins.insert(join.span, finding);
        }
        if verdict == Verdict::Clashes { Fact::NoValue } else { Fact::Canvas(shape.into()) }
    }
}

fn can_fail_to_draw(node: &Expr) -> bool {
    node.routine().is_some_and(|routine| routine.fails && routine.view.is_some())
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
                    for (length, function) in shape.actual.iter().zip(["width", "height"]) {
                        self.symbols.name(length, var, &format!("{function}({})", input.name));
                    }
                }
                Fact::NoValue | Fact::Unknown => {}
            }
            known.set(var, fact);
        }
        State { variables: known, bounds: Bounds::default(), impossible: false }
    }

    fn merge(&mut self, state: &mut State, other: &State) {
        if state.impossible {
            *state = other.clone();
        } else if !other.impossible {
            state.variables.merge(&other.variables, |a, b| {
                self.choice((a, &state.bounds), (b, &other.bounds))
            });
            state.bounds.keep_common(&other.bounds);
        }
    }

    fn either(&mut self, a: Fact, b: Fact) -> Fact {
        self.choice((&a, &Bounds::default()), (&b, &Bounds::default()))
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
        let fact = match (&node.kind, args) {
            _ if args.contains(&Fact::NoValue) => {
                self.pass_by(node, site);
                Fact::NoValue
            }
            (ExprKind::Constant(Value::Int(value)), _) => Fact::Int(i128::from(*value).into()),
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
            ) => Fact::Int(self.arithmetic(op, a, b)),
            (ExprKind::Apply(Op::Canvas(CanvasOp::TurnCells, _), _), [same]) => same.clone(),
            (ExprKind::Apply(Op::Canvas(..), _), [Fact::Canvas(shape)]) => {
                Fact::Canvas(shape.transposed().into())
            }
            (&ExprKind::Apply(Op::Canvas(op, _), _), [Fact::Canvas(a), Fact::Canvas(b)]) => {
                self.join(state, node, op, [a, b], site)
            }
            (ExprKind::Apply(Op::Routine(routine, _), _), _)
                if let Some(fact) =
                    routine.rule.and_then(|rule| self.measure(state).result(rule, node, args)) =>
            {
                fact
            }
            _ => self.unknown(node.ty, node.span),
        };
        if matches!(node.op(), Some(Op::Int(IntOp::Add | IntOp::Sub, _))) && !site.rehearsing() {
            let range = if let Fact::Int(sum) = &fact {
                Some(self.symbols.range(sum, &state.bounds))
            } else {
                None
            };
            *self.sums.entry(node.span).or_insert(true) &=
                range.is_some_and(|range| range.hull(Interval::ANY) == Interval::ANY);
        }
        if node.routine().is_some() && fact != Fact::NoValue {
            self.judge(state, node, args, &fact, site);
        }
        if let (Fact::Canvas(shape), false) = (&fact, site.rehearsing() || state.impossible) {
            let speller = Speller { symbols: &self.symbols, variables: &state.variables };
            self.sizes.note(node.span, shape, &speller);
        }
        fact
    }

    fn assume(&mut self, state: &mut State, holds: Comparison, args: &[Expr], facts: &[Fact]) {
        match facts {
            [Fact::Int(a), Fact::Int(b)] => {
                let (excess, lack) = (a - b, b - a);
                let range = self.symbols.range(&excess, &state.bounds);
                match holds {
                    Comparison::Less => self.bound(state, lack + -1),
                    Comparison::LessOrEqual => self.bound(state, lack),
                    Comparison::Greater => self.bound(state, excess + -1),
                    Comparison::GreaterOrEqual => self.bound(state, excess),
                    Comparison::Equal => {
                        [excess, lack].into_iter().for_each(|value| self.bound(state, value))
                    }
                    Comparison::NotEqual if range.low == 0 => self.bound(state, excess + -1),
                    Comparison::NotEqual if range.high == 0 => self.bound(state, lack + -1),
                    Comparison::NotEqual => {}
                }
            }
            [Fact::Canvas(a), Fact::Canvas(b)] => {
                let Some(empty) =
                    [a, b].iter().position(|shape| self.measure(state).is_empty(shape))
                else {
                    return;
                };
                let (shape, var) = ([b, a][empty], args[1 - empty].as_variable());
                let measure = self.measure(state);
                let is_equal = holds == Comparison::Equal;
                let contradicted =
                    if is_equal { measure.is_filled(shape) } else { measure.is_empty(shape) };
                state.impossible |= contradicted;
                let known = if is_equal {
                    &facts[empty]
                } else {
                    &Fact::Canvas(Shape { filled: true, ..Shape::clone(shape) }.into())
                };
                var.into_iter().for_each(|var| state.variables.set(var, known.clone()));
            }
            _ => {}
        }
    }

    fn looping(flow: &mut Flow<'_, Self>, entry: State, looping: Loop<'_, Fact>) -> Option<State> {
        looping::walk(flow, entry, looping)
    }
}
