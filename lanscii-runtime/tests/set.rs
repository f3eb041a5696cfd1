//! `Set` against `BTreeSet`.

use std::collections::BTreeSet;

use fastrand::Rng;
use lanscii_runtime::ErrorKind;
use lanscii_runtime::support::{Each, Set};

fn random(rng: &mut Rng) -> (Set, BTreeSet<i32>) {
    let count = [0, 1, 20, 700, 3000][rng.usize(..5)];
    let elements: Vec<_> = (0..count).map(|_| rng.i32(-2500..2500)).collect();
    (Set::of(&elements), elements.into_iter().collect())
}

fn assert_same(set: &Set, model: &BTreeSet<i32>, probe: i32) {
    assert!(set.iter().eq(model.iter().copied()));
    assert_eq!((set.size() as usize, set.contains(probe)), (model.len(), model.contains(&probe)));
    assert_eq!(
        (set.least().ok(), set.greatest().ok()),
        (model.first().copied(), model.last().copied())
    );
    assert_eq!(set.next_after(probe, false), model.range(probe + 1..).next().copied());
    assert_eq!(set.next_after(probe, true), model.range(..probe).next_back().copied());
}

#[test]
fn random_operations_match_a_btree() {
    for seed in 0..30 {
        let rng = &mut Rng::with_seed(seed);
        let (mut set, mut model) = random(rng);
        for _ in 0..20 {
            let ((other, theirs), n) = (random(rng), rng.i32(-2..3));
            let mapped = |map: &dyn Fn(i32) -> i32| model.iter().map(|&x| map(x)).collect();
            (set, model) = match rng.u8(..8) {
                0 => (set.union(&other).unwrap(), &model | &theirs),
                1 => (set.union(other).unwrap(), &model | &theirs),
                2 => (set.difference(&other), &model - &theirs),
                3 => (set.intersection(&other), &model & &theirs),
                4 => (
                    other.iter().fold(set, |set, x| set.with(-x).unwrap()),
                    &model | &theirs.iter().map(|x| -x).collect(),
                ),
                5 => (other.iter().fold(set, Set::without), &model - &theirs),
                6 => (n.minus_each(&set).unwrap(), mapped(&|x| n - x)),
                _ => (set.each_times(n).unwrap(), mapped(&|x| x * n)),
            };
            assert_same(&set, &model, rng.i32(-2500..2500));
        }
    }
}

#[test]
fn sequences_reach_both_ends_of_the_integers() {
    for elements in
        [Vec::from_iter(i32::MAX - 1536..=i32::MAX), Vec::from_iter(i32::MIN..=i32::MIN + 1536)]
    {
        let model = elements.iter().copied().collect();
        let insert = |set: Set, &x| set.with(x).unwrap();
        assert_same(&elements.iter().fold(Set::new(), insert), &model, 0);
        assert_same(&elements.iter().rev().fold(Set::new(), insert), &model, 0);
    }
}

#[test]
fn mapping_fails_at_either_end() {
    let set = Set::of(&[-2, 0, 2]);
    for result in [
        set.each_plus(i32::MAX - 1),
        set.each_minus(i32::MAX),
        i32::MIN.minus_each(&set),
        set.each_minus(i32::MIN),
    ] {
        assert_eq!(result.unwrap_err().kind(), ErrorKind::Overflow);
    }
    assert_eq!(6.floor_div_each(&set).unwrap_err().kind(), ErrorKind::DivisionByZero);
    assert_eq!(Set::of(&[-1]).each_minus(i32::MIN).unwrap().to_string(), "{2147483647}");
}

#[test]
fn copies_of_a_deep_tree_are_independent() {
    let (rng, mut kept) = (&mut Rng::with_seed(1), Vec::new());
    let (mut set, mut model) = (Set::new(), BTreeSet::new());
    for step in 0..60_000 {
        let element = rng.i32(0..100_000);
        model.insert(element);
        set.insert(element).unwrap();
        kept.extend((step % 20_000 == 0).then(|| (set.clone(), model.clone())));
    }
    for element in 0..100_000 {
        model.remove(&element);
        set.remove(element);
        kept.extend((element % 33_333 == 0).then(|| (set.clone(), model.clone())));
    }
    kept.iter().for_each(|(set, model)| assert_same(set, model, rng.i32(0..100_000)));
}
