//! How checkers make IR: constants are folded, and long expressions are cut into statements.

use crate::interpreter::fold;
use crate::ir::{
    Block, Expr, ExprKind, IntOp, Iteration, Op, Pass, Proof, Spelling, Stmt, Type, Value, VarId,
    Variables, Work,
};
use crate::routines::style::RGB;
use crate::source::{Source, Span};

/// The most nodes in one expression. Passes recurse over expressions, and so does rustc.
const MAX_NODES: usize = 64;

const MAX_DRAWN_NODES: usize = 4 * MAX_NODES;

/// A function of constants is folded if it adds at most so many cells to those of its operands.
const MAX_FOLDED_CELLS: usize = 256;

/// A checked expression, with the statements that must run just before it.
#[derive(Debug)]
pub struct Operand {
    prelude: Block,
    expr: Expr,
    nodes: usize,
    /// A temporary that only `expr` reads, and that its own value can therefore go back into.
    scratch: Option<VarId>,
}

impl Operand {
    pub fn constant(value: impl Into<Value>, span: Span) -> Self {
        Expr::constant(value.into(), span).into()
    }

    pub fn error() -> Self {
        Expr { ty: Type::Error, ..Expr::constant(Value::Unset, Span::default()) }.into()
    }

    pub fn ty(&self) -> Type {
        self.expr.ty
    }

    pub fn is_error(&self) -> bool {
        self.ty() == Type::Error
    }

    pub fn expr(&self) -> &Expr {
        &self.expr
    }

    /// Adds the prelude to a block, and returns the expression for the statement that follows.
    pub fn emit(mut self, block: &mut Block) -> Expr {
        block.append(&mut self.prelude);
        self.expr
    }

    /// The same value, computed after some statements.
    pub fn after(mut self, mut statements: Block) -> Self {
        statements.append(&mut self.prelude);
        Self { prelude: statements, ..self }
    }
}

impl From<Expr> for Operand {
    fn from(expr: Expr) -> Self {
        Self { prelude: Block::new(), expr, nodes: 1, scratch: None }
    }
}

#[derive(Default)]
pub struct Builder {
    pub variables: Variables,
    /// Whether reading a variable cannot fail, and no expression can change one. Then a read may
    /// wait until its value is used, which an array that is about to be set must.
    pub reads_are_inert: bool,
    /// Whether a value must be known while compiling, and so may be as large as a literal.
    pub needs_constants: bool,
    /// Whether an editor is to show the constants, styles and all.
    pub previews: bool,
    /// The cells that functions have made for such values.
    folded_cells: usize,
}

impl Builder {
    pub fn read(&self, var: VarId, span: Span) -> Operand {
        Expr::read(var, self.variables[var].ty, span).into()
    }

    pub fn assign(&self, block: &mut Block, var: VarId, value: Operand) {
        let value = value.emit(block);
        block.push(Stmt::Assign(var, value));
    }

    pub fn perform(&mut self, block: &mut Block, op: Op, args: Vec<Operand>, span: Span) {
        let action = self.apply(op, args, Type::Unit, span).emit(block);
        block.push(Stmt::Eval(action));
    }

    pub fn apply(&mut self, op: Op, mut args: Vec<Operand>, ty: Type, span: Span) -> Operand {
        if args.iter().any(Operand::is_error) {
            return Operand::error();
        }
        if matches!(op, Op::And | Op::Or) {
            if args[0].expr.as_constant() == Some(&Value::Bool(op == Op::Or)) {
                return args.remove(0);
            }
            if !args[1].prelude.is_empty() {
                return self.short_circuit(op, args, span);
            }
        }
        let op = single_item(op, &mut args).unwrap_or(op);
        self.release_borrows(op, &mut args);
        let scratch = args.first().and_then(|first| first.scratch);
        let (prelude, mut exprs, nodes) = self.in_order(args);
        if let Some(value) = ty.has_literals().then(|| self.folded(op, &mut exprs)).flatten() {
            let written = if ty == Type::Canvas {
                as_drawn(op, exprs, &value, span)
            } else {
                as_written(op, exprs, span)
            };
            let written = written.map(Box::new);
            return Operand::from(Expr { written, ..Expr::constant(value, span) }).after(prelude);
        }
        let expr = Expr::apply(op, exprs, ty, span);
        let mut result = Operand { prelude, expr, nodes: nodes + 1, scratch };
        if result.nodes > MAX_NODES && ty != Type::Unit {
            self.spill(&mut result);
        }
        result
    }

