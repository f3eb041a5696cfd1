//! The one forward walk over a program, which analyses plug into.
//!
//! A loop is walked twice rather than to a fixed point. A rehearsal, which assumes nothing about
//! what the loop changes, gives what holds on every turn; only the second walk's findings count.

use std::collections::{BTreeSet, HashMap};

use lanscii_runtime::ErrorKind;

use super::effort::Effort;
use crate::diagnostic::{Diagnostic, Message};
use crate::ir::{
    Comparison, Expr, ExprKind, FunctionId, Iteration, Op, Program, Stmt, Summaries, VarId,
    Variables, walk,
};
use crate::source::Span;

pub trait Analysis: Sized {
    /// What is known at one place in the program.
    type State: Clone;
    /// What is known about one value.
    type Fact: Clone;

    /// The state at the start of a function.
    fn start(&mut self, variables: &Variables) -> Self::State;

    /// Keeps what holds on both paths.
    fn merge(&mut self, state: &mut Self::State, other: &Self::State);

    /// As [`Self::merge`], for two ways in which a condition has the same outcome.
    fn merge_ways(&mut self, state: &mut Self::State, other: &Self::State) {
        self.merge(state, other);
    }

    /// As [`Self::merge`], for where a condition is true and false. It may give the condition's value.
    fn merge_outcomes(&mut self, yes: &mut Self::State, no: &Self::State) -> Option<Self::Fact> {
        self.merge(yes, no);
        None
    }

    /// What holds of a value that may be either.
    fn either(&mut self, a: Self::Fact, b: Self::Fact) -> Self::Fact;

    /// The variable starts to exist, without a value.
    fn declare(&mut self, state: &mut Self::State, var: VarId);

    fn assign(&mut self, state: &mut Self::State, var: VarId, fact: Self::Fact, site: &Site<'_>);

    /// The variable may have been assigned.
    fn forget(&mut self, state: &mut Self::State, var: VarId);

    /// The variable may have been assigned, by statements that are not walked.
    fn lose_track(&mut self, state: &mut Self::State, var: VarId) {
        self.forget(state, var);
    }

    /// A function that the main program calls may read or assign this global.
    fn share(&mut self, state: &mut Self::State, var: VarId, _: &Site<'_>) {
        self.forget(state, var);
    }

    /// One node, after its arguments. Logical operators come without facts about theirs.
    fn node(
        &mut self,
        state: &mut Self::State,
        node: &mut Expr,
        args: &[Self::Fact],
        site: &mut Site<'_>,
    ) -> Self::Fact;

    /// The comparison has turned out to hold.
    fn assume(&mut self, _: &mut Self::State, _: Comparison, _: &[Expr], _: &[Self::Fact]) {}

    /// A condition that is no comparison has turned out so.
    fn assume_truth(&mut self, _: &mut Self::State, _: &Self::Fact, _: bool) {}

    /// Walks a loop, and returns the state after it if that can be reached.
    fn looping(
        flow: &mut Flow<'_, Self>,
        entry: Self::State,
        looping: Loop<'_, Self::Fact>,
    ) -> Option<Self::State> {
        flow.plain_loop([entry.clone(), entry], looping, |_, _| {})
    }
}

pub struct Loop<'a, Fact> {
    /// `None` for a loop that only a `Break` ends.
    pub counting: Option<Counting<'a, Fact>>,
    pub body: &'a mut [Stmt],
}

pub struct Counting<'a, Fact> {
    pub counter: Option<VarId>,
    /// The first and last value, if it counts over a range.
    pub bounds: Option<[Fact; 2]>,
    pub args: &'a [Expr],
    pub runs: &'a mut bool,
}

/// The states in which one walk of a loop's body leaves it.
pub struct Turn<State> {
    pub end: Option<State>,
    pub exits: Vec<State>,
}

/// Where the walk is.
pub struct Site<'a> {
    pub variables: &'a Variables,
    rehearsals: usize,
    /// Whether a failure here is caught, and so may well be meant.
    caught: bool,
    warnings: Vec<Diagnostic>,
}

impl Site<'_> {
    /// Whether what is found now is provisional, and so must not be noted in the program.
    pub fn rehearsing(&self) -> bool {
        self.rehearsals > 0
    }

    /// Warns of a fault that is certain.
    pub fn warn(&mut self, kind: ErrorKind, span: Span, message: Message) {
        self.report(Diagnostic::foreseen(kind, span, message));
    }

    pub fn report(&mut self, warning: Diagnostic) {
        if !self.rehearsing() && !self.caught {
            self.warnings.push(warning);
        }
    }
}

/// Takes each node, the state after it and its fact, on every walk whose findings count.
pub type Observer<'a, A> =
    &'a mut dyn FnMut(&Expr, &<A as Analysis>::State, &<A as Analysis>::Fact);

