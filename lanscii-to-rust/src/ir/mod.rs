//! The typed, structured program that every front end produces.
//!
//! Names are resolved and spans kept. Operations are named for what they do, so nothing that
//! reads the IR knows which language it came from. Expression trees are small, whatever the
//! source: the front end cuts long ones into statements, so every pass may recurse freely.

mod arguments;
mod calls;
mod op;
mod routine;
mod value;
mod var_map;
mod visit;

pub use arguments::{Arguments, Input, Slot, WELL_TYPED};
pub use calls::{Summaries, Summary};
pub use op::{CanvasOp, Comparison, IntOp, Op, Proof};
pub use routine::{Pass, Routine, Rule, Run, Spelling, Work};
#[cfg(feature = "dibujar")]
pub use value::AnyArray;
pub use value::{MAX_TILE_CELLS, Type, Typed, Value};
pub use var_map::VarMap;
pub use visit::{catches, depth, nodes, walk, walk_mut};

use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VarId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FunctionId(pub u32);

impl FunctionId {
    /// Where a program starts. Its parameters are values from the host.
    pub const MAIN: Self = Self(0);
}

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub variables: Variables,
    pub functions: Vec<Function>,
    /// Those of main's parameters that have a value, a constant, unless they are given another.
    pub defaults: Vec<(VarId, Expr)>,
    pub comments: Vec<Comment>,
    /// Whether it is known to end within moments.
    pub is_brief: bool,
}

impl Program {
    /// Turns each input that has a default into a variable with that value.
    pub fn fix_inputs(&mut self) {
        let (main, mut start) = (&mut self.functions[0], Block::new());
        for (var, value) in self.defaults.drain(..) {
            self.variables[var].storage = Storage::Local;
            start.extend([
                Stmt::declare(var),
                Stmt::Assign(var, Expr { span: Span::default(), ..value }),
            ]);
        }
        main.params.retain(|&param| self.variables[param].storage == Storage::Input);
        main.body.splice(..0, start);
    }
}

#[derive(Clone, Debug)]
pub struct Comment {
    /// The offset of the code that it is about, or `None` if that is the whole program.
    pub before: Option<u32>,
    pub text: String,
}

#[derive(Clone, Debug, Default)]
pub struct Variables(pub Vec<Variable>);

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub storage: Storage,
    /// Whether some read might come before any assignment, so that reads must check.
    pub optional: bool,
    /// Whether the compiler made it up, so that no message may name it.
    pub is_temporary: bool,
    /// Of an input, where it is declared.
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Local,
    /// Shared by several functions.
    Global,
    /// Lent by the host: read-only, and never moved.
    Input,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub name: String,
    pub params: Vec<VarId>,
    pub result: Type,
    pub body: Block,
    pub never_inline: bool,
    /// Of its name, if it is one of the program's own.
    pub span: Span,
}

pub type Block = Vec<Stmt>;

#[derive(Clone, Debug, PartialEq)]
pub enum Stmt {
    /// The variable starts to exist, without a value.
    Declare {
        var: VarId,
        /// Whether the control flow alone allows a read before any assignment.
        live: bool,
    },
    Assign(VarId, Expr),
    Eval(Expr),
    If(Expr, Block, Block),
    /// The span is that of its condition, which may be folded away.
    Loop(Block, Span),
    For {
        counter: Option<VarId>,
        over: Iteration,
        args: Vec<Expr>,
        body: Block,
        /// Whether it is known to make at least one turn.
        runs: bool,
        /// Whether its turns only work out tiles and then add them, and so may be made many at a time.
        is_batched: bool,
    },
    /// Leaves the innermost `Loop` or `For`.
    Break,
    Return(Option<Expr>),
    /// Runs the second block if the first fails.
    Try(Block, Block),
}

/// What a `For` counts over. Its arguments are evaluated once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Iteration {
    /// From the first argument to the second, both included.
    Range,
    /// From the first to the second by a constant step. Only the rewrites for Rust bring it in.
    Steps {
        step: i32,
        inclusive: bool,
    },
    /// The elements of a set.
    Ascending,
    Descending,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    /// Where a failure is reported: the operator or the variable.
    pub span: Span,
    /// For a folded integer or a large folded canvas, what the program has in its place.
    pub written: Option<Box<Expr>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind {
    Constant(Value),
    Read {
        var: VarId,
        /// Whether the value is never needed again, and so may be moved.
        last: bool,
    },
    /// Arguments are evaluated from left to right.
    Apply(Op, Vec<Expr>),
}

