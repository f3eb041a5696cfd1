//! Arithmetic between an integer and each element of a set.

use super::Set;
use crate::Result;
use crate::support::{Checked, Division};

/// With the integer on the left.
pub trait Each {
    /// `self + x` for each `x`.
    fn plus_each(self, set: &Set) -> Result<Set>;
    /// `self - x` for each `x`.
    fn minus_each(self, set: &Set) -> Result<Set>;
    /// `self * x` for each `x`.
    fn times_each(self, set: &Set) -> Result<Set>;
    /// `self / x`, rounded down, for each `x`.
    fn floor_div_each(self, set: &Set) -> Result<Set>;
    /// The remainder of that.
    fn floor_rem_each(self, set: &Set) -> Result<Set>;
}

impl Each for i32 {
    fn plus_each(self, set: &Set) -> Result<Set> {
        set.map_linear(&|x| self.plus(x), 1, self)
    }

    fn minus_each(self, set: &Set) -> Result<Set> {
        set.map_linear(&|x| self.minus(x), -1, self)
    }

    fn times_each(self, set: &Set) -> Result<Set> {
        set.map_linear(&|x| self.times(x), self, 0)
    }

    fn floor_div_each(self, set: &Set) -> Result<Set> {
        set.map(|x| self.floor_div(x))
    }

    fn floor_rem_each(self, set: &Set) -> Result<Set> {
        set.map(|x| self.floor_rem(x))
    }
}

impl Set {
    /// `x + n` for each `x`.
    pub fn each_plus(&self, n: i32) -> Result<Self> {
        self.map_linear(&|x| x.plus(n), 1, n)
    }

    /// `x - n` for each `x`.
    pub fn each_minus(&self, n: i32) -> Result<Self> {
        self.map_linear(&|x| x.minus(n), 1, n.wrapping_neg())
    }

    /// `x * n` for each `x`.
    pub fn each_times(&self, n: i32) -> Result<Self> {
        self.map_linear(&|x| x.times(n), n, 0)
    }

    /// `x / n`, rounded down, for each `x`.
    pub fn each_floor_div(&self, n: i32) -> Result<Self> {
        self.map(|x| x.floor_div(n))
    }

    /// The remainder of that.
    pub fn each_floor_rem(&self, n: i32) -> Result<Self> {
        self.map(|x| x.floor_rem(n))
    }

    fn map(&self, checked: impl Fn(i32) -> Result<i32>) -> Result<Self> {
        let mut images = Vec::with_capacity(self.len);
        for run in self.root.runs() {
            for &element in run {
                images.push(checked(element)?);
            }
        }
        Ok(Self::from_unsorted(images))
    }

    /// `checked` is `scale * x + offset`. That keeps or reverses the order, so only the two ends
    /// can overflow, and the rest needs neither checks nor sorting.
    fn map_linear(
        &self,
        checked: &dyn Fn(i32) -> Result<i32>,
        scale: i32,
        offset: i32,
    ) -> Result<Self> {
        if scale == 0 || self.len == 0 {
            return self.map(checked);
        }
        checked(self.least()?)?;
        checked(self.greatest()?)?;
        let image = |x: &i32| x.wrapping_mul(scale).wrapping_add(offset);
        Ok(match scale > 0 {
            true => Self::from_runs(self.root.runs().map(|run| run.iter().map(image).collect())),
            false => Self::from_runs(
                self.root.runs().rev().map(|run| run.iter().rev().map(image).collect()),
            ),
        })
    }
}