/// Returns the analysis's warnings.
pub fn run<A: Analysis>(
    program: &mut Program,
    analysis: &mut A,
    effort: Effort,
) -> Vec<Diagnostic> {
    observe(program, analysis, effort, &mut |_, _, _| {})
}

pub fn observe<A: Analysis>(
    program: &mut Program,
    analysis: &mut A,
    effort: Effort,
    observer: Observer<'_, A>,
) -> Vec<Diagnostic> {
    let mut flow = Flow {
        effort,
        observer,
        summaries: Summaries::of(program),
        analysis,
        site: Site {
            variables: &program.variables,
            rehearsals: 0,
            caught: false,
            warnings: vec![],
        },
        callee_globals: HashMap::new(),
        in_main: true,
        exits: Vec::new(),
    };
    let start = flow.analysis.start(&program.variables);
    for function in &mut program.functions {
        flow.block(start.clone(), &mut function.body);
        flow.in_main = false;
    }
    flow.site.warnings
}

pub struct Flow<'a, A: Analysis> {
    pub analysis: &'a mut A,
    pub site: Site<'a>,
    effort: Effort,
    observer: Observer<'a, A>,
    summaries: Summaries,
    callee_globals: HashMap<FunctionId, BTreeSet<VarId>>,
    in_main: bool,
    /// The states at each `Break` of the innermost loop.
    exits: Vec<A::State>,
}

