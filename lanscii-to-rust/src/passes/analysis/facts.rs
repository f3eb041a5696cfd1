//! Follows what is known about each variable through the program.
//!
//! It finds the variables whose reads need a check, the arithmetic that needs none, and the
//! faults that are certain. A loop is walked twice rather than to a fixed point: once assuming
//! nothing about what it changes, which gives an invariant, and once more with that invariant.

use std::collections::{BTreeSet, HashMap};

use lanscii_runtime::ErrorKind;

use super::interval::Interval;
use super::known::{Clash, Known};
use crate::diagnostic::{Diagnostic, Kind, quoted};
use crate::interpreter::fault;
use crate::ir::{
    CanvasOp, Expr, ExprKind, FunctionId, IntOp, Iteration, Op, Program, Proof, Stmt, Storage,
    Summaries, Type, Value, VarId, VarMap, Variables, walk,
};
use crate::source::Span;

/// A first walk skips loops nested deeper than this, which bounds the work on deep nests.
const MAX_REHEARSALS: usize = 4;

pub fn run(program: &mut Program) -> Vec<Diagnostic> {
    let summaries = Summaries::of(program);
    // Calls from `main` vouch for the globals that functions see.
    let start = VarMap::new(program.variables.len(), Fact::assigned(Known::Anything));
    let mut pass = Facts {
        variables: &mut program.variables,
        summaries: &summaries,
        callee_globals: HashMap::new(),
        state: start.clone(),
        exits: Vec::new(),
        stored: HashMap::new(),
        in_main: true,
        rehearsals: 0,
        warnings: Vec::new(),
    };
    for function in &mut program.functions {
        pass.block(&mut function.body);
        (pass.state, pass.in_main) = (start.clone(), false);
    }
    pass.warnings
}

#[derive(Clone, Copy, PartialEq)]
struct Fact {
    certainly_assigned: bool,
    known: Known,
}

type State = VarMap<Fact>;

impl Fact {
    fn assigned(known: Known) -> Self {
        Self { certainly_assigned: true, known }
    }

    fn or(self, other: Self) -> Self {
        Self {
            certainly_assigned: self.certainly_assigned && other.certainly_assigned,
            known: self.known.or(other.known),
        }
    }
}

/// The state where several paths meet, or `None` if there are none.
fn meet(paths: impl IntoIterator<Item = State>) -> Option<State> {
    paths.into_iter().reduce(|mut all, path| {
        all.merge(&path, Fact::or);
        all
    })
}

struct Facts<'a> {
    variables: &'a mut Variables,
    summaries: &'a Summaries,
    callee_globals: HashMap<FunctionId, BTreeSet<VarId>>,
    state: State,
    /// The states at each `Break` of the innermost loop.
    exits: Vec<State>,
    /// All that the first walk of a loop has seen stored in each variable.
    stored: HashMap<VarId, Known>,
    in_main: bool,
    /// How many enclosing loops are on their first walk, whose findings are not final.
    rehearsals: usize,
    warnings: Vec<Diagnostic>,
}

