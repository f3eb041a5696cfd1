//! The syntax tree. Names are spans of the source.

use crate::front::shared::builder::Builder;
use crate::front::shared::tree::{Atom, Expr, Step};
use crate::ir::Type;
use crate::source::Span;

pub type Body = Vec<Statement>;

pub enum Statement {
    Assign {
        name: Span,
        value: Expr,
    },
    /// A call, for its effect.
    Eval(Expr),
    Return {
        keyword: Span,
        value: Option<Expr>,
    },
    If {
        arms: Vec<(Expr, Body)>,
        otherwise: Body,
    },
    /// Repeats `before`, then leaves unless the condition holds, then `after`.
    Loop {
        before: Body,
        condition: Option<Expr>,
        after: Body,
    },
    Repeat {
        count: Expr,
        body: Body,
    },
    Break(Span),
    Try(Body, Body),
    Scope(Body),
    Function(Function),
    Write {
        keyword: Span,
        value: Expr,
    },
    Declare {
        ty: TypeName,
        names: Vec<(Span, Start)>,
    },
    SetCell {
        name: Span,
        indices: Vec<Expr>,
        value: Expr,
    },
    /// `++` or `--`.
    Change {
        name: Span,
        step: Step,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct TypeName {
    pub ty: Type,
    pub span: Span,
}

/// What a declared variable starts as.
pub enum Start {
    Zero,
    Value(Expr),
    Array(Vec<Expr>),
}

pub struct Function {
    pub name: Span,
    pub params: Vec<(Option<TypeName>, Span)>,
    pub result: Option<TypeName>,
    pub body: Body,
    /// Its `fin`.
    pub end: Span,
}

impl Statement {
    /// Whether this statement, or any inside it, passes a test.
    pub fn any(&self, test: &impl Fn(&Self) -> bool) -> bool {
        let inside = |body: &Body| body.iter().any(|statement| statement.any(test));
        test(self)
            || match self {
                Self::If { arms, otherwise } => {
                    arms.iter().any(|(_, then)| inside(then)) || inside(otherwise)
                }
                Self::Loop { before: first, after: second, .. } | Self::Try(first, second) => {
                    inside(first) || inside(second)
                }
                Self::Repeat { body, .. } | Self::Scope(body) => inside(body),
                _ => false,
            }
    }
}

/// Whether it is plain, to rustc too, that the end of a body is never reached.
pub fn never_ends(body: &Body) -> bool {
    body.iter().any(|statement| match statement {
        Statement::Return { .. } => true,
        Statement::If { arms, otherwise } => {
            arms.len() <= Builder::MAX_ARMS
                && arms.iter().all(|(_, then)| never_ends(then))
                && never_ends(otherwise)
        }
        Statement::Loop { condition, .. } => {
            let always = |condition: &Expr| {
                matches!(condition.atom, Atom::Bool(true)) && condition.steps.is_empty()
            };
            condition.as_ref().is_none_or(always)
                && !statement.any(&|inner| matches!(inner, Statement::Break(_)))
        }
        Statement::Try(body, handler) => never_ends(body) && never_ends(handler),
        Statement::Scope(body) => never_ends(body),
        _ => false,
    })
}