impl<A: Analysis> Flow<'_, A> {
    /// The state where several paths meet, or `None` if there are none.
    pub fn meet(&mut self, paths: impl IntoIterator<Item = A::State>) -> Option<A::State> {
        paths.into_iter().reduce(|mut all, path| {
            self.analysis.merge(&mut all, &path);
            all
        })
    }

    pub fn turn(&mut self, head: A::State, body: &mut [Stmt]) -> Turn<A::State> {
        let outer_exits = std::mem::take(&mut self.exits);
        let end = self.block(head, body);
        Turn { end, exits: std::mem::replace(&mut self.exits, outer_exits) }
    }

    /// Does some walking whose findings are provisional.
    pub fn rehearse<T>(&mut self, walk: impl FnOnce(&mut Self) -> T) -> T {
        self.site.rehearsals += 1;
        let outcome = walk(self);
        self.site.rehearsals -= 1;
        outcome
    }

    /// It starts from the states before the loop and at its first turn, if there is one.
    /// `tighten` may add to what the rehearsal shows to hold at the start of every turn.
    pub fn plain_loop(
        &mut self,
        [entry, first_turn]: [A::State; 2],
        Loop { counting, body }: Loop<'_, A::Fact>,
        tighten: impl FnOnce(&mut Self, &mut A::State),
    ) -> Option<A::State> {
        let mut head = first_turn.clone();
        self.for_each_change(body, |analysis, var| analysis.forget(&mut head, var));
        let mut turn = self.rehearse(|flow| flow.turn(head, body));
        if !self.site.rehearsing() {
            let mut head = self.meet([first_turn].into_iter().chain(turn.end))?;
            tighten(self, &mut head);
            turn = self.turn(head, body);
        }
        let Some(counting) = counting else { return self.meet(turn.exits) };
        let skipped = (!*counting.runs || turn.end.is_none()).then_some(entry);
        self.meet(skipped.into_iter().chain(turn.end).chain(turn.exits))
    }

    /// Visits each variable that a block may change, perhaps more than once.
    pub fn for_each_change(&mut self, block: &[Stmt], mut visit: impl FnMut(&mut A, VarId)) {
        walk(block, &mut |stmt| {
            stmt.changed().into_iter().for_each(|var| visit(self.analysis, var));
            stmt.for_each_node(&mut |node| {
                if let Some(Op::Call(callee)) = node.op() {
                    self.globals_of(callee).into_iter().for_each(|var| visit(self.analysis, var));
                }
            });
        });
    }

    /// Returns the state at the end, if that can be reached.
    fn block(&mut self, state: A::State, block: &mut [Stmt]) -> Option<A::State> {
        block.iter_mut().try_fold(state, |state, stmt| self.statement(state, stmt))
    }

    fn statement(&mut self, mut state: A::State, stmt: &mut Stmt) -> Option<A::State> {
        match stmt {
            Stmt::Declare { var, .. } => self.analysis.declare(&mut state, *var),
            Stmt::Assign(var, value) => {
                let fact = self.evaluate(&mut state, value);
                self.analysis.assign(&mut state, *var, fact, &self.site);
            }
            Stmt::Eval(expr) => _ = self.evaluate(&mut state, expr),
            Stmt::If(condition, then, otherwise) => {
                let (yes, no) = self.condition(state, condition);
                let ends = [self.block(yes, then), self.block(no, otherwise)];
                return self.meet(ends.into_iter().flatten());
            }
            Stmt::Loop(body, _) | Stmt::For { body, .. }
                if self.site.rehearsals >= self.effort.rehearsals =>
            {
                self.for_each_change(body, |analysis, var| analysis.lose_track(&mut state, var));
            }
            Stmt::Loop(body, _) => return A::looping(self, state, Loop { counting: None, body }),
            Stmt::For { counter, over, args, body, runs, .. } => {
                let facts: Vec<_> =
                    args.iter_mut().map(|arg| self.evaluate(&mut state, arg)).collect();
                let bounds = facts.try_into().ok().filter(|_| *over == Iteration::Range);
                let counting = Some(Counting { counter: *counter, bounds, args, runs });
                return A::looping(self, state, Loop { counting, body });
            }
            Stmt::Break => {
                self.exits.push(state);
                return None;
            }
            Stmt::Return(value) => {
                value.iter_mut().for_each(|value| _ = self.evaluate(&mut state, value));
                return None;
            }
            Stmt::Try(body, handler) => {
                let mut failed = state.clone();
                self.for_each_change(body, |analysis, var| analysis.forget(&mut failed, var));
                let caught = std::mem::replace(&mut self.site.caught, true);
                let succeeded = self.block(state, body);
                self.site.caught = caught;
                let ends = [succeeded, self.block(failed, handler)];
                return self.meet(ends.into_iter().flatten());
            }
        }
        Some(state)
    }

    /// Returns the states in which the condition is true and false.
    fn condition(&mut self, mut state: A::State, condition: &mut Expr) -> (A::State, A::State) {
        match &mut condition.kind {
            ExprKind::Apply(Op::Not, args) => {
                let (yes, no) = self.condition(state, &mut args[0]);
                (no, yes)
            }
            ExprKind::Apply(op @ (Op::And | Op::Or), args) => {
                let by_outcome = |(yes, no)| if *op == Op::And { (yes, no) } else { (no, yes) };
                let (undecided, mut decided): (A::State, A::State) =
                    by_outcome(self.condition(state, &mut args[0]));
                let (passed, failed) = by_outcome(self.condition(undecided, &mut args[1]));
                self.analysis.merge_ways(&mut decided, &failed);
                by_outcome((passed, decided))
            }
            ExprKind::Apply(Op::Compare(comparison), args) => {
                let facts = [0, 1].map(|side| self.evaluate(&mut state, &mut args[side]));
                let mut no = state.clone();
                self.analysis.assume(&mut state, *comparison, args, &facts);
                self.analysis.assume(&mut no, comparison.negated(), args, &facts);
                (state, no)
            }
            _ => {
                let fact = self.evaluate(&mut state, condition);
                let mut no = state.clone();
                self.analysis.assume_truth(&mut state, &fact, true);
                self.analysis.assume_truth(&mut no, &fact, false);
                (state, no)
            }
        }
    }

    pub fn evaluate(&mut self, state: &mut A::State, expr: &mut Expr) -> A::Fact {
        let mut truth = None;
        let args = match &mut expr.kind {
            ExprKind::Apply(Op::Not | Op::And | Op::Or | Op::Compare(_), _) => {
                let (yes, no) = self.condition(state.clone(), expr);
                *state = yes;
                truth = self.analysis.merge_outcomes(state, &no);
                Vec::new()
            }
            ExprKind::Apply(Op::Select, args) => {
                let (mut yes, mut no) = self.condition(state.clone(), &mut args[0]);
                let first = self.evaluate(&mut yes, &mut args[1]);
                let second = self.evaluate(&mut no, &mut args[2]);
                self.analysis.merge(&mut no, &yes);
                *state = no;
                return self.analysis.either(first, second);
            }
            ExprKind::Apply(_, args) => {
                args.iter_mut().map(|arg| self.evaluate(state, arg)).collect()
            }
            _ => Vec::new(),
        };
        if let Some(Op::Call(callee)) = expr.op() {
            for var in self.globals_of(callee) {
                self.analysis.share(state, var, &self.site);
            }
        }
        let fact = truth.unwrap_or_else(|| self.analysis.node(state, expr, &args, &mut self.site));
        if !self.site.rehearsing() {
            (self.observer)(expr, state, &fact);
        }
        fact
    }

    /// Calls from `main` vouch for the globals that functions see.
    fn globals_of(&mut self, callee: FunctionId) -> BTreeSet<VarId> {
        if !self.in_main {
            return BTreeSet::new();
        }
        self.callee_globals.entry(callee).or_insert_with(|| self.summaries.globals(callee)).clone()
    }
}