impl Function {
    pub fn new(name: &str, result: Type) -> Self {
        Self {
            name: name.to_owned(),
            params: Vec::new(),
            result,
            body: Block::new(),
            never_inline: false,
            span: Span::default(),
        }
    }

    pub fn with_body(&self, body: Block) -> Self {
        Self { name: self.name.clone(), params: self.params.clone(), body, ..*self }
    }
}

impl Stmt {
    pub fn declare(var: VarId) -> Self {
        Self::Declare { var, live: false }
    }
}

impl Expr {
    pub fn constant(value: Value, span: Span) -> Self {
        Self { ty: value.ty(), kind: ExprKind::Constant(value), span, written: None }
    }

    pub fn read(var: VarId, ty: Type, span: Span) -> Self {
        Self { kind: ExprKind::Read { var, last: false }, ty, span, written: None }
    }

    pub fn apply(op: Op, args: Vec<Self>, ty: Type, span: Span) -> Self {
        Self { kind: ExprKind::Apply(op, args), ty, span, written: None }
    }

    /// The opposite condition, as a person would write it.
    pub fn negated(self) -> Self {
        let span = self.span;
        match self.kind {
            ExprKind::Constant(Value::Bool(truth)) => Self::constant(Value::Bool(!truth), span),
            ExprKind::Apply(Op::Not, mut args) => args.remove(0),
            ExprKind::Apply(Op::Compare(comparison), args) => {
                Self::apply(Op::Compare(comparison.negated()), args, Type::Bool, span)
            }
            _ => Self::apply(Op::Not, vec![self], Type::Bool, span),
        }
    }

    pub fn as_constant(&self) -> Option<&Value> {
        match &self.kind {
            ExprKind::Constant(value) => Some(value),
            _ => None,
        }
    }

    pub fn as_int(&self) -> Option<i32> {
        self.as_constant().and_then(i32::peek).copied()
    }

    pub fn as_text(&self) -> Option<&str> {
        self.as_constant()?.as_text()
    }

    pub fn as_bool(&self) -> Option<bool> {
        self.as_constant().and_then(bool::peek).copied()
    }

    pub fn as_variable(&self) -> Option<VarId> {
        match self.kind {
            ExprKind::Read { var, .. } => Some(var),
            _ => None,
        }
    }

    pub fn op(&self) -> Option<Op> {
        match self.kind {
            ExprKind::Apply(op, _) => Some(op),
            _ => None,
        }
    }

    pub fn routine(&self) -> Option<&'static Routine> {
        if let Op::Routine(routine, _) = self.op()? { Some(routine) } else { None }
    }

    /// Computes it at the end of a block, and becomes a read of the result.
    pub fn hoist(&mut self, block: &mut Block, variables: &mut Variables) {
        let var = variables.temporary(self.ty);
        let value = std::mem::replace(self, Self::read(var, self.ty, self.span));
        block.extend([Stmt::declare(var), Stmt::Assign(var, value)]);
    }

    /// Takes the expression, leaving a harmless one.
    pub fn take(&mut self) -> Self {
        std::mem::replace(self, Self::constant(Value::Unset, self.span))
    }
}

impl Variables {
    pub fn add(&mut self, name: impl Into<String>, ty: Type) -> VarId {
        self.0.push(Variable {
            name: name.into(),
            ty,
            storage: Storage::Local,
            optional: false,
            is_temporary: false,
            span: Span::default(),
        });
        VarId(self.0.len() as u32 - 1)
    }

    /// A variable for an intermediate result.
    pub fn temporary(&mut self, ty: Type) -> VarId {
        let var = self.add(ty.temporary_name(), ty);
        self[var].is_temporary = true;
        var
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }
}

impl std::ops::Index<VarId> for Variables {
    type Output = Variable;

    fn index(&self, var: VarId) -> &Variable {
        &self.0[var.0 as usize]
    }
}

impl std::ops::IndexMut<VarId> for Variables {
    fn index_mut(&mut self, var: VarId) -> &mut Variable {
        &mut self.0[var.0 as usize]
    }
}