impl Facts<'_> {
    /// Returns the state at the end, if that can be reached.
    fn block(&mut self, block: &mut [Stmt]) -> Option<State> {
        for stmt in block {
            self.statement(stmt)?;
        }
        Some(self.state.clone())
    }

    fn block_from(&mut self, state: State, block: &mut [Stmt]) -> Option<State> {
        self.state = state;
        self.block(block)
    }

    fn statement(&mut self, stmt: &mut Stmt) -> Option<()> {
        match stmt {
            Stmt::Declare { var, .. } => {
                self.state.set(*var, Fact { certainly_assigned: false, known: Known::Unset })
            }
            Stmt::Assign(var, value) => {
                let known = self.evaluate(value);
                self.note_store(*var, known);
                self.learn(*var, known);
            }
            Stmt::Eval(expr) => _ = self.evaluate(expr),
            Stmt::If(condition, then, otherwise) => {
                let (yes, no) = self.condition(condition);
                let ends = [self.block_from(yes, then), self.block_from(no, otherwise)];
                self.state = meet(ends.into_iter().flatten())?;
            }
            Stmt::Loop(body) | Stmt::For { body, .. } if self.rehearsals >= MAX_REHEARSALS => {
                walk(body, &mut |stmt| {
                    stmt.changed().into_iter().for_each(|var| self.note_store(var, Known::Anything))
                });
                self.forget_changes(body);
            }
            Stmt::Loop(body) => self.state = meet(self.looping(body).1)?,
            Stmt::For { counter, over, args, body } => {
                let bounds: Vec<_> =
                    args.iter_mut().map(|arg| self.evaluate(arg).interval()).collect();
                let (values, runs) = match (*over, &bounds[..]) {
                    (Iteration::Range, [first, last]) => {
                        (Interval::new(first.low, last.high.max(first.low)), first.high <= last.low)
                    }
                    _ => (Interval::ANY, false),
                };
                counter.iter().for_each(|&counter| self.learn(counter, Known::Int(values)));
                let entry = self.state.clone();
                let (end, exits) = self.looping(body);
                let skipped = (!runs || end.is_none()).then_some(entry);
                self.state = meet(skipped.into_iter().chain(end).chain(exits))?;
            }
            Stmt::Break => {
                self.exits.push(self.state.clone());
                return None;
            }
            Stmt::Return(value) => {
                value.iter_mut().for_each(|value| _ = self.evaluate(value));
                return None;
            }
            Stmt::Try(body, handler) => {
                let entry = self.state.clone();
                self.forget_changes(body);
                let failed = self.state.clone();
                // What fails here is caught, and may well be meant to.
                let warned = self.warnings.len();
                let succeeded = self.block_from(entry, body);
                self.warnings.truncate(warned);
                let ends = [succeeded, self.block_from(failed, handler)];
                self.state = meet(ends.into_iter().flatten())?;
            }
        }
        Some(())
    }

    /// Returns the state at the end of the body, and those at its exits.
    fn looping(&mut self, body: &mut [Stmt]) -> (Option<State>, Vec<State>) {
        let (entry, outer_exits) = (self.state.clone(), std::mem::take(&mut self.exits));
        self.forget_changes(body);
        self.rehearsals += 1;
        let mut end = self.block(body);
        self.rehearsals -= 1;
        if !self.rehearsing() {
            self.exits.clear();
            self.state = meet([entry.clone()].into_iter().chain(end)).expect("there is the entry");
            // Whatever paths do, a variable holds what it came in with or what the loop stores.
            for (var, stored) in std::mem::take(&mut self.stored) {
                self.narrow_variable(var, entry.get(var).known.or(stored).interval());
            }
            end = self.block(body);
        }
        (end, std::mem::replace(&mut self.exits, outer_exits))
    }

    fn rehearsing(&self) -> bool {
        self.rehearsals > 0
    }

    fn forget_changes(&mut self, block: &[Stmt]) {
        walk(block, &mut |stmt| {
            stmt.changed().into_iter().for_each(|var| self.forget(var));
            stmt.for_each_node(|node| {
                if let Some(Op::Call(callee)) = node.op() {
                    self.globals_of(callee).into_iter().for_each(|var| self.forget(var));
                }
            });
        });
    }

    fn forget(&mut self, var: VarId) {
        self.state.set(var, Fact { known: Known::Anything, ..self.state.get(var) });
    }

    /// Any call may change a global, so nothing is kept about its value.
    fn learn(&mut self, var: VarId, known: Known) {
        let shared = self.variables[var].storage == Storage::Global;
        self.state.set(var, Fact::assigned(if shared { Known::Anything } else { known }));
    }

    fn globals_of(&mut self, callee: FunctionId) -> BTreeSet<VarId> {
        if !self.in_main {
            return BTreeSet::new();
        }
        self.callee_globals.entry(callee).or_insert_with(|| self.summaries.globals(callee)).clone()
    }

    /// Returns the states in which the condition is true and false.
    fn condition(&mut self, condition: &mut Expr) -> (State, State) {
        match &mut condition.kind {
            ExprKind::Apply(Op::Not, args) => {
                let (yes, no) = self.condition(&mut args[0]);
                (no, yes)
            }
            ExprKind::Apply(op @ (Op::And | Op::Or), args) => {
                let by_outcome = |(yes, no)| if *op == Op::And { (yes, no) } else { (no, yes) };
                let (undecided, mut decided): (State, State) =
                    by_outcome(self.condition(&mut args[0]));
                self.state = undecided;
                let (passed, failed) = by_outcome(self.condition(&mut args[1]));
                decided.merge(&failed, Fact::or);
                by_outcome((passed, decided))
            }
            ExprKind::Apply(Op::Compare(comparison), args) => {
                let [a, b] = [0, 1].map(|side| self.evaluate(&mut args[side]).interval());
                let entry = self.state.clone();
                let [yes, no] = [*comparison, comparison.negated()].map(|comparison| {
                    self.narrow(&args[0], a.satisfying(comparison, b));
                    self.narrow(&args[1], b.satisfying(comparison.mirrored(), a));
                    std::mem::replace(&mut self.state, entry.clone())
                });
                (yes, no)
            }
            _ => {
                self.evaluate(condition);
                (self.state.clone(), self.state.clone())
            }
        }
    }

    fn narrow(&mut self, expr: &Expr, to: Option<Interval>) {
        if let (Some(var), Some(to)) = (expr.as_variable(), to) {
            self.narrow_variable(var, to);
        }
    }

    fn narrow_variable(&mut self, var: VarId, to: Interval) {
        let (fact, variable) = (self.state.get(var), &self.variables[var]);
        if variable.ty == Type::Int
            && variable.storage != Storage::Global
            && fact.known != Known::Unset
            && let Some(narrower) = to.intersection(fact.known.interval())
        {
            self.state.set(var, Fact { known: Known::Int(narrower), ..fact });
        }
    }

    fn note_store(&mut self, var: VarId, known: Known) {
        if self.rehearsing() {
            self.stored.entry(var).and_modify(|stored| *stored = stored.or(known)).or_insert(known);
        }
    }

    fn evaluate(&mut self, expr: &mut Expr) -> Known {
        let span = expr.span;
        match &mut expr.kind {
            ExprKind::Constant(value) => Known::of(value),
            ExprKind::Read { var, .. } => self.read(*var, span),
            ExprKind::Apply(Op::Not | Op::And | Op::Or | Op::Compare(_), _) => {
                let (yes, no) = self.condition(expr);
                self.state = yes;
                self.state.merge(&no, Fact::or);
                Known::Anything
            }
            ExprKind::Apply(Op::Select, args) => {
                let (yes, no) = self.condition(&mut args[0]);
                self.state = yes;
                let first = self.evaluate(&mut args[1]);
                let after_first = std::mem::replace(&mut self.state, no);
                let second = self.evaluate(&mut args[2]);
                self.state.merge(&after_first, Fact::or);
                first.or(second)
            }
            ExprKind::Apply(op, args) => {
                let known: Vec<_> = args.iter_mut().map(|arg| self.evaluate(arg)).collect();
                match op {
                    Op::Int(op, proof) => return self.arithmetic(*op, proof, args, &known, span),
                    Op::Canvas(op) => return self.drawing(*op, &known, span),
                    Op::Call(callee) => self.call(*callee),
                    _ if !expr.ty.has_literals() => {}
                    _ => self.try_out(
                        *op,
                        args.iter().map(|arg| arg.as_constant().cloned()).collect(),
                        span,
                    ),
                }
                Known::Anything
            }
        }
    }

    fn read(&mut self, var: VarId, span: Span) -> Known {
        let Fact { certainly_assigned, mut known } = self.state.get(var);
        self.variables[var].optional |= !certainly_assigned && !self.rehearsing();
        if known == Known::Unset {
            if self.rehearsing() {
                return Known::Anything;
            }
            let name = quoted(&self.variables[var].name);
            self.warn(
                ErrorKind::Uninitialized,
                span,
                format!("{name} is read before it has a value"),
            );
            known = Known::Anything;
        }
        self.learn(var, known);
        known
    }

    fn call(&mut self, callee: FunctionId) {
        for var in self.globals_of(callee) {
            self.variables[var].optional |=
                !self.state.get(var).certainly_assigned && !self.rehearsing();
            self.forget(var);
        }
    }

    fn arithmetic(
        &mut self,
        op: IntOp,
        proof: &mut Proof,
        args: &[Expr],
        known: &[Known],
        span: Span,
    ) -> Known {
        let (a, b) = (known[0].interval(), known[known.len() - 1].interval());
        let square = op == IntOp::Mul && args[0].same_as(&args[1]) && !args[0].acts();
        let exact = if square { a.squared() } else { Interval::apply(op, a, b) };
        if !self.rehearsing() {
            *proof = Interval::prove(op, a, b, exact);
        }
        if square {
            self.narrow(&args[0], Some(Interval::SQUARABLE));
        }

        let fitting = exact.intersection(Interval::ANY);
        let divides = matches!(op, IntOp::Div | IntOp::Rem | IntOp::FloorDiv | IntOp::FloorRem);
        if let (Some(a), Some(b)) = (a.only_value(), b.only_value()) {
            self.try_out(Op::checked(op), Some(vec![a.into(), b.into()]), span);
        } else if divides && b.only_value() == Some(0) {
            self.warn(ErrorKind::DivisionByZero, span, "the divisor is always zero");
        } else if fitting.is_none() {
            self.warn(ErrorKind::Overflow, span, "the result never fits in a 32-bit integer");
        }
        fitting.map_or(Known::Anything, Known::Int)
    }

    fn drawing(&mut self, op: CanvasOp, known: &[Known], span: Span) -> Known {
        Known::apply(op, known).unwrap_or_else(|Clash(a, b)| {
            let edges = if op == CanvasOp::Beside { "heights" } else { "widths" };
            let message = format!("these canvases cannot be joined: their {edges} are {a} and {b}");
            self.warn(ErrorKind::CanvasMismatch, span, message);
            Known::Anything
        })
    }

    fn try_out(&mut self, op: Op, values: Option<Vec<Value>>, span: Span) {
        if let Some(error) = values.and_then(|values| fault(op, values)) {
            self.warn(error.kind(), span, error.message());
        }
    }

    fn warn(&mut self, kind: ErrorKind, span: Span, message: impl Into<String>) {
        if !self.rehearsing() {
            let warning = Diagnostic::new(Kind::Foreseen(kind), span, message);
            self.warnings.push(warning.label("the program stops here, if it gets this far"));
        }
    }
}