    fn folded(&mut self, op: Op, args: &mut [Expr]) -> Option<Value> {
        // A call reads better than colour codes, and is quicker to paint.
        let styles = matches!(op, Op::Routine(routine, _) if matches!(routine.work, Work::Styles));
        if styles && !(self.needs_constants || self.previews) {
            return None;
        }
        if !matches!(op, Op::Routine(routine, _) if routine.rule.is_some()) {
            let is_kept = args.iter().any(|arg| arg.ty == Type::Canvas && arg.written.is_some());
            return if is_kept { fold(op, &mut args.to_vec()) } else { fold(op, args) };
        }
        let given: usize =
            args.iter().map(|arg| arg.as_constant().map(Value::cells)).sum::<Option<_>>()?;
        let spare = if self.needs_constants {
            Source::MAX_BYTES.saturating_sub(self.folded_cells)
        } else {
            0
        };
        let value = fold(op, &mut args.to_vec())
            .filter(|value| value.cells() <= spare.max(given + MAX_FOLDED_CELLS))?;
        self.folded_cells +=
            if self.needs_constants { value.cells().saturating_sub(given) } else { 0 };
        Some(value)
    }

    /// Repeats `before`, then leaves unless the condition holds, then `after`.
    pub fn repeat(&self, mut before: Block, condition: Operand, after: Block) -> Stmt {
        let exit = condition.emit(&mut before).negated();
        let span = exit.span;
        before.push(Stmt::If(exit, vec![Stmt::Break], vec![]));
        before.extend(after);
        Stmt::Loop(before, span)
    }

    pub fn iterate(
        &mut self,
        block: &mut Block,
        counter: Option<VarId>,
        (over, args): (Iteration, Vec<Operand>),
        body: Block,
    ) {
        let (prelude, args, _) = self.in_order(args);
        block.extend(prelude);
        block.push(Stmt::For { counter, over, args, body, runs: false, is_batched: false });
    }

    /// Computes an operand at the end of a block, and returns an expression that may be used again.
    pub fn share(&mut self, block: &mut Block, mut operand: Operand) -> Expr {
        if operand.expr.op().is_some() {
            self.spill(&mut operand);
        }
        let shared = operand.emit(block);
        // It may have no value, which must be found out in its turn.
        block.extend(shared.as_variable().map(|_| Stmt::Eval(shared.clone())));
        shared
    }

    /// Computes an operand now, into a temporary.
    pub fn spill(&mut self, operand: &mut Operand) {
        let (ty, span) = (operand.ty(), operand.expr.span);
        let scratch = operand.scratch.filter(|&var| self.variables[var].ty == ty);
        if scratch.is_some() && scratch == operand.expr.as_variable() {
            return;
        }
        let var = scratch.unwrap_or_else(|| {
            let var = self.variables.temporary(ty);
            operand.prelude.push(Stmt::declare(var));
            var
        });
        let value = std::mem::replace(&mut operand.expr, Expr::read(var, ty, span));
        operand.prelude.push(Stmt::Assign(var, value));
        (operand.nodes, operand.scratch) = (1, Some(var));
    }

    /// Joins the preludes. Whatever comes before a prelude must be computed before it too.
    fn in_order(&mut self, args: Vec<Operand>) -> (Block, Vec<Expr>, usize) {
        let last_prelude = args.iter().rposition(|arg| !arg.prelude.is_empty()).unwrap_or(0);
        let (mut prelude, mut exprs, mut nodes) = (Block::new(), Vec::with_capacity(args.len()), 0);
        for (index, mut arg) in args.into_iter().enumerate() {
            let settled = arg.expr.as_constant().is_some()
                || (self.reads_are_inert && arg.expr.as_variable().is_some());
            if index < last_prelude && !settled {
                self.spill(&mut arg);
            }
            nodes += arg.nodes;
            if prelude.is_empty() {
                prelude = std::mem::take(&mut arg.prelude);
            }
            exprs.push(arg.emit(&mut prelude));
        }
        (prelude, exprs, nodes)
    }

