//! Follows the range of each integer. It finds the arithmetic that needs no check, the loops
//! that are sure to run, and the operations that are sure to fail.

use std::collections::HashMap;

use lanscii_runtime::{ErrorKind, MAX_BYTES};

use super::effort::Effort;
use super::flow::{self, Analysis, Counting, Flow, Loop, Site};
use super::interval::Interval;
use crate::diagnostic::{Diagnostic, say};
use crate::interpreter::fault;
use crate::ir::{
    Comparison, Expr, ExprKind, IntOp, Op, Program, Proof, Rule, Storage, Type, Value, VarId,
    VarMap, Variables,
};
use crate::source::Span;

pub fn run(program: &mut Program, effort: Effort) -> Vec<Diagnostic> {
    let mut ranges = Ranges::new(program);
    flow::run(program, &mut ranges, effort)
}

/// `None` for an integer that has no value yet.
type State = VarMap<Option<Interval>>;

/// A limit on a value: so many times a variable, where that is positive.
#[derive(Clone, Copy)]
struct Multiple(i64, VarId);

pub struct Ranges {
    followed: Vec<bool>,
    /// All that the rehearsal of a loop has seen stored in each variable.
    stored: HashMap<VarId, Interval>,
    /// Those of the counters of the loops around.
    limits: HashMap<VarId, Multiple>,
}

impl Analysis for Ranges {
    type State = State;
    type Fact = Interval;

    fn start(&mut self, variables: &Variables) -> State {
        VarMap::new(variables.len(), Some(Interval::ANY))
    }

    fn merge(&mut self, state: &mut State, other: &State) {
        state.merge(other, |a, b| a.iter().chain(b).copied().reduce(Interval::hull));
    }

    fn either(&mut self, a: Interval, b: Interval) -> Interval {
        a.hull(b)
    }

    fn declare(&mut self, state: &mut State, var: VarId) {
        self.set(state, var, None);
    }

    fn assign(&mut self, state: &mut State, var: VarId, range: Interval, site: &Site<'_>) {
        if site.rehearsing() {
            self.stored
                .entry(var)
                .and_modify(|stored| *stored = stored.hull(range))
                .or_insert(range);
        }
        self.set(state, var, Some(range));
    }

    fn forget(&mut self, state: &mut State, var: VarId) {
        self.set(state, var, Some(Interval::ANY));
    }

    fn lose_track(&mut self, state: &mut State, var: VarId) {
        self.stored.insert(var, Interval::ANY);
        self.forget(state, var);
    }

    fn node(
        &mut self,
        state: &mut State,
        node: &mut Expr,
        ranges: &[Interval],
        site: &mut Site<'_>,
    ) -> Interval {
        match &mut node.kind {
            ExprKind::Constant(Value::Int(value)) => return Interval::exactly(*value),
            ExprKind::Read { var, .. } => return state.get(*var).unwrap_or(Interval::ANY),
            ExprKind::Apply(Op::Int(op, proof), args) => {
                let square = is_square(*op, args);
                if square {
                    self.narrow(state, args[0].as_variable(), Some(Interval::ANY.roots()));
                }
                let range = arithmetic((*op, square), proof, ranges, node.span, site);
                return self
                    .proportion(*op, args, ranges)
                    .and_then(|to| range.intersection(to))
                    .unwrap_or(range);
            }
            ExprKind::Apply(op @ Op::Routine(_, _), args) if node.ty.has_literals() => {
                let values = args.iter().map(|arg| arg.as_constant().cloned()).collect();
                try_out(*op, values, node.span, site);
            }
            _ => {}
        }
        let Some(Op::Routine(routine, _)) = node.op() else { return Interval::ANY };
        match (routine.rule, ranges) {
            (Some(Rule::Width | Rule::Height), _) => Interval::new(0, MAX_BYTES as i64),
            (Some(Rule::Least), [a, b]) => Interval::new(a.low.min(b.low), a.high.min(b.high)),
            (Some(Rule::Greatest), [a, b]) => Interval::new(a.low.max(b.low), a.high.max(b.high)),
            _ => Interval::ANY,
        }
    }

    fn assume(&mut self, state: &mut State, holds: Comparison, args: &[Expr], ranges: &[Interval]) {
        self.narrow_operands(state, &args[0], ranges[0].satisfying(holds, ranges[1]));
        self.narrow_operands(state, &args[1], ranges[1].satisfying(holds.mirrored(), ranges[0]));
    }

    fn looping(
        flow: &mut Flow<'_, Self>,
        mut entry: State,
        mut looping: Loop<'_, Interval>,
    ) -> Option<State> {
        if let Some(counting) = &mut looping.counting {
            let [first, last] = counting.bounds.unwrap_or([Interval::ANY; 2]);
            *counting.runs = first.high <= last.low;
            let values = Some(Interval::new(first.low, last.high.max(first.low)));
            counting.counter.iter().for_each(|&var| flow.analysis.set(&mut entry, var, values));
        }
        let mut inside = entry.clone();
        if let Some(Counting { counter, bounds: Some(bounds), args, .. }) = looping.counting {
            flow.analysis.assume(&mut inside, Comparison::LessOrEqual, args, &bounds);
            let mut limit = flow.analysis.limit(&args[1]);
            flow.for_each_change(looping.body, |_, changed| {
                _ = limit.take_if(|limit| limit.1 == changed)
            });
            flow.analysis.limits.extend(counter.zip(limit));
        }
        flow.plain_loop([entry.clone(), inside], looping, |flow, head| {
            // Whatever paths do, a variable holds what it came in with or what the loop stores.
            for (var, stored) in std::mem::take(&mut flow.analysis.stored) {
                let held = entry.get(var).map_or(stored, |first| first.hull(stored));
                flow.analysis.narrow(head, Some(var), Some(held));
            }
        })
    }
}

