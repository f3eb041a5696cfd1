//! Sets of integers.
//!
//! A set is a B-tree of sorted runs. One element costs a search and a short move, wherever it
//! goes, and work on whole sets streams through plain arrays.

mod algebra;
mod each;

use std::collections::BTreeMap;
use std::fmt;

pub use self::each::Each;
use crate::{Error, ErrorKind, MAX_BYTES, Result};

const MAX_LEN: usize = MAX_BYTES / size_of::<i32>();
const MAX_RUN: usize = 512;

/// A set of up to 2²⁸ integers, with value semantics.
#[derive(Clone, Default)]
pub struct Set {
    /// Each run is sorted and not empty. Its key is at least its last element, and less than
    /// every element of the later runs.
    runs: BTreeMap<i32, Vec<i32>>,
    len: usize,
}

impl Set {
    /// The empty set.
    pub fn new() -> Self {
        Self::default()
    }

    /// The set of some elements, in any order.
    pub fn of(elements: &[i32]) -> Self {
        Self::from_unsorted(elements.to_vec())
    }

    fn from_unsorted(mut elements: Vec<i32>) -> Self {
        elements.sort_unstable();
        elements.dedup();
        Self::from_runs(elements.chunks(MAX_RUN).map(<[i32]>::to_vec))
    }

    fn from_runs(runs: impl Iterator<Item = Vec<i32>>) -> Self {
        let runs: BTreeMap<_, _> = runs.filter_map(|run| Some((*run.last()?, run))).collect();
        Self { len: runs.values().map(Vec::len).sum(), runs }
    }

    /// The number of elements.
    pub fn size(&self) -> i32 {
        self.len as i32
    }

    /// The least element.
    pub fn least(&self) -> Result<i32> {
        self.iter().next().ok_or_else(|| empty("least"))
    }

    /// The greatest element.
    pub fn greatest(&self) -> Result<i32> {
        self.iter().next_back().ok_or_else(|| empty("greatest"))
    }

    /// Whether `element` is in the set.
    pub fn contains(&self, element: i32) -> bool {
        self.runs
            .range(element..)
            .next()
            .is_some_and(|(_, run)| run.binary_search(&element).is_ok())
    }

    /// The elements, ascending.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = i32> + '_ {
        self.runs.values().flatten().copied()
    }

    /// The first element above `bound`, or with `descending` the first below it.
    #[doc(hidden)]
    pub fn next_after(&self, bound: i32, descending: bool) -> Option<i32> {
        let mut from_here = self.runs.range(bound..).map(|(_, run)| run);
        if !descending {
            return from_here
                .find_map(|run| run.get(run.partition_point(|&element| element <= bound)))
                .copied();
        }
        let mut before =
            from_here.next().into_iter().chain(self.runs.range(..bound).rev().map(|(_, run)| run));
        before
            .find_map(|run| run[..run.partition_point(|&element| element < bound)].last())
            .copied()
    }

    /// Adds an element.
    pub fn insert(&mut self, element: i32) -> Result<()> {
        if self.len == MAX_LEN && !self.contains(element) {
            return Err(too_large());
        }
        let Some((_, run)) = self.runs.range_mut(element..).next() else {
            // The last run takes on everything above it.
            let run = self.runs.pop_last().map_or_else(Vec::new, |(_, run)| run);
            self.runs.insert(i32::MAX, run);
            return self.insert(element);
        };
        let place =
            if run.last() < Some(&element) { Err(run.len()) } else { run.binary_search(&element) };
        let Err(index) = place else { return Ok(()) };
        if run.len() == MAX_RUN {
            // Cutting at the end leaves full runs behind an ascending sequence.
            let lower: Vec<_> =
                run.drain(..if index == MAX_RUN { MAX_RUN } else { MAX_RUN / 2 }).collect();
            self.runs.insert(lower[lower.len() - 1], lower);
            return self.insert(element);
        }
        run.insert(index, element);
        self.len += 1;
        Ok(())
    }

    /// Takes an element out, if it is there.
    pub fn remove(&mut self, element: i32) {
        let Some((&key, run)) = self.runs.range_mut(element..).next() else { return };
        let Ok(index) = run.binary_search(&element) else { return };
        run.remove(index);
        self.len -= 1;
        if run.is_empty() {
            self.runs.remove(&key);
        }
    }

    /// This set with one more element.
    pub fn with(mut self, element: i32) -> Result<Self> {
        self.insert(element).map(|()| self)
    }

    /// This set with one element less.
    pub fn without(mut self, element: i32) -> Self {
        self.remove(element);
        self
    }
}

#[cold]
fn empty(wanted: &str) -> Error {
    Error::new(ErrorKind::EmptySet, format!("the empty set has no {wanted} element"))
}

#[cold]
fn too_large() -> Error {
    Error::too_large(format_args!("a set of more than {MAX_LEN} elements"))
}

impl PartialEq for Set {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && self.iter().eq(other.iter())
    }
}

/// Ascending, as `{1,2,3}`.
impl fmt::Display for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("{")?;
        for (index, element) in self.iter().enumerate() {
            write!(f, "{}{element}", if index == 0 { "" } else { "," })?;
        }
        f.write_str("}")
    }
}

impl fmt::Debug for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Membership, with the element first.
pub trait Member {
    /// Whether this is an element of `set`.
    fn belongs_to(self, set: &Set) -> bool;
}

impl Member for i32 {
    fn belongs_to(self, set: &Set) -> bool {
        set.contains(self)
    }
}
