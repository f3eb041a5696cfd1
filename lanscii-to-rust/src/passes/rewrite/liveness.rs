//! Walks backward to find which values are read again.
//!
//! A value that is not is moved instead of cloned, and a store that is not is removed, though
//! whatever could fail in it still runs. The control flow here is exactly what rustc sees, so
//! that generated code neither uses a moved value nor gets an `unused` warning.

use crate::ir::{
    Block, Expr, ExprKind, Op, Program, Proof, Stmt, Storage, Summaries, VarId, VarMap, Variables,
    walk,
};
use crate::passes::analysis::needed;

type Live = VarMap<bool>;

/// Returns whether anything was removed.
pub fn run(program: &mut Program) -> bool {
    let nothing = Live::new(program.variables.len(), false);
    let mut pass = Liveness {
        summaries: Summaries::of(program),
        needed: needed::variables(program),
        variables: &program.variables,
        live: nothing.clone(),
        after_loop: nothing.clone(),
        on_failure: None,
        nothing,
        rehearsing: false,
        changed: false,
    };
    let mut overwritten = Vec::new();
    for (index, function) in program.functions.iter_mut().enumerate() {
        pass.live = pass.nothing.clone();
        pass.block(&mut function.body);
        let mut dead: Vec<_> =
            function.params.iter().copied().filter(|&p| !pass.live.get(p)).collect();
        while let Some(param) = dead.pop() {
            let mut assigned = false;
            walk(&function.body, &mut |stmt| assigned |= stmt.changed() == Some(param));
            overwritten.extend(assigned.then_some((index, param)));
        }
    }
    let changed = pass.changed || !overwritten.is_empty();

    // A parameter that is assigned before it is read is really a local.
    for (index, param) in overwritten {
        let (function, variable) =
            (&mut program.functions[index], program.variables[param].clone());
        let unused = program.variables.add(variable.name, variable.ty);
        function.params.iter_mut().filter(|p| **p == param).for_each(|p| *p = unused);
        function.body.insert(0, Stmt::declare(param));
    }
    changed
}

struct Liveness<'a> {
    variables: &'a Variables,
    summaries: Summaries,
    needed: Vec<bool>,
    live: Live,
    after_loop: Live,
    /// What the handlers around this place need.
    on_failure: Option<Live>,
    nothing: Live,
    /// Whether this walk only collects what a loop's body reads, and changes nothing.
    rehearsing: bool,
    changed: bool,
}

