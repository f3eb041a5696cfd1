//! Union, difference and intersection. Each costs about what its smaller side does, where that
//! is much smaller, and otherwise one pass over both.

use std::borrow::Cow;

use super::{MAX_LEN, MAX_RUN, Set, too_large};
use crate::Result;

/// One search costs about as much as streaming past this many elements.
const SEARCH_COST: usize = 24;

impl Set {
    /// The elements of either set.
    pub fn union<'a>(mut self, other: impl Into<Cow<'a, Self>>) -> Result<Self> {
        self.insert_all(other).map(|()| self)
    }

    /// The elements that `other` lacks.
    pub fn difference(mut self, other: &Self) -> Self {
        self.remove_all(other);
        self
    }

    /// The elements of both sets.
    pub fn intersection(&self, other: &Self) -> Self {
        let (small, large) = if self.len <= other.len { (self, other) } else { (other, self) };
        let mut common = small.clone();
        common.retain(large, true);
        common
    }

    /// [`Self::union`] in place.
    pub fn insert_all<'a>(&mut self, other: impl Into<Cow<'a, Self>>) -> Result<()> {
        let mut other = other.into();
        let lacking = || other.iter().filter(|&element| !self.contains(element)).count();
        if self.len + other.len > MAX_LEN && self.len + lacking() > MAX_LEN {
            return Err(too_large());
        }
        if other.len > self.len
            && (matches!(other, Cow::Owned(_)) || self.len * SEARCH_COST < other.len)
        {
            std::mem::swap(self, other.to_mut());
        }
        if other.len * SEARCH_COST <= self.len + MAX_RUN {
            return other.iter().try_for_each(|element| self.insert(element));
        }
        let [mine, theirs] =
            [&*self, &*other].map(|set| set.root.runs().collect::<Vec<_>>().concat());
        *self = Self::from_runs(merged(&mine, &theirs).chunks(MAX_RUN).map(<[i32]>::to_vec));
        Ok(())
    }

    /// [`Self::difference`] in place.
    pub fn remove_all(&mut self, other: &Self) {
        let Some(highest) = self.root.end(true) else { return };
        let relevant = || other.root.runs().take_while(|run| run[0] <= highest).flatten();
        if relevant().nth(self.len / SEARCH_COST).is_none() {
            relevant().for_each(|&element| self.remove(element));
        } else {
            self.retain(other, false);
        }
    }

    /// Keeps the elements whose membership of `other` is as wanted.
    fn retain(&mut self, other: &Self, wanted: bool) {
        let search = self.len * SEARCH_COST < other.len;
        let mut theirs = other.iter().peekable();
        let mut is_member = |element: i32| {
            if search {
                return other.contains(element);
            }
            while theirs.next_if(|&next| next < element).is_some() {}
            theirs.peek() == Some(&element)
        };
        self.len = self.root.retain(&mut |element| is_member(element) == wanted);
    }
}

/// Sets that are dense mostly agree, and others mostly do not, so that one branch is foreseeable.
fn merged(a: &[i32], b: &[i32]) -> Vec<i32> {
    let (mut all, mut i, mut j) = (Vec::with_capacity(a.len() + b.len()), 0, 0);
    while i < a.len() && j < b.len() {
        all.push(a[i].min(b[j]));
        if a[i] == b[j] {
            (i, j) = (i + 1, j + 1);
        } else {
            let is_less = usize::from(a[i] < b[j]);
            (i, j) = (i + is_less, j + 1 - is_less);
        }
    }
    all.extend_from_slice(&a[i..]);
    all.extend_from_slice(&b[j..]);
    all
}

impl From<Set> for Cow<'_, Set> {
    fn from(set: Set) -> Self {
        Cow::Owned(set)
    }
}

impl<'a> From<&'a Set> for Cow<'a, Set> {
    fn from(set: &'a Set) -> Self {
        Cow::Borrowed(set)
    }
}
