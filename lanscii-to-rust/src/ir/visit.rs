//! Walking the IR, and the questions that several passes ask of it.
//!
//! Visitors are `dyn`, so that each walk is compiled once and not for each of its many callers.

use super::{Block, Expr, ExprKind, Op, Program, Proof, Routine, Rule, Stmt, VarId, Variables};

/// Visits every statement, each before those inside it.
pub fn walk<'a>(block: &'a [Stmt], visit: &mut dyn FnMut(&'a Stmt)) {
    for stmt in block {
        visit(stmt);
        stmt.blocks().for_each(|inner| walk(inner, visit));
    }
}

pub fn walk_mut(block: &mut [Stmt], visit: &mut dyn FnMut(&mut Stmt)) {
    for stmt in block {
        visit(stmt);
        stmt.blocks_mut().for_each(|inner| walk_mut(inner, visit));
    }
}

/// How far blocks nest inside this one.
pub fn depth(block: &[Stmt]) -> usize {
    block.iter().flat_map(Stmt::blocks).map(|inner| 1 + depth(inner)).max().unwrap_or(0)
}

/// How many nodes all the expressions of a block have.
pub fn nodes(block: &[Stmt]) -> usize {
    let mut nodes = 0;
    walk(block, &mut |stmt| stmt.for_each_node(&mut |_| nodes += 1));
    nodes
}

/// Whether there is a `Try` anywhere in a block.
pub fn catches(block: &[Stmt]) -> bool {
    block
        .iter()
        .any(|stmt| matches!(stmt, Stmt::Try(..)) || stmt.blocks().any(|inner| catches(inner)))
}

impl Program {
    /// Whether it has any canvas.
    pub fn draws(&self) -> bool {
        let mut draws = false;
        for function in &self.functions {
            walk(&function.body, &mut |stmt| {
                stmt.for_each_node(&mut |node| draws |= node.ty.is_picture())
            });
        }
        draws
    }

    /// Visits every node of every expression, each after its arguments.
    pub fn for_each_node_mut(&mut self, visit: &mut dyn FnMut(&mut Expr)) {
        for function in &mut self.functions {
            walk_mut(&mut function.body, &mut |stmt| {
                stmt.exprs_mut().iter_mut().for_each(|expr| expr.walk_mut(visit));
            });
        }
    }
}

macro_rules! parts {
    ($exprs:ident, $blocks:ident, $one:ident, $(&$mut:tt)?) => {
        /// The expressions of this statement itself, in the order of evaluation.
        pub fn $exprs(&$($mut)? self) -> &$($mut)? [Expr] {
            match self {
                Self::Assign(_, expr) | Self::Eval(expr) | Self::If(expr, ..) | Self::Return(Some(expr)) => {
                    std::slice::$one(expr)
                }
                Self::For { args, .. } => args,
                _ => &$($mut)? [],
            }
        }

        pub fn $blocks(&$($mut)? self) -> impl Iterator<Item = &$($mut)? Block> {
            let blocks = match self {
                Self::If(_, first, second) | Self::Try(first, second) => [Some(first), Some(second)],
                Self::Loop(body, _) | Self::For { body, .. } => [Some(body), None],
                _ => [None, None],
            };
            blocks.into_iter().flatten()
        }
    };
}

impl Stmt {
    parts!(exprs, blocks, from_ref,);
    parts!(exprs_mut, blocks_mut, from_mut, &mut);

    /// Visits every node of this statement's own expressions.
    pub fn for_each_node<'a>(&'a self, visit: &mut dyn FnMut(&'a Expr)) {
        self.exprs().iter().for_each(|expr| expr.walk(visit));
    }

    /// Visits each variable that this statement itself reads or sets.
    pub fn for_each_mention(&self, visit: &mut dyn FnMut(VarId)) {
        self.for_each_node(&mut |node| node.as_variable().into_iter().for_each(&mut *visit));
        if let Self::Assign(var, _) | Self::For { counter: Some(var), .. } = self {
            visit(*var);
        }
    }

    pub fn for_each_mention_mut(&mut self, visit: &mut dyn FnMut(&mut VarId)) {
        for expr in self.exprs_mut() {
            expr.walk_mut(&mut |node| {
                if let ExprKind::Read { var, .. } = &mut node.kind {
                    visit(var);
                }
            });
        }
        if let Self::Assign(var, _) | Self::For { counter: Some(var), .. } = self {
            visit(var);
        }
    }

    /// The variable that this statement assigns or changes in place.
    pub fn changed(&self) -> Option<VarId> {
        match self {
            Self::Assign(var, _) => Some(*var),
            Self::Eval(Expr { kind: ExprKind::Apply(op, args), .. }) if op.mutates() => {
                args[0].as_variable()
            }
            _ => None,
        }
    }

    /// Whether a `Break` in this statement leaves a loop around it.
    pub fn breaks(&self) -> bool {
        match self {
            Self::Break => true,
            Self::Loop(..) | Self::For { .. } => false,
            _ => self.blocks().flatten().any(Self::breaks),
        }
    }