impl Liveness<'_> {
    fn block(&mut self, block: &mut Block) {
        block.reverse();
        block.retain_mut(|stmt| self.statement(stmt) || self.rehearsing);
        block.reverse();
    }

    /// Returns whether the statement stays.
    fn statement(&mut self, stmt: &mut Stmt) -> bool {
        // Like rustc, see no use of `x` in `x += 1` unless the result has one.
        if let Stmt::Assign(var, value) = stmt
            && !self.is_read_later(*var)
            && let Some(operand) = self.step_of(*var, value)
        {
            if self.rehearsing {
                self.read(std::slice::from_mut(operand));
                return true;
            }
            (*stmt, self.changed) = (Stmt::Eval(operand.take()), true);
        }
        if let Stmt::Assign(var, value) = stmt
            && (!self.is_read_later(*var) || value.as_variable() == Some(*var))
            && !self.rehearsing
        {
            (*stmt, self.changed) = (Stmt::Eval(value.take()), true);
        }
        match stmt {
            Stmt::Declare { var, .. } if !self.needed[var.0 as usize] => {
                self.changed = true;
                return false;
            }
            Stmt::Declare { var, live } => {
                *live = self.live.get(*var);
                self.live.set(*var, false);
            }
            Stmt::Assign(var, _) => self.live.set(*var, false),
            Stmt::Eval(expr) if expr.is_removable(self.variables) => {
                self.changed = true;
                return false;
            }
            Stmt::Eval(_) => {}
            Stmt::If(_, then, otherwise) => {
                let after = self.live.clone();
                self.block(then);
                let before_then = std::mem::replace(&mut self.live, after);
                self.block(otherwise);
                self.live.union(&before_then);
            }
            Stmt::Loop(body, _) => self.looping(body, self.nothing.clone()),
            Stmt::For { counter, body, .. } => {
                let after = self.live.clone();
                self.looping(body, after.clone());
                if let Some(var) = *counter {
                    if !self.live.get(var) && !self.rehearsing {
                        *counter = None;
                    }
                    self.live.set(var, false);
                }
                self.live.union(&after);
            }
            Stmt::Break => self.live = self.after_loop.clone(),
            Stmt::Return(_) => self.live = self.nothing.clone(),
            Stmt::Try(body, handler) => self.attempt(body, handler),
        }
        self.read(stmt.exprs_mut());
        true
    }

    /// The other operand, if the value is the variable and one step of arithmetic that cannot fail.
    fn step_of<'e>(&self, var: VarId, value: &'e mut Expr) -> Option<&'e mut Expr> {
        let ExprKind::Apply(Op::Int(_, proof), args) = &mut value.kind else { return None };
        let [left, right] = &mut args[..] else { return None };
        let (same, other) =
            if left.as_variable() == Some(var) { (left, right) } else { (right, left) };
        let is_plain = *proof != Proof::None && !self.variables[var].optional;
        (is_plain && same.as_variable() == Some(var) && !other.reads(var)).then_some(other)
    }

    fn is_read_later(&self, var: VarId) -> bool {
        self.needed[var.0 as usize]
            && (self.live.get(var) || self.variables[var].storage == Storage::Global)
    }

    /// `at_end` is what is live at the end of the body, apart from the next turn's needs.
    fn looping(&mut self, body: &mut Block, at_end: Live) {
        let after = std::mem::replace(&mut self.live, at_end.clone());
        let outer = std::mem::replace(&mut self.after_loop, after);
        let rehearsing = std::mem::replace(&mut self.rehearsing, true);
        self.block(body);
        self.rehearsing = rehearsing;
        if !rehearsing {
            self.live.union(&at_end);
            self.block(body);
        }
        self.after_loop = outer;
    }

    /// The body becomes a closure, which borrows every outer variable that it mentions.
    fn attempt(&mut self, body: &mut Block, handler: &mut Block) {
        let after = self.live.clone();
        self.block(handler);
        let mut on_failure = std::mem::replace(&mut self.live, after);
        self.on_failure.iter().for_each(|outer| on_failure.union(outer));
        let outer = self.on_failure.replace(on_failure);
        self.block(body);
        let on_failure = std::mem::replace(&mut self.on_failure, outer).expect("just set");

        let mut borrowed = self.nothing.clone();
        walk(body, &mut |stmt| stmt.for_each_mention(&mut |var| borrowed.set(var, true)));
        walk(body, &mut |stmt| {
            if let Stmt::Declare { var, .. } | Stmt::For { counter: Some(var), .. } = *stmt {
                borrowed.set(var, false);
            }
        });
        self.live.union(&on_failure);
        self.live.union(&borrowed);
    }

    fn read(&mut self, exprs: &mut [Expr]) {
        if let Some(on_failure) = &self.on_failure {
            let fails = |node: &Expr| match node.op() {
                Some(Op::Call(callee)) => {
                    self.summaries[callee].fails || self.summaries[callee].recursive
                }
                _ => node.fails(self.variables),
            };
            if exprs.iter().any(|expr| expr.any(&fails)) {
                self.live.union(on_failure);
            }
        }
        let mut reads = Vec::new();
        exprs.iter().for_each(|expr| expr.walk(&mut |node| reads.extend(node.as_variable())));
        for expr in exprs {
            expr.walk_mut(&mut |node| {
                if let ExprKind::Read { var, last } = &mut node.kind {
                    // Read twice in one statement, it may still be borrowed when it would be moved.
                    *last = !node.ty.is_copy()
                        && self.variables[*var].storage == Storage::Local
                        && self.on_failure.is_none()
                        && !self.live.get(*var)
                        && reads.iter().filter(|read| *read == var).count() == 1;
                }
            });
        }
        reads.into_iter().for_each(|var| self.live.set(var, true));
    }
}
