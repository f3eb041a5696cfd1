//! Follows the range of each integer. It finds the arithmetic that needs no check, the loops
//! that are sure to run, and the operations that are sure to fail.

use std::collections::HashMap;

use lanscii_runtime::ErrorKind;

use super::flow::{self, Analysis, Flow, Loop, Site};
use super::interval::Interval;
use crate::diagnostic::Diagnostic;
use crate::interpreter::fault;
use crate::ir::{
    Comparison, Expr, ExprKind, IntOp, Op, Program, Proof, Storage, Type, Value, VarId, VarMap,
    Variables,
};
use crate::source::Span;

pub fn run(program: &mut Program) -> Vec<Diagnostic> {
    // Any call may change a global, so nothing is kept about its value.
    let followed = program.variables.0.iter();
    let followed = followed.map(|v| v.ty == Type::Int && v.storage != Storage::Global).collect();
    flow::run(program, &mut Ranges { followed, stored: HashMap::new() })
}

/// `None` for an integer that has no value yet.
type State = VarMap<Option<Interval>>;

struct Ranges {
    followed: Vec<bool>,
    /// All that the rehearsal of a loop has seen stored in each variable.
    stored: HashMap<VarId, Interval>,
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
                let square = *op == IntOp::Mul && args[0].same_as(&args[1]) && !args[0].acts();
                if square {
                    self.narrow(state, args[0].as_variable(), Some(Interval::SQUARABLE));
                }
                return arithmetic((*op, square), proof, ranges, node.span, site);
            }
            ExprKind::Apply(op @ Op::Routine(_), args) if node.ty.has_literals() => {
                let values = args.iter().map(|arg| arg.as_constant().cloned()).collect();
                try_out(*op, values, node.span, site);
            }
            _ => {}
        }
        Interval::ANY
    }

    fn assume(&mut self, state: &mut State, holds: Comparison, args: &[Expr], ranges: &[Interval]) {
        self.narrow(state, args[0].as_variable(), ranges[0].satisfying(holds, ranges[1]));
        self.narrow(
            state,
            args[1].as_variable(),
            ranges[1].satisfying(holds.mirrored(), ranges[0]),
        );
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
        flow.plain_loop(entry.clone(), looping, |flow, head| {
            // Whatever paths do, a variable holds what it came in with or what the loop stores.
            for (var, stored) in std::mem::take(&mut flow.analysis.stored) {
                let held = entry.get(var).map_or(stored, |first| first.hull(stored));
                flow.analysis.narrow(head, Some(var), Some(held));
            }
        })
    }
}

impl Ranges {
    fn set(&self, state: &mut State, var: VarId, range: Option<Interval>) {
        if self.followed[var.0 as usize] {
            state.set(var, range);
        }
    }

    fn narrow(&self, state: &mut State, var: Option<VarId>, to: Option<Interval>) {
        if let (Some(var), Some(to)) = (var, to)
            && let Some(narrower) = state.get(var).and_then(|range| range.intersection(to))
        {
            self.set(state, var, Some(narrower));
        }
    }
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
        site.warn(ErrorKind::DivisionByZero, span, "the divisor is always zero");
    } else if fitting.is_none() {
        site.warn(ErrorKind::Overflow, span, "the result never fits in a 32-bit integer");
    }
    fitting.unwrap_or(Interval::ANY)
}

fn try_out(op: Op, values: Option<Vec<Value>>, span: Span, site: &mut Site<'_>) {
    if let Some(error) = values.and_then(|values| fault(op, values)) {
        site.warn(error.kind(), span, error.message());
    }
}
