//! What can be known about a value without running the program.

use super::interval::Interval;
use crate::ir::{CanvasOp, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Known {
    /// There is no value yet.
    Unset,
    Anything,
    Int(Interval),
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
            Value::Int(value) => Self::Int(Interval::exactly(*value)),
            Value::Canvas(canvas) if canvas.is_empty() => Self::EmptyCanvas,
            Value::Canvas(canvas) => {
                Self::Canvas { width: Some(canvas.width()), height: Some(canvas.height()) }
            }
            _ => Self::Anything,
        }
    }

    pub fn interval(self) -> Interval {
        if let Self::Int(interval) = self { interval } else { Interval::ANY }
    }

    /// What holds of a value that may be either.
    pub fn or(self, other: Self) -> Self {
        let shared = |a, b| if a == b { a } else { None };
        match (self, other) {
            (Self::Unset, known) | (known, Self::Unset) => known,
            (Self::Int(a), Self::Int(b)) => Self::Int(a.hull(b)),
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
