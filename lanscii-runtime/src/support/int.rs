//! 32-bit arithmetic that fails instead of wrapping, in debug and release alike.

use crate::{Error, ErrorKind, Result};

/// `a + b`
#[inline]
pub fn add(a: i32, b: i32) -> Result<i32> {
    a.checked_add(b).ok_or_else(|| overflow(a, '+', b))
}

/// `a - b`
#[inline]
pub fn sub(a: i32, b: i32) -> Result<i32> {
    a.checked_sub(b).ok_or_else(|| overflow(a, '-', b))
}

/// `a * b`
#[inline]
pub fn mul(a: i32, b: i32) -> Result<i32> {
    a.checked_mul(b).ok_or_else(|| overflow(a, '*', b))
}

/// `-a`
#[inline]
pub fn neg(a: i32) -> Result<i32> {
    a.checked_neg().ok_or_else(|| does_not_fit(format_args!("-({a})")))
}

/// `a / b`, rounded toward zero.
#[inline]
pub fn div(a: i32, b: i32) -> Result<i32> {
    match a.checked_div(b) {
        Some(quotient) => Ok(quotient),
        None if b == 0 => Err(division_by_zero(&a)),
        None => Err(overflow(a, '/', b)),
    }
}

/// The remainder of [`div`], which has the sign of `a`.
#[inline]
pub fn rem(a: i32, b: i32) -> Result<i32> {
    if b == 0 { Err(division_by_zero(&a)) } else { Ok(a.wrapping_rem(b)) }
}

/// `a / b`, rounded down.
#[inline]
pub fn floor_div(a: i32, b: i32) -> Result<i32> {
    let quotient = div(a, b)?;
    Ok(quotient - i32::from(a.wrapping_rem(b) != 0 && (a < 0) != (b < 0)))
}

/// The remainder of [`floor_div`], which has the sign of `b`.
#[inline]
pub fn floor_rem(a: i32, b: i32) -> Result<i32> {
    let remainder = rem(a, b)?;
    Ok(if remainder != 0 && (remainder < 0) != (b < 0) { remainder + b } else { remainder })
}

/// The integers from `first` to `last`, both included. It optimises better than `first..=last`.
#[inline]
pub fn inclusive(first: i32, last: i32) -> impl Iterator<Item = i32> {
    (i64::from(first)..i64::from(last) + 1).map(|count| count as i32)
}

#[cold]
#[inline(never)]
pub(crate) fn overflow(a: i32, operator: char, b: i32) -> Error {
    does_not_fit(format_args!("{a} {operator} {b}"))
}

#[cold]
pub(crate) fn does_not_fit(operation: std::fmt::Arguments<'_>) -> Error {
    Error::new(ErrorKind::Overflow, format!("{operation} does not fit in a 32-bit integer"))
}

#[cold]
pub(crate) fn division_by_zero(dividend: &dyn std::fmt::Display) -> Error {
    Error::new(ErrorKind::DivisionByZero, format!("cannot divide {dividend} by zero"))
}

#[cfg(test)]
mod tests {
    use super::*;

    const EDGES: [i32; 11] = [i32::MIN, i32::MIN + 1, -7, -2, -1, 0, 1, 2, 7, 46341, i32::MAX];

    #[test]
    fn flooring_agrees_with_real_division() {
        for (a, b) in EDGES.into_iter().flat_map(|a| EDGES.map(|b| (a, b))) {
            if b == 0 {
                assert_eq!(floor_div(a, b).unwrap_err().kind(), ErrorKind::DivisionByZero);
                assert_eq!(floor_rem(a, b).unwrap_err().kind(), ErrorKind::DivisionByZero);
                continue;
            }
            let quotient = (f64::from(a) / f64::from(b)).floor() as i64;
            assert_eq!(floor_div(a, b).ok(), i32::try_from(quotient).ok(), "{a} / {b}");
            let remainder = i64::from(a) - quotient * i64::from(b);
            assert_eq!(i64::from(floor_rem(a, b).unwrap()), remainder, "{a} % {b}");
        }
    }

    #[test]
    fn inclusive_reaches_the_greatest_integer() {
        assert!(inclusive(i32::MAX - 1, i32::MAX).eq([i32::MAX - 1, i32::MAX]));
        assert_eq!(inclusive(5, 4).count(), 0);
    }
}
