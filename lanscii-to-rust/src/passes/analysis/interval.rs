//! Arithmetic on ranges of integers.

use crate::ir::{Comparison, IntOp, Proof};

/// The integers from `low` to `high`. It is wider than `i32`, so that overflow shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: i64,
    pub high: i64,
}

impl Interval {
    pub const ANY: Self = Self::new(i32::MIN as i64, i32::MAX as i64);

    pub const fn new(low: i64, high: i64) -> Self {
        Self { low, high }
    }

    pub fn exactly(value: i32) -> Self {
        Self::new(value.into(), value.into())
    }

    pub fn only_value(self) -> Option<i32> {
        (self.low == self.high).then_some(self.low as i32)
    }

    pub fn contains(self, value: i64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    pub fn hull(self, other: Self) -> Self {
        Self::new(self.low.min(other.low), self.high.max(other.high))
    }

    pub fn intersection(self, other: Self) -> Option<Self> {
        Some(Self::new(self.low.max(other.low), self.high.min(other.high)))
            .filter(|i| i.low <= i.high)
    }

    /// The values for which `value COMPARISON other` can hold.
    pub fn satisfying(self, comparison: Comparison, other: Self) -> Option<Self> {
        let Self { low, high } = self;
        self.intersection(match comparison {
            Comparison::Equal => other,
            Comparison::NotEqual if other == Self::new(low, low) => Self::new(low + 1, high),
            Comparison::NotEqual if other == Self::new(high, high) => Self::new(low, high - 1),
            Comparison::NotEqual => self,
            Comparison::Less => Self::new(low, other.high - 1),
            Comparison::LessOrEqual => Self::new(low, other.high),
            Comparison::Greater => Self::new(other.low + 1, high),
            Comparison::GreaterOrEqual => Self::new(other.low, high),
        })
    }

    pub fn squared(self) -> Self {
        let least = if self.contains(0) { 0 } else { self.low.abs().min(self.high.abs()) };
        Self::new(least.pow(2), self.magnitude().pow(2))
    }

    /// The integers whose squares are no greater than these.
    pub fn roots(self) -> Self {
        let root = self.high.max(0).isqrt();
        Self::new(-root, root)
    }

    /// Every exact result of the operation, leaving out division by zero.
    pub fn apply(op: IntOp, a: Self, b: Self) -> Self {
        let corners = |op: fn(i64, i64) -> i64| {
            let results =
                [op(a.low, b.low), op(a.low, b.high), op(a.high, b.low), op(a.high, b.high)];
            results
                .map(|result| Self::new(result, result))
                .into_iter()
                .fold(Self::new(i64::MAX, i64::MIN), Self::hull)
        };
        let largest_remainder = (b.magnitude() - 1).max(0);
        match op {
            IntOp::Add => corners(|a, b| a + b),
            IntOp::Sub => corners(|a, b| a - b),
            IntOp::Mul => corners(|a, b| a * b),
            IntOp::Neg => corners(|a, _| -a),
            IntOp::Div if !b.contains(0) => corners(|a, b| a / b),
            IntOp::FloorDiv if b.low > 0 => corners(i64::div_euclid),
            IntOp::Div | IntOp::FloorDiv if a.low >= 0 && b.low >= 0 => Self::new(0, a.high),
            IntOp::Div | IntOp::FloorDiv => Self::new(-a.magnitude(), a.magnitude()),
            IntOp::Rem => {
                Self::new(a.low.clamp(-largest_remainder, 0), a.high.clamp(0, largest_remainder))
            }
            IntOp::FloorRem => Self::new((b.low + 1).min(0), (b.high - 1).max(0)),
        }
    }

    /// What can be shown about an operation, given all its exact results.
    pub fn prove(op: IntOp, a: Self, b: Self, results: Self) -> Proof {
        match op {
            _ if Self::ANY.hull(results) != Self::ANY => Proof::None,
            IntOp::Add | IntOp::Sub | IntOp::Mul | IntOp::Neg => Proof::Native,
            _ if b.contains(0) || (b.contains(-1) && a.contains(i32::MIN.into())) => Proof::None,
            _ if a.low >= 0 && b.low > 0 => Proof::Unsigned,
            IntOp::Div | IntOp::Rem => Proof::Native,
            IntOp::FloorDiv | IntOp::FloorRem if b.low < 0 => Proof::None,
            IntOp::FloorDiv | IntOp::FloorRem => Proof::PositiveDivisor,
        }
    }

    fn magnitude(self) -> i64 {
        self.low.abs().max(self.high.abs())
    }
}

#[cfg(test)]
mod tests {
    use lanscii_runtime::support::{unsigned_div, unsigned_rem};

    use super::*;
    use crate::interpreter::fold;
    use crate::ir::{Expr, Op, Value};

    const POINTS: [i32; 10] = [i32::MIN, -46341, -7, -2, -1, 0, 1, 3, 46341, i32::MAX];

    /// Every interval between two points, with each point inside it.
    fn samples() -> Vec<(Interval, i32)> {
        let pairs = POINTS
            .into_iter()
            .flat_map(|low| POINTS.map(|high| Interval::new(low.into(), high.into())));
        pairs
            .flat_map(|i| POINTS.map(|point| (i, point)))
            .filter(|(i, p)| i.contains((*p).into()))
            .collect()
    }

    #[test]
    fn results_and_proofs_hold_for_the_real_operations() {
        use IntOp::*;
        let samples = samples();
        for op in [Add, Sub, Mul, Neg, Div, Rem, FloorDiv, FloorRem] {
            for (&(a, x), &(b, y)) in
                samples.iter().flat_map(|a| samples.iter().map(move |b| (a, b)))
            {
                let mut args = [x, y].map(|value| Expr::constant(value.into(), Default::default()));
                let real = fold(Op::checked(op), &mut args);
                let results = Interval::apply(op, a, b);
                if let Some(Value::Int(real)) = real {
                    assert!(results.contains(real.into()), "{op:?} {x} {y} in {a:?} {b:?}");
                }
                let unchecked = match (Interval::prove(op, a, b, results), op) {
                    (Proof::None | Proof::Edges, _) => continue,
                    (_, Add) => x + y,
                    (_, Sub) => x - y,
                    (_, Mul) => x * y,
                    (_, Neg) => -x,
                    (Proof::Unsigned, Div | FloorDiv) => unsigned_div(x, y),
                    (Proof::Unsigned, Rem | FloorRem) => unsigned_rem(x, y),
                    (Proof::Native, Div | FloorDiv) => x / y,
                    (Proof::Native, Rem | FloorRem) => x % y,
                    (Proof::PositiveDivisor, Div | FloorDiv) => x.div_euclid(y),
                    (Proof::PositiveDivisor, Rem | FloorRem) => x.rem_euclid(y),
                };
                assert_eq!(real, Some(Value::Int(unchecked)), "{op:?} {x} {y} in {a:?} {b:?}");
            }
        }
    }
}
