//! 32-bit arithmetic.

use crate::{Error, ErrorKind, Result, say};

/// Arithmetic that fails instead of wrapping, in debug and release builds alike.
pub trait Checked: Sized {
    /// `self + other`
    fn plus(self, other: Self) -> Result<Self>;
    /// `self - other`
    fn minus(self, other: Self) -> Result<Self>;
    /// `self * other`
    fn times(self, other: Self) -> Result<Self>;
    /// `self / other`. Integers round toward zero.
    fn divided_by(self, other: Self) -> Result<Self>;
    /// `-self`
    fn negated(self) -> Result<Self>;
}

impl Checked for i32 {
    #[inline]
    fn plus(self, other: Self) -> Result<Self> {
        self.checked_add(other).ok_or_else(|| overflow(self, '+', other))
    }

    #[inline]
    fn minus(self, other: Self) -> Result<Self> {
        self.checked_sub(other).ok_or_else(|| overflow(self, '-', other))
    }

    #[inline]
    fn times(self, other: Self) -> Result<Self> {
        // As a plain product, the optimiser can share it with an unchecked one nearby.
        let product = self.wrapping_mul(other);
        if self.checked_mul(other).is_some() {
            Ok(product)
        } else {
            Err(overflow(self, '*', other))
        }
    }

    #[inline]
    fn divided_by(self, other: Self) -> Result<Self> {
        self.checked_div(other).ok_or_else(|| no_quotient(self, other))
    }

    #[inline]
    fn negated(self) -> Result<Self> {
        self.checked_neg().ok_or_else(|| no_negation(self))
    }
}

/// The kinds of division that only integers have.
pub trait Division: Sized {
    /// What is left by [`Checked::divided_by`], which has the sign of `self`.
    fn remainder(self, other: Self) -> Result<Self>;
    /// `self / other`, rounded down.
    fn floor_div(self, other: Self) -> Result<Self>;
    /// What is left by [`Self::floor_div`], which has the sign of `other`.
    fn floor_rem(self, other: Self) -> Result<Self>;
}

impl Division for i32 {
    #[inline]
    fn remainder(self, other: Self) -> Result<Self> {
        if other == 0 { Err(no_quotient(self, other)) } else { Ok(self.wrapping_rem(other)) }
    }

    #[inline]
    fn floor_div(self, other: Self) -> Result<Self> {
        let quotient = self.divided_by(other)?;
        Ok(quotient - i32::from(self.wrapping_rem(other) != 0 && (self < 0) != (other < 0)))
    }

    #[inline]
    fn floor_rem(self, other: Self) -> Result<Self> {
        let remainder = self.remainder(other)?;
        Ok(if remainder != 0 && (remainder < 0) != (other < 0) {
            remainder + other
        } else {
            remainder
        })
    }
}

/// Raising to a power.
pub trait Power: Sized {
    /// `self` to the power of `exponent`. For integers a negative one divides, toward zero.
    fn power(self, exponent: Self) -> Result<Self>;
}

impl Power for i32 {
    fn power(self, exponent: Self) -> Result<Self> {
        match (self.checked_pow(exponent.unsigned_abs()), exponent < 0) {
            (Some(power), false) => Ok(power),
            (Some(0), true) => Err(negative_power_of_zero(&exponent)),
            (Some(power), true) => 1.divided_by(power),
            (None, false) => Err(overflow(self, '^', exponent)),
            (None, true) => Ok(0),
        }
    }
}

/// `a / b`, where neither is negative and `b` is not zero. It saves the correction for signs.
#[inline]
pub fn unsigned_div(a: i32, b: i32) -> i32 {
    (a as u32 / b as u32) as i32
}

/// `a % b`, on the same terms as [`unsigned_div`].
#[inline]
pub fn unsigned_rem(a: i32, b: i32) -> i32 {
    (a as u32 % b as u32) as i32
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
#[inline(never)]
fn no_quotient(a: i32, b: i32) -> Error {
    if b == 0 { division_by_zero(&a) } else { overflow(a, '/', b) }
}

#[cold]
#[inline(never)]
fn no_negation(a: i32) -> Error {
    does_not_fit(format_args!("-({a})"))
}

#[cold]
pub(crate) fn does_not_fit(operation: std::fmt::Arguments<'_>) -> Error {
    Error::new(ErrorKind::Overflow, say::integer_overflow(&operation))
}

#[cold]
pub(crate) fn negative_power_of_zero(exponent: &dyn std::fmt::Display) -> Error {
    Error::new(ErrorKind::DivisionByZero, say::negative_power_of_zero(&exponent))
}

#[cold]
pub(crate) fn division_by_zero(dividend: &dyn std::fmt::Display) -> Error {
    Error::new(ErrorKind::DivisionByZero, say::division_by_zero(&dividend))
}

#[cfg(test)]
mod tests {
    use super::*;

    const EDGES: [i32; 11] = [i32::MIN, i32::MIN + 1, -7, -2, -1, 0, 1, 2, 7, 46341, i32::MAX];

    #[test]
    fn flooring_agrees_with_real_division() {
        for (a, b) in EDGES.into_iter().flat_map(|a| EDGES.map(|b| (a, b))) {
            if b == 0 {
                assert_eq!(a.floor_div(b).unwrap_err().kind(), ErrorKind::DivisionByZero);
                assert_eq!(a.floor_rem(b).unwrap_err().kind(), ErrorKind::DivisionByZero);
                continue;
            }
            let quotient = (f64::from(a) / f64::from(b)).floor() as i64;
            assert_eq!(a.floor_div(b).ok(), i32::try_from(quotient).ok(), "{a} / {b}");
            let remainder = i64::from(a) - quotient * i64::from(b);
            assert_eq!(i64::from(a.floor_rem(b).unwrap()), remainder, "{a} % {b}");
        }
    }

    #[test]
    fn inclusive_reaches_the_greatest_integer() {
        assert!(inclusive(i32::MAX - 1, i32::MAX).eq([i32::MAX - 1, i32::MAX]));
        assert_eq!(inclusive(5, 4).count(), 0);
    }
}
