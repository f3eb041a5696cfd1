//! A B-tree of sorted runs, whose clones share their nodes until one of them changes.

use std::sync::Arc;

pub const MAX_RUN: usize = 512;
const MAX_CHILDREN: usize = 32;

/// Only the root may be empty. Nodes are not merged when they shrink.
#[derive(Clone)]
pub enum Node {
    Run(Vec<i32>),
    /// Each key is at least its child's last element, and less than all of the later children's.
    Branch(Vec<(i32, Arc<Node>)>),
}

type Runs<'a> = dyn DoubleEndedIterator<Item = &'a [i32]> + Send + Sync + 'a;

impl Default for Node {
    fn default() -> Self {
        Self::Run(Vec::new())
    }
}

impl Node {
    /// From runs that are in order and not empty.
    pub fn of_runs(runs: impl Iterator<Item = Vec<i32>>) -> Self {
        let mut level: Vec<_> = runs.map(Self::Run).collect();
        while level.len() > 1 {
            let children: Vec<_> = level.into_iter().map(Self::into_child).collect();
            level = children.chunks(MAX_CHILDREN).map(|some| Self::Branch(some.to_vec())).collect();
        }
        level.pop().unwrap_or_default()
    }

    fn into_child(self) -> (i32, Arc<Self>) {
        (self.end(true).expect("only the root is empty"), Arc::new(self))
    }

    fn is_empty(&self) -> bool {
        match self {
            Self::Run(run) => run.is_empty(),
            Self::Branch(children) => children.is_empty(),
        }
    }

    pub fn runs(&self) -> impl DoubleEndedIterator<Item = &[i32]> + Send + Sync {
        fn boxed(child: &(i32, Arc<Node>)) -> Box<Runs<'_>> {
            Box::new(child.1.runs())
        }
        let (own, children) = match self {
            Self::Run(run) => (Some(&run[..]).filter(|run| !run.is_empty()), &[][..]),
            Self::Branch(children) => (None, &children[..]),
        };
        own.into_iter().chain(children.iter().flat_map(boxed))
    }

    /// The least element, or the greatest.
    pub fn end(&self, greatest: bool) -> Option<i32> {
        match self {
            Self::Run(run) => if greatest { run.last() } else { run.first() }.copied(),
            Self::Branch(children) => {
                if greatest { children.last() } else { children.first() }?.1.end(greatest)
            }
        }
    }

    /// The first element that is at least `bound`, or with `descending` the first at most that.
    pub fn nearest(&self, bound: i32, descending: bool) -> Option<i32> {
        match self {
            Self::Run(run) if descending => {
                run[..run.partition_point(|&element| element <= bound)].last().copied()
            }
            Self::Run(run) => run.get(run.partition_point(|&element| element < bound)).copied(),
            Self::Branch(children) => {
                let index = child_for(children, bound);
                let neighbour =
                    children.get(if descending { index.wrapping_sub(1) } else { index + 1 });
                children
                    .get(index)?
                    .1
                    .nearest(bound, descending)
                    .or_else(|| neighbour?.1.end(descending))
            }
        }
    }

    /// Returns whether it was new.
    pub fn insert(&mut self, element: i32) -> bool {
        let (is_new, lower) = self.insert_below(element);
        if let Some(lower) = lower {
            *self = Self::Branch(vec![lower.into_child(), std::mem::take(self).into_child()]);
        }
        is_new
    }

    /// Also returns the lower part of this node, if it had to be cut off.
    fn insert_below(&mut self, element: i32) -> (bool, Option<Self>) {
        match self {
            Self::Run(run) => {
                let place = if run.last() < Some(&element) {
                    Err(run.len())
                } else {
                    run.binary_search(&element)
                };
                let Err(index) = place else { return (false, None) };
                run.insert(index, element);
                // Cutting at the end leaves full runs behind an ascending sequence.
                let cut = if index + 1 == MAX_RUN { index } else { MAX_RUN / 2 };
                (true, (run.len() >= MAX_RUN).then(|| Self::Run(run.drain(..cut).collect())))
            }
            Self::Branch(children) => {
                let index = child_for(children, element);
                let (key, child) = &mut children[index];
                *key = element.max(*key);
                let (is_new, lower) = Arc::make_mut(child).insert_below(element);
                if let Some(lower) = lower {
                    children.insert(index, lower.into_child());
                }
                let is_full = children.len() > MAX_CHILDREN;
                (
                    is_new,
                    is_full.then(|| Self::Branch(children.drain(..MAX_CHILDREN / 2).collect())),
                )
            }
        }
    }

    /// Returns whether it was there.
    pub fn remove(&mut self, element: i32) -> bool {
        let found = match self {
            Self::Run(run) => run.binary_search(&element).map(|index| run.remove(index)).is_ok(),
            Self::Branch(children) => {
                let index = child_for(children, element);
                let found = Arc::make_mut(&mut children[index].1).remove(element);
                if children[index].1.is_empty() {
                    children.remove(index);
                }
                found
            }
        };
        self.settle();
        found
    }

    /// Asks about each element in order, and returns how many are kept.
    pub fn retain(&mut self, keep: &mut impl FnMut(i32) -> bool) -> usize {
        let kept = match self {
            Self::Run(run) => {
                run.retain(|&element| keep(element));
                run.len()
            }
            Self::Branch(children) => {
                let kept =
                    children.iter_mut().map(|(_, child)| Arc::make_mut(child).retain(keep)).sum();
                children.retain(|(_, child)| !child.is_empty());
                kept
            }
        };
        self.settle();
        kept
    }

    /// A branch always has a child to look in.
    fn settle(&mut self) {
        if self.is_empty() {
            *self = Self::default();
        }
    }
}

/// The last child takes on everything above it.
fn child_for(children: &[(i32, Arc<Node>)], element: i32) -> usize {
    children.partition_point(|child| child.0 < element).min(children.len() - 1)
}
