//! The operations that passes understand. Any other is a [`Routine`].

use lanscii_runtime::support::Side;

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
    /// As `Select`, but both values are evaluated, so that no branch need be foreseen.
    Blend,
    Canvas(CanvasOp, Proof),
    /// Adds its second argument to its first, a variable, in place.
    Grow(Side, Proof),
    /// As a counted loop of `Grow`: the variable, the two bounds, and the pictures for each turn,
    /// which are evaluated once.
    Repeat {
        side: Side,
        inclusive: bool,
        proof: Proof,
    },
    /// Its argument. A `Grow` or a `Repeat` that fails to add that does so at this node's place.
    Placed,
    /// Gives its first argument, a canvas variable, the second's value in the memory that it has.
    Reset,
    Routine(&'static Routine, Proof),
    Call(FunctionId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

/// What analysis has shown about an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proof {
    None,
    /// The edges of a join agree, or a border is 3 by 3, so that it can only be too large.
    Edges,
    /// It cannot fail. On integers, Rust's own operator gives its result.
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

impl Proof {
    pub fn can_fail(self) -> bool {
        matches!(self, Self::None | Self::Edges)
    }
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

    /// For a join, the side of the other operand that its first or second one goes on.
    pub fn side(self, operand: usize) -> Side {
        let sides = if self == Self::Beside {
            [Side::Left, Side::Right]
        } else {
            [Side::Top, Side::Bottom]
        };
        sides[operand]
    }
}

impl Op {
    pub const fn checked(op: IntOp) -> Self {
        Self::Int(op, Proof::None)
    }

    pub const fn canvas(op: CanvasOp) -> Self {
        Self::Canvas(op, Proof::None)
    }

    pub const fn routine(routine: &'static Routine) -> Self {
        Self::Routine(routine, Proof::None)
    }

    /// Whether it changes its first argument, which is then a variable.
    pub fn mutates(self) -> bool {
        matches!(self, Self::Grow(..) | Self::Repeat { .. } | Self::Reset)
            || matches!(self, Self::Routine(routine, _) if routine.mutates())
    }
}
