//! Ranges whose ends may be infinite. A term of a formula can be far larger than its value.

use crate::passes::analysis::interval::Interval;

/// As the high end of a range, and negated as the low end, it stands for no end at all.
pub const INFINITE: i64 = 1 << 62;

/// Rounds outward.
pub fn enclosing(low: i128, high: i128) -> Interval {
    let infinite = i128::from(INFINITE);
    let (low, high) = (low.clamp(-infinite, infinite - 1), high.clamp(1 - infinite, infinite));
    Interval::new(low as i64, high as i64)
}

pub fn sum(a: Interval, b: Interval) -> Interval {
    let add = |a: i64, b: i64, none: i64| {
        if a == none || b == none { none.into() } else { i128::from(a) + i128::from(b) }
    };
    enclosing(add(a.low, b.low, -INFINITE), add(a.high, b.high, INFINITE))
}

pub fn product(a: Interval, b: Interval) -> Interval {
    let times = |a: i64, b: i64| i128::from(a) * i128::from(b);
    let (p, q) = (times(a.low, b.low), times(a.low, b.high));
    let (r, s) = (times(a.high, b.low), times(a.high, b.high));
    enclosing(p.min(q).min(r).min(s), p.max(q).max(r).max(s))
}

/// Of the quotient and the remainder, which round down and are 0 for a divisor of 0.
pub fn division(a: Interval, b: Interval) -> [Interval; 2] {
    let divided = |end: i64, by: i64| if end.abs() == INFINITE { end } else { end.div_euclid(by) };
    let quotient = match (a.low, b.low) {
        (_, 1..) => Interval::new(
            divided(a.low, b.low).min(divided(a.low, b.high)),
            divided(a.high, b.low).max(divided(a.high, b.high)),
        ),
        (0.., 0) => Interval::new(0, a.high),
        _ => Interval::new(-a.high.max(-a.low), a.high.max(-a.low)),
    };
    let inside = |end: i64| if end.abs() == INFINITE { end } else { end - end.signum() };
    let remainder = match (a.low, b.low) {
        (_, 1..) if b.low == b.high && quotient.low == quotient.high => {
            Interval::new(a.low.rem_euclid(b.low), a.high.rem_euclid(b.low))
        }
        (0.., 0..) => Interval::new(0, a.high.min(inside(b.high))),
        _ => Interval::new(inside(b.low).min(0), inside(b.high).max(0)),
    };
    [quotient, remainder]
}
