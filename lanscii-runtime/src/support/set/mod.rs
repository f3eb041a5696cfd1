//! Sets of integers.
//!
//! A set is a B-tree of sorted runs. One element costs a search and a short move, wherever it
//! goes, work on whole sets streams through plain arrays, and a copy shares its nodes.

mod algebra;
mod each;
mod tree;

use std::fmt;

pub use self::each::Each;
use self::tree::{MAX_RUN, Node};
use crate::message::Message;
use crate::{Error, ErrorKind, MAX_BYTES, Result, say};

const MAX_LEN: usize = MAX_BYTES / size_of::<i32>();

/// A set of up to 2²⁸ integers, with value semantics.
#[derive(Clone, Default)]
pub struct Set {
    root: Node,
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
        let mut len = 0;
        let root = Node::of_runs(runs.inspect(|run| len += run.len()));
        Self { root, len }
    }

    /// The number of elements.
    pub fn size(&self) -> i32 {
        self.len as i32
    }

    /// The least element.
    pub fn least(&self) -> Result<i32> {
        self.root.end(false).ok_or_else(|| empty(say::NO_LEAST))
    }

    /// The greatest element.
    pub fn greatest(&self) -> Result<i32> {
        self.root.end(true).ok_or_else(|| empty(say::NO_GREATEST))
    }

    /// Whether `element` is in the set.
    pub fn contains(&self, element: i32) -> bool {
        self.root.nearest(element, false) == Some(element)
    }

    /// The elements, ascending.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = i32> + '_ {
        self.root.runs().flatten().copied()
    }

    /// The first element above `bound`, or with `descending` the first below it.
    #[doc(hidden)]
    pub fn next_after(&self, bound: i32, descending: bool) -> Option<i32> {
        self.root.nearest(bound.checked_add(if descending { -1 } else { 1 })?, descending)
    }

    /// Adds an element.
    pub fn insert(&mut self, element: i32) -> Result<()> {
        if self.len == MAX_LEN && !self.contains(element) {
            return Err(too_large());
        }
        self.len += usize::from(self.root.insert(element));
        Ok(())
    }

    /// Takes an element out, if it is there.
    pub fn remove(&mut self, element: i32) {
        self.len -= usize::from(self.root.remove(element));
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
fn empty(message: Message) -> Error {
    Error::new(ErrorKind::EmptySet, message)
}

#[cold]
fn too_large() -> Error {
    Error::too_large(say::a_large_set(&MAX_LEN))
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

#[cfg(test)]
mod tests {
    use super::*;

    /// A real full set takes a gigabyte, so this one only counts as full.
    #[test]
    fn a_full_set_takes_only_what_it_has() {
        let mut full = Set { len: MAX_LEN, ..Set::of(&[1, 2]) };
        assert!(full.insert(1).is_ok() && full.insert_all(Set::of(&[2])).is_ok());
        for refused in [full.insert(3), full.insert_all(Set::of(&[2, 3]))] {
            assert_eq!(refused.unwrap_err().kind(), ErrorKind::TooLarge);
        }
        assert!(!full.contains(3));
    }
}