    pub fn is_loop(&self) -> bool {
        matches!(self, Self::Loop(..) | Self::For { .. })
    }

    pub fn returns(&self) -> bool {
        matches!(self, Self::Return(_)) || self.blocks().flatten().any(Self::returns)
    }

    /// Whether the next statement cannot be reached from this one, as rustc sees it.
    pub fn diverges(&self) -> bool {
        match self {
            Self::Break | Self::Return(_) => true,
            Self::If(..) | Self::Try(..) => {
                self.blocks().all(|block| block.last().is_some_and(Self::diverges))
            }
            Self::Loop(body, _) => !body.iter().any(Self::breaks),
            _ => false,
        }
    }

    /// The condition under which this statement does nothing but leave its loop.
    pub fn as_loop_exit(&self) -> Option<&Expr> {
        match self {
            Self::If(condition, then, otherwise)
                if then == &[Self::Break] && otherwise.is_empty() =>
            {
                Some(condition)
            }
            _ => None,
        }
    }
}

impl Expr {
    pub fn args(&self) -> &[Self] {
        match &self.kind {
            ExprKind::Apply(_, args) => args,
            _ => &[],
        }
    }

    /// Visits every node in the order of evaluation.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Self)) {
        self.args().iter().for_each(|arg| arg.walk(visit));
        visit(self);
    }

    pub fn walk_mut(&mut self, visit: &mut dyn FnMut(&mut Self)) {
        if let ExprKind::Apply(_, args) = &mut self.kind {
            args.iter_mut().for_each(|arg| arg.walk_mut(visit));
        }
        visit(self);
    }

    pub fn any(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        test(self) || self.args().iter().any(|arg| arg.any(test))
    }

    /// The exponent, if the last argument is a constant power of two other than one.
    pub fn power_of_two(&self) -> Option<u32> {
        self.args()
            .last()?
            .as_int()
            .filter(|&last| last > 1 && last.count_ones() == 1)
            .map(i32::trailing_zeros)
    }

    pub fn reads(&self, var: VarId) -> bool {
        self.any(&|node| node.as_variable() == Some(var))
    }

    /// Whether it calls a function or touches the outside world.
    pub fn acts(&self) -> bool {
        self.any(&|node| match node.op() {
            Some(Op::Call(_) | Op::Grow(..) | Op::Repeat { .. } | Op::Reset) => true,
            Some(Op::Routine(routine, _)) => !routine.is_pure(),
            _ => false,
        })
    }

    /// Whether this node itself can fail, apart from its arguments and any function it calls.
    pub fn fails(&self, variables: &Variables) -> bool {
        match self.kind {
            ExprKind::Read { var, .. } => variables[var].optional,
            ExprKind::Apply(
                Op::Int(_, proof) | Op::Grow(_, proof) | Op::Repeat { proof, .. },
                _,
            ) => proof.can_fail(),
            ExprKind::Apply(Op::Canvas(op, proof), _) => op.is_join() && proof.can_fail(),
            ExprKind::Apply(Op::Routine(routine, proof), _) => routine.fails && proof.can_fail(),
            _ => false,
        }
    }

    /// Whether generated code can describe its picture without drawing it.
    pub fn is_view(&self) -> bool {
        matches!(self.op(), Some(Op::Canvas(..)))
            || self.routine().is_some_and(|routine| routine.view.is_some())
    }

    /// Whether it is a view whose size is left for what paints it to check.
    pub fn may_be_too_large(&self) -> bool {
        let own = match self.op() {
            Some(Op::Canvas(op, proof)) => op.is_join() && proof == Proof::Edges,
            Some(Op::Routine(routine, proof)) => routine.fails && proof.can_fail(),
            _ => false,
        };
        self.is_view() && (own || self.args().iter().any(Self::may_be_too_large))
    }

    /// Whether it is a view that checks its operands as it is made.
    pub fn checks_at_once(&self) -> bool {
        let has_border =
            |routine: &Routine| routine.rule == Some(Rule::Framed) && self.args().len() > 1;
        self.is_unproved_join()
            || matches!(self.op(), Some(Op::Routine(routine, Proof::None)) if has_border(routine))
    }

    pub fn is_unproved_join(&self) -> bool {
        matches!(self.op(), Some(Op::Canvas(op, Proof::None)) if op.is_join())
    }

    /// Whether leaving it out would change nothing but its value.
    pub fn is_removable(&self, variables: &Variables) -> bool {
        !self.acts() && !self.any(&|node| node.fails(variables))
    }

    /// Whether both are the same computation, wherever each is written.
    pub fn same_as(&self, other: &Self) -> bool {
        match (&self.kind, &other.kind) {
            (ExprKind::Constant(a), ExprKind::Constant(b)) => a == b,
            (ExprKind::Read { var: a, .. }, ExprKind::Read { var: b, .. }) => a == b,
            (ExprKind::Apply(a, left), ExprKind::Apply(b, right)) => {
                a == b
                    && left.len() == right.len()
                    && left.iter().zip(right).all(|(a, b)| a.same_as(b))
            }
            _ => false,
        }
    }
}
