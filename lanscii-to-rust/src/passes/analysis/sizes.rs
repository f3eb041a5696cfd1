//! Follows the sizes of canvases, to find the joins that are sure to fail.

use lanscii_runtime::ErrorKind;

use super::flow::{self, Analysis, Site};
use crate::diagnostic::Diagnostic;
use crate::ir::{CanvasOp, Expr, ExprKind, Op, Program, Value, VarId, VarMap, Variables};

pub fn run(program: &mut Program) -> Vec<Diagnostic> {
    flow::run(program, &mut Sizes)
}

struct Sizes;

impl Analysis for Sizes {
    type State = VarMap<Known>;
    type Fact = Known;

    fn start(&mut self, variables: &Variables) -> Self::State {
        VarMap::new(variables.len(), Known::Anything)
    }

    fn merge(&mut self, state: &mut Self::State, other: &Self::State) {
        state.merge(other, |a, b| a.or(*b));
    }

    fn either(&mut self, a: Known, b: Known) -> Known {
        a.or(b)
    }

    fn declare(&mut self, state: &mut Self::State, var: VarId) {
        state.set(var, Known::Unset);
    }

    fn assign(&mut self, state: &mut Self::State, var: VarId, known: Known, _: &Site<'_>) {
        state.set(var, known);
    }

    fn forget(&mut self, state: &mut Self::State, var: VarId) {
        state.set(var, Known::Anything);
    }

    fn node(
        &mut self,
        state: &mut Self::State,
        node: &mut Expr,
        args: &[Known],
        site: &mut Site<'_>,
    ) -> Known {
        match node.kind {
            ExprKind::Constant(ref value) => Known::of(value),
            ExprKind::Read { var, .. } if state.get(var) != Known::Unset => state.get(var),
            ExprKind::Apply(Op::Canvas(op, _), _) => {
                Known::apply(op, args).unwrap_or_else(|Clash(a, b)| {
                    let edges = if op == CanvasOp::Beside { "heights" } else { "widths" };
                    let message =
                        format!("these canvases cannot be joined: their {edges} are {a} and {b}");
                    site.warn(ErrorKind::CanvasMismatch, node.span, message);
                    Known::Anything
                })
            }
            _ => Known::Anything,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Known {
    /// There is no value yet.
    Unset,
    Anything,
    EmptyCanvas,
    /// A canvas that is not empty.
    Canvas {
        width: Option<usize>,
        height: Option<usize>,
    },
}

/// Two edges that are joined, but differ in length.
pub struct Clash(pub usize, pub usize);

impl Known {
    pub fn of(value: &Value) -> Self {
        match value {
            Value::Canvas(canvas) if canvas.is_empty() => Self::EmptyCanvas,
            Value::Canvas(canvas) => {
                Self::Canvas { width: Some(canvas.width()), height: Some(canvas.height()) }
            }
            _ => Self::Anything,
        }
    }

    /// What holds of a value that may be either.
    pub fn or(self, other: Self) -> Self {
        let shared = |a, b| if a == b { a } else { None };
        match (self, other) {
            (Self::Unset, known) | (known, Self::Unset) => known,
            (Self::Canvas { width: a, height: b }, Self::Canvas { width: c, height: d }) => {
                Self::Canvas { width: shared(a, c), height: shared(b, d) }
            }
            _ if self == other => self,
            _ => Self::Anything,
        }
    }

    pub fn apply(op: CanvasOp, args: &[Self]) -> Result<Self, Clash> {
        match op {
            CanvasOp::Beside => args[0].beside(args[1]),
            CanvasOp::Above => {
                args[0].transposed().beside(args[1].transposed()).map(Self::transposed)
            }
            CanvasOp::Transpose | CanvasOp::TurnGrid => Ok(args[0].transposed()),
            CanvasOp::TurnCells => Ok(args[0]),
        }
    }

    fn transposed(self) -> Self {
        match self {
            Self::Canvas { width, height } => Self::Canvas { width: height, height: width },
            other => other,
        }
    }

    fn beside(self, right: Self) -> Result<Self, Clash> {
        Ok(match (self, right) {
            (Self::EmptyCanvas, known) | (known, Self::EmptyCanvas) => known,
            (Self::Canvas { height: Some(a), .. }, Self::Canvas { height: Some(b), .. })
                if a != b =>
            {
                return Err(Clash(a, b));
            }
            (Self::Canvas { width: a, height: b }, Self::Canvas { width: c, height: d }) => {
                Self::Canvas {
                    width: a.zip(c).and_then(|(a, c)| a.checked_add(c)),
                    height: b.or(d),
                }
            }
            (Self::Canvas { height, .. }, _) | (_, Self::Canvas { height, .. }) => {
                Self::Canvas { width: None, height }
            }
            _ => Self::Anything,
        })
    }
}
