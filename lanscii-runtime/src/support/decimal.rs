//! Decimal numbers of 28 digits, as in C#.

pub use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::int::{division_by_zero, negative_power_of_zero};
use super::text::not_a;
use super::{Checked, Power};
use crate::message::{Message, ToMessage};
use crate::{Error, ErrorKind, Result, say};

impl Checked for Decimal {
    fn plus(self, other: Self) -> Result<Self> {
        self.checked_add(other).ok_or_else(|| overflow(self, '+', other))
    }

    fn minus(self, other: Self) -> Result<Self> {
        self.checked_sub(other).ok_or_else(|| overflow(self, '-', other))
    }

    fn times(self, other: Self) -> Result<Self> {
        self.checked_mul(other).ok_or_else(|| overflow(self, '*', other))
    }

    fn divided_by(self, other: Self) -> Result<Self> {
        let error = || {
            if other.is_zero() {
                division_by_zero(&self.normalize())
            } else {
                overflow(self, '/', other)
            }
        };
        self.checked_div(other).ok_or_else(error)
    }

    fn negated(self) -> Result<Self> {
        Ok(-self)
    }
}

/// A whole exponent is exact. Any other goes through a 64-bit real.
impl Power for Decimal {
    fn power(self, exponent: Self) -> Result<Self> {
        if self.is_zero() && exponent < Self::ZERO {
            return Err(negative_power_of_zero(&exponent.normalize()));
        }
        let exact = exponent.to_i128().filter(|_| exponent.is_integer()).and_then(|whole| {
            let times = whole.unsigned_abs();
            let places = u128::from(self.normalize().scale()).saturating_mul(times);
            match whole {
                0.. => whole_power(self, times),
                // The tiny power would have lost digits that its inverse needs.
                _ if self.abs() < Self::ONE && places > Self::MAX_SCALE.into() => {
                    whole_power(Self::ONE.checked_div(self)?, times)
                }
                _ => Self::ONE.checked_div(whole_power(self, times)?),
            }
        });
        let real = real(self).powf(real(exponent));
        if real.is_nan() {
            return Err(undefined(
                format!("{} ^ {}", self.normalize(), exponent.normalize()).to_message(),
            ));
        }
        exact.or_else(|| from_real(real)).ok_or_else(|| overflow(self, '^', exponent))
    }
}

fn whole_power(base: Decimal, exponent: u128) -> Option<Decimal> {
    if exponent == 0 {
        return Some(Decimal::ONE);
    }
    let root = whole_power(base, exponent / 2)?;
    root.checked_mul(root)?.checked_mul(if exponent % 2 == 1 { base } else { Decimal::ONE })
}

/// The sine of an angle in radians.
pub fn sine(angle: Decimal) -> Result<Decimal> {
    trigonometric(angle, f64::sin)
}

/// The cosine of an angle in radians.
pub fn cosine(angle: Decimal) -> Result<Decimal> {
    trigonometric(angle, f64::cos)
}

/// The tangent of an angle in radians.
pub fn tangent(angle: Decimal) -> Result<Decimal> {
    trigonometric(angle, f64::tan)
}

/// Rounding to 15 places makes the sine of π zero.
fn trigonometric(angle: Decimal, function: fn(f64) -> f64) -> Result<Decimal> {
    let result =
        from_real(function(real(angle))).ok_or_else(|| undefined(say::function_of(&angle)))?;
    Ok(result.round_dp(15))
}

/// The square root.
pub fn square_root(value: Decimal) -> Result<Decimal> {
    from_real(real(value).sqrt()).ok_or_else(|| undefined(say::square_root_of(&value.normalize())))
}

/// The digits, without trailing zeros.
pub fn decimal_text(value: Decimal) -> String {
    value.normalize().to_string()
}

/// The whole part.
pub fn truncated(value: Decimal) -> Result<i32> {
    let message = || say::integer_overflow(&value.normalize());
    value.trunc().to_i32().ok_or_else(|| Error::new(ErrorKind::InvalidConversion, message()))
}

/// The pixel that a coordinate falls in. One far off the screen stays far off it.
pub fn pixel_of(coordinate: Decimal) -> i32 {
    coordinate.floor().to_i32().unwrap_or(i32::MAX)
}

/// The number in a text, which may have a sign, a point and spaces around it.
pub fn parse_decimal(text: &str) -> Result<Decimal> {
    let number = Some(text.trim()).filter(|number| !number.contains('_'));
    number.and_then(|number| number.parse().ok()).ok_or_else(|| not_a(say::A_DECIMAL, text))
}

fn real(value: Decimal) -> f64 {
    value.to_string().parse().unwrap_or(f64::NAN)
}

/// To the 15 digits that a 64-bit real can be trusted for.
fn from_real(real: f64) -> Option<Decimal> {
    let rounded: f64 = format!("{real:.14e}").parse().ok()?;
    if rounded.abs() < 1e-28 { Some(Decimal::ZERO) } else { rounded.to_string().parse().ok() }
}

#[cold]
fn overflow(a: Decimal, operator: char, b: Decimal) -> Error {
    Error::new(
        ErrorKind::Overflow,
        say::decimal_overflow(&a.normalize(), &operator, &b.normalize()),
    )
}

#[cold]
fn undefined(what: Message) -> Error {
    Error::new(ErrorKind::InvalidArgument, say::not_real(&what))
}
