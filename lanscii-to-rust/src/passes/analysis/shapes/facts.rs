//! What the solver is told about each symbol, and about what is not linear.

use super::symbols::{Entry, Meaning};
use crate::passes::analysis::formula::{Formula, all, any, at_least, at_most, equal, ordered};
use crate::passes::analysis::linear::{Linear, Symbol};

/// The ends of its range are left out if they are `far` from zero, or further.
pub fn of(symbol: Symbol, entry: &Entry, far: i64) -> Formula {
    let (own, range) = (&Linear::from(symbol), entry.range);
    let is_one_of = |a, b| any(&[equal(own, a), equal(own, b)]);
    let mut facts = match &entry.meaning {
        Meaning::Least(a, b) => vec![ordered(own, a), ordered(own, b), is_one_of(a, b)],
        Meaning::Greatest(a, b) => vec![ordered(a, own), ordered(b, own), is_one_of(a, b)],
        &Meaning::Either(path, ref a, ref b) => {
            let case =
                |taken: i128, value| all(&[equal(&path.into(), &taken.into()), equal(own, value)]);
            vec![any(&[case(1, a), case(0, b)])]
        }
        Meaning::IfBothPositive(value, other) => vec![any(&[
            all(&[at_least(own, 1), equal(own, value), at_least(other, 1)]),
            all(&[at_most(own, 0), any(&[at_most(value, 0), at_most(other, 0)])]),
        ])],
        _ => Vec::new(),
    };
    facts.extend((range.low.abs() < far).then(|| at_least(own, range.low.into())));
    facts.extend((range.high.abs() < far).then(|| at_most(own, range.high.into())));
    facts.extend_from_slice(&entry.lemmas);
    all(&facts)
}

/// A canvas has both a width and a height, or neither.
pub fn of_canvas([width, height]: &[Linear; 2]) -> Formula {
    any(&[
        all(&[at_least(width, 1), at_least(height, 1)]),
        all(&[at_most(width, 0), at_most(height, 0)]),
    ])
}

pub fn of_signs(product: &Linear, [x, y]: [&Linear; 2]) -> Formula {
    let signed = |m: i128, n: i128| {
        let (x, y) = (x * m, y * n);
        all(&[at_least(&x, 1), at_least(&y, 1), ordered(&(&x + &y + -1), &(product * (m * n)))])
    };
    let zero =
        |factor: &Linear| all(&[Formula::Zero(factor.clone()), Formula::Zero(product.clone())]);
    any(&[signed(1, 1), zero(x), zero(y), signed(1, -1), signed(-1, 1), signed(-1, -1)])
}

/// What follows if the first factor lies between two ends.
pub fn of_bounded_factor(
    product: &Linear,
    [x, y]: [&Linear; 2],
    [low, high]: [i128; 2],
) -> Formula {
    let between = |least: i128, most: i128| {
        all(&[ordered(&(y * least), product), ordered(product, &(y * most))])
    };
    any(&[between(low, high), between(high, low), at_most(x, low - 1), at_least(x, high + 1)])
}

/// `whole` is the quotient times the divisor.
pub fn of_division(
    [dividend, divisor]: [&Linear; 2],
    whole: &Linear,
    remainder: &Linear,
) -> Formula {
    let adds_up = equal(dividend, &(whole + remainder));
    let signed = |sign: i128| {
        let (remainder, divisor) = (remainder * sign, divisor * sign);
        all(&[adds_up.clone(), at_least(&remainder, 0), ordered(&(remainder + 1), &divisor)])
    };
    match divisor.as_constant() {
        Some(0) | None => any(&[signed(1), signed(-1), Formula::Zero(divisor.clone())]),
        Some(divisor) => signed(divisor.signum()),
    }
}

/// `part * size / total` is no more than `size`, if the part is no more than the total.
pub fn of_proportion(quotient: &Linear, [part, size]: [&Linear; 2], total: &Linear) -> Formula {
    let is_share = all(&[at_least(part, 0), ordered(part, total), at_least(size, 0)]);
    any(&[all(&[at_least(quotient, 0), ordered(quotient, size)]), is_share.negated()])
}
