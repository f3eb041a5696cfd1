//! The state of a flow analysis: a value for each variable, cheap to fork and to merge.
//!
//! Forks share structure and merging skips what is still shared, so a branch costs what it
//! changes, not what the program declares. The persistent-map crates have no such merge.

use std::rc::Rc;

use super::VarId;

const BITS: u32 = 4;
const WIDTH: usize = 1 << BITS;

#[derive(Clone)]
pub struct VarMap<T> {
    root: Rc<Node<T>>,
    /// The number of index bits below the root.
    shift: u32,
}

#[derive(Clone)]
enum Node<T> {
    Leaf([T; WIDTH]),
    Branch([Rc<Node<T>>; WIDTH]),
}

impl<T: Clone + PartialEq> VarMap<T> {
    pub fn new(variables: usize, initial: T) -> Self {
        let mut map =
            Self { root: Rc::new(Node::Leaf(std::array::from_fn(|_| initial.clone()))), shift: 0 };
        while variables > WIDTH << map.shift {
            map.root = Rc::new(Node::Branch(std::array::from_fn(|_| map.root.clone())));
            map.shift += BITS;
        }
        map
    }

    pub fn get(&self, var: VarId) -> T {
        let (mut node, mut shift) = (&self.root, self.shift);
        loop {
            let index = (var.0 >> shift) as usize % WIDTH;
            match &**node {
                Node::Leaf(values) => return values[index].clone(),
                Node::Branch(children) => (node, shift) = (&children[index], shift - BITS),
            }
        }
    }

    pub fn set(&mut self, var: VarId, value: T) {
        if self.get(var) == value {
            return;
        }
        let (mut node, mut shift) = (&mut self.root, self.shift);
        loop {
            let index = (var.0 >> shift) as usize % WIDTH;
            match Rc::make_mut(node) {
                Node::Leaf(values) => return values[index] = value,
                Node::Branch(children) => (node, shift) = (&mut children[index], shift - BITS),
            }
        }
    }

    /// Combines with a fork of this map. Only values that differ are combined.
    pub fn merge(&mut self, other: &Self, mut combine: impl FnMut(&T, &T) -> T) {
        merge(&mut self.root, &other.root, &mut combine);
    }
}

fn merge<T: Clone + PartialEq>(
    mine: &mut Rc<Node<T>>,
    theirs: &Rc<Node<T>>,
    combine: &mut impl FnMut(&T, &T) -> T,
) {
    if Rc::ptr_eq(mine, theirs) {
        return;
    }
    match (Rc::make_mut(mine), &**theirs) {
        (Node::Leaf(a), Node::Leaf(b)) => {
            a.iter_mut().zip(b).filter(|(a, b)| a != b).for_each(|(a, b)| *a = combine(a, b))
        }
        (Node::Branch(a), Node::Branch(b)) => {
            a.iter_mut().zip(b).for_each(|(a, b)| merge(a, b, combine))
        }
        _ => unreachable!("forks have one height"),
    }
}

impl VarMap<bool> {
    pub fn union(&mut self, other: &Self) {
        self.merge(other, |_, _| true);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn forks_are_independent_until_merged() {
        let mut left = VarMap::new(5000, 0);
        left.set(VarId(7), 1);
        let mut right = left.clone();
        left.set(VarId(4999), 2);
        right.set(VarId(7), 3);
        assert_eq!((left.get(VarId(7)), right.get(VarId(4999))), (1, 0));
        left.merge(&right, |a, b| *a.max(b));
        assert_eq!([7, 4999, 263].map(|var| left.get(VarId(var))), [3, 2, 0]);
    }
}