    /// Rust cannot lend the console or a global to an argument while the call already holds it.
    fn release_borrows(&mut self, op: Op, args: &mut [Operand]) {
        let count = args.len();
        let mut held = matches!(op, Op::Routine(routine, _) if routine.uses_console());
        for (index, arg) in args.iter_mut().enumerate() {
            if held && arg.expr.acts() {
                self.spill(arg);
            }
            let borrows = match op {
                Op::Routine(routine, _) => routine.pass(index, count) != Pass::Own,
                _ => matches!(op, Op::Compare(_)),
            };
            held |=
                borrows && !arg.ty().is_copy() && matches!(arg.expr.kind, ExprKind::Read { .. });
        }
    }

    /// `and` or `or` whose right side has statements, which may only run if it is needed.
    fn short_circuit(&mut self, op: Op, mut args: Vec<Operand>, span: Span) -> Operand {
        let (right, mut left) = (args.remove(1), args.remove(0));
        self.spill(&mut left);
        let var = left.scratch.expect("just spilled");
        let mut then = Block::new();
        self.assign(&mut then, var, right);
        let so_far = Expr::read(var, Type::Bool, span);
        let undecided = if op == Op::And { so_far } else { so_far.negated() };
        left.prelude.push(Stmt::If(undecided, then, vec![]));
        left
    }
}

/// The expression for a folded canvas that is far larger than its source, as a default may be.
fn as_drawn(op: Op, args: Vec<Expr>, value: &Value, span: Span) -> Option<Expr> {
    let given: usize = args.iter().filter_map(Expr::as_constant).map(Value::cells).sum();
    let op = match op {
        _ if value.cells() <= MAX_FOLDED_CELLS => return None,
        Op::Routine(routine, _) if value.cells() > given + MAX_FOLDED_CELLS => {
            Op::Routine(routine, Proof::Native)
        }
        _ if !args.iter().any(|arg| arg.ty == Type::Canvas && arg.written.is_some()) => {
            return None;
        }
        Op::Routine(routine, _) => Op::Routine(routine, Proof::Native),
        Op::Canvas(op, _) => Op::Canvas(op, Proof::Native),
        _ => return None,
    };
    let unfolded = |arg: Expr| match arg.written {
        Some(written) if arg.ty == Type::Canvas => *written,
        _ => arg,
    };
    let (drawn, mut nodes) =
        (Expr::apply(op, args.into_iter().map(unfolded).collect(), Type::Canvas, span), 0);
    drawn.walk(&mut |_| nodes += 1);
    (nodes <= MAX_DRAWN_NODES).then_some(drawn)
}

/// A colour, or constant arithmetic that Rust can have as the program does, and that no lint objects to.
fn as_written(op: Op, args: Vec<Expr>, span: Span) -> Option<Expr> {
    const MAX_OPERATORS: usize = 8;
    fn operators(expr: &Expr) -> usize {
        expr.written
            .as_ref()
            .map_or(0, |written| 1 + written.args().iter().map(operators).sum::<usize>())
    }
    if matches!(op, Op::Routine(routine, _) if *routine == RGB || matches!(routine.spelling, Spelling::Constant(_)))
    {
        return Some(Expr::apply(op, args, Type::Int, span));
    }
    let (Op::Int(op, _), [a, b]) = (op, &args[..]) else { return None };
    let (left, right) = (a.as_int()?, b.as_int()?);
    let is_plain = match op {
        IntOp::Add => left != 0 && right != 0,
        IntOp::Sub => left != 0 && right != 0 && left != right,
        IntOp::Mul => left.unsigned_abs() > 1 && right.unsigned_abs() > 1,
        _ => left > right && right > 1,
    };
    (is_plain && operators(a) + operators(b) < MAX_OPERATORS)
        .then(|| Expr::apply(Op::Int(op, Proof::Native), args, Type::Int, span))
}

/// `s.with(x)` instead of a union with a set of one.
fn single_item(op: Op, args: &mut [Operand]) -> Option<Op> {
    let (Op::Routine(routine, _), [_, list]) = (op, args) else { return None };
    let ExprKind::Apply(Op::Routine(maker, _), items) = &mut list.expr.kind else { return None };
    let twin = routine.single_item.filter(|_| maker.params == [Pass::Item] && items.len() == 1)?;
    list.expr = items.remove(0);
    Some(Op::routine(twin))
}
