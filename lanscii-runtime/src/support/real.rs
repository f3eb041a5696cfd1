//! 64-bit reals, which are always finite.

use super::int::division_by_zero;
use super::{Checked, Console};
use crate::{Error, ErrorKind, Result, say};

impl Checked for f64 {
    #[inline]
    fn plus(self, other: Self) -> Result<Self> {
        finite(self + other, self, '+', other)
    }

    #[inline]
    fn minus(self, other: Self) -> Result<Self> {
        finite(self - other, self, '-', other)
    }

    #[inline]
    fn times(self, other: Self) -> Result<Self> {
        finite(self * other, self, '*', other)
    }

    #[inline]
    fn divided_by(self, other: Self) -> Result<Self> {
        finite(self / other, self, '/', other)
    }

    #[inline]
    fn negated(self) -> Result<Self> {
        Ok(-self)
    }
}

#[inline]
fn finite(result: f64, a: f64, operator: char, b: f64) -> Result<f64> {
    if result.is_finite() { Ok(result) } else { Err(not_finite(a, operator, b)) }
}

#[cold]
#[inline(never)]
fn not_finite(a: f64, operator: char, b: f64) -> Error {
    if b == 0.0 {
        return division_by_zero(&real_text(a));
    }
    Error::new(
        ErrorKind::Overflow,
        say::real_overflow(&format!("{a:?}"), &operator, &format!("{b:?}")),
    )
}

/// The fewest digits that read back as the same real, always with a point.
pub fn real_text(real: f64) -> String {
    format!("{real}{}", if real.fract() == 0.0 { ".0" } else { "" })
}

impl Console<'_> {
    /// Reads lines until one is a number.
    pub fn read_real(&mut self) -> Result<f64> {
        self.read_parsed(say::A_REAL, |line| {
            line.parse().ok().filter(|real: &f64| real.is_finite())
        })
    }
}
