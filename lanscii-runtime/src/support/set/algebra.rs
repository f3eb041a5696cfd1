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
        // The sort finds the two ascending halves, and merges them.
        let mut all: Vec<_> = self.iter().chain(other.iter()).collect();
        all.sort();
        *self = Self::from_unsorted(all);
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
