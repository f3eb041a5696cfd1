//! The operations that passes understand. Any other is a [`Routine`].

use super::{FunctionId, Routine};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    Int(IntOp, Proof),
    /// On two values of one type.
    Compare(Comparison),
    Not,
    /// Evaluates its second argument only if needed, as `Or` does.
    And,
    Or,
    /// A condition, then the two values to choose from. Only the chosen one is evaluated.
    Select,
    Canvas(CanvasOp),
    Routine(&'static Routine),
    Call(FunctionId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IntOp {
    Add,
    Sub,
    Mul,
    Neg,
    /// Rounds toward zero.
    Div,
    Rem,
    FloorDiv,
    FloorRem,
}

/// What range analysis has shown about an integer operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proof {
    None,
    /// It cannot fail, and Rust's own operator gives its result.
    Native,
    /// It cannot fail, and its divisor is positive, so that rounding down is Euclidean.
    PositiveDivisor,
    /// As `PositiveDivisor`, and its dividend is not negative, so that signs play no part.
    Unsigned,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CanvasOp {
    Beside,
    Above,
    Transpose,
    TurnCells,
    TurnGrid,
}

impl Comparison {
    pub fn negated(self) -> Self {
        match self {
            Self::Equal => Self::NotEqual,
            Self::NotEqual => Self::Equal,
            Self::Less => Self::GreaterOrEqual,
            Self::LessOrEqual => Self::Greater,
            Self::Greater => Self::LessOrEqual,
            Self::GreaterOrEqual => Self::Less,
        }
    }

    /// The comparison that holds with the operands swapped.
    pub fn mirrored(self) -> Self {
        match self {
            Self::Equal | Self::NotEqual => self,
            Self::Less => Self::Greater,
            Self::LessOrEqual => Self::GreaterOrEqual,
            Self::Greater => Self::Less,
            Self::GreaterOrEqual => Self::LessOrEqual,
        }
    }

    pub fn is_order(self) -> bool {
        !matches!(self, Self::Equal | Self::NotEqual)
    }
}

impl CanvasOp {
    pub fn is_join(self) -> bool {
        matches!(self, Self::Beside | Self::Above)
    }
}

impl Op {
    pub const fn checked(op: IntOp) -> Self {
        Self::Int(op, Proof::None)
    }
}