impl Ranges {
    pub fn new(program: &Program) -> Self {
        // Any call may change a global, so nothing is kept about its value.
        let followed = program.variables.0.iter();
        let followed =
            followed.map(|v| v.ty == Type::Int && v.storage != Storage::Global).collect();
        Self { followed, stored: HashMap::new(), limits: HashMap::new() }
    }

    fn set(&self, state: &mut State, var: VarId, range: Option<Interval>) {
        if self.followed[var.0 as usize] {
            state.set(var, range);
        }
    }

    fn limit(&self, expr: &Expr) -> Option<Multiple> {
        let constant =
            |side: usize| expr.args()[side].as_int().map(i64::from).filter(|&value| value >= 0);
        let scaled = |side: usize| {
            let Multiple(times, var) = self.limit(&expr.args()[side])?;
            Some(Multiple(times.checked_mul(constant(1 - side)?)?, var))
        };
        match expr.kind {
            ExprKind::Read { var, .. } if self.followed[var.0 as usize] => {
                Some(self.limits.get(&var).copied().unwrap_or(Multiple(1, var)))
            }
            ExprKind::Apply(Op::Int(IntOp::Sub, _), _) => {
                constant(1).and(self.limit(&expr.args()[0]))
            }
            ExprKind::Apply(Op::Int(IntOp::Mul, _), _) => scaled(0).or_else(|| scaled(1)),
            _ => None,
        }
    }

    /// `x * 100 / n` is at most 100 where `x` counts up to `n`, which is how sizes are scaled.
    fn proportion(&self, op: IntOp, args: &[Expr], ranges: &[Interval]) -> Option<Interval> {
        let divisor =
            args.get(1)?.as_variable().filter(|_| matches!(op, IntOp::Div | IntOp::FloorDiv))?;
        let Multiple(times, var) = self.limit(&args[0])?;
        (var == divisor && ranges[1].low > 0).then_some(Interval::new(Interval::ANY.low, times))
    }

    /// Narrows the variables in an expression, whose value has turned out to lie in a range.
    fn narrow_operands(&self, state: &mut State, expr: &Expr, to: Option<Interval>) {
        let (Some(to), Some(Op::Int(op, _)), [a, b]) = (to, expr.op(), expr.args()) else {
            return self.narrow(state, expr.as_variable(), to);
        };
        let (left, right) = (range_of(state, a), range_of(state, b));
        let operands = match op {
            IntOp::Add => {
                [Interval::apply(IntOp::Sub, to, right), Interval::apply(IntOp::Sub, to, left)]
            }
            IntOp::Sub => {
                [Interval::apply(IntOp::Add, to, right), Interval::apply(IntOp::Sub, left, to)]
            }
            _ if is_square(op, expr.args()) => [to.roots(); 2],
            _ => return,
        };
        self.narrow_operands(state, a, operands[0].intersection(left));
        self.narrow_operands(state, b, operands[1].intersection(right));
    }

    fn narrow(&self, state: &mut State, var: Option<VarId>, to: Option<Interval>) {
        if let (Some(var), Some(to)) = (var, to)
            && let Some(narrower) = state.get(var).and_then(|range| range.intersection(to))
        {
            self.set(state, var, Some(narrower));
        }
    }
}

fn is_square(op: IntOp, args: &[Expr]) -> bool {
    op == IntOp::Mul && args[0].same_as(&args[1]) && !args[0].acts()
}

/// The range of an expression that has not failed.
fn range_of(state: &State, expr: &Expr) -> Interval {
    let range = match &expr.kind {
        ExprKind::Constant(_) => expr.as_int().map(Interval::exactly),
        ExprKind::Read { var, .. } => state.get(*var),
        ExprKind::Apply(Op::Int(op, _), args) if is_square(*op, args) => {
            Some(range_of(state, &args[0]).squared())
        }
        ExprKind::Apply(Op::Int(op, _), args) => {
            let a = range_of(state, &args[0]);
            Some(Interval::apply(*op, a, args.get(1).map_or(a, |b| range_of(state, b))))
        }
        ExprKind::Apply(..) => None,
    };
    range.and_then(|range| range.intersection(Interval::ANY)).unwrap_or(Interval::ANY)
}

fn arithmetic(
    (op, square): (IntOp, bool),
    proof: &mut Proof,
    ranges: &[Interval],
    span: Span,
    site: &mut Site<'_>,
) -> Interval {
    let (a, b) = (ranges[0], ranges[ranges.len() - 1]);
    let exact = if square { a.squared() } else { Interval::apply(op, a, b) };
    if !site.rehearsing() {
        *proof = Interval::prove(op, a, b, exact);
    }
    let fitting = exact.intersection(Interval::ANY);
    let divides = matches!(op, IntOp::Div | IntOp::Rem | IntOp::FloorDiv | IntOp::FloorRem);
    if let (Some(a), Some(b)) = (a.only_value(), b.only_value()) {
        try_out(Op::checked(op), Some(vec![a.into(), b.into()]), span, site);
    } else if divides && b.only_value() == Some(0) {
        site.warn(ErrorKind::DivisionByZero, span, say::DIVISOR_IS_ZERO);
    } else if fitting.is_none() {
        site.warn(ErrorKind::Overflow, span, say::ALWAYS_OVERFLOWS);
    }
    fitting.unwrap_or(Interval::ANY)
}

fn try_out(op: Op, values: Option<Vec<Value>>, span: Span, site: &mut Site<'_>) {
    if let Some(error) = values.and_then(|values| fault(op, values)) {
        site.warn(error.kind(), span, error.to_be_worded().clone());
    }
}
