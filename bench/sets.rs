//! Setlan's sets, against the same algorithms on other sets.
//!
//! The rivals need a crate, so they are this executable, started again with `RIVAL` set.

use std::collections::BTreeSet;
use std::process::Command;
use std::{env, io};

use roaring::RoaringBitmap;

use crate::measure::Target::{self, AtMost, Faster};
use crate::measure::{Bench, Job, report_time};

pub fn against_other_sets(bench: &Bench) {
    for (name, size, rival, target) in [
        ("sieve", 200_000, "BTreeSet", Faster(5.0)),
        ("sieve", 200_000, "roaring", AtMost(1.0)),
        ("insertion", 1_000_000, "BTreeSet", AtMost(1.5)),
        ("insertion", 1_000_000, "roaring", Target::None),
    ] {
        let mut command = Command::new(env::current_exe().unwrap());
        command.env("RIVAL", format!("{name} {rival}"));
        let costs = bench.race_equals(
            7,
            [bench.built(&format!("{name}.stl"), size), Job(command, size.to_string())],
        );
        report_time(&format!("`{name}` {size}, against `{rival}`"), costs, target);
    }
}

/// Returns whether this process was started as a rival.
pub fn run_as_rival() -> bool {
    let Ok(rival) = env::var("RIVAL") else { return false };
    let n: u32 = io::read_to_string(io::stdin()).unwrap().trim().parse().unwrap();
    let primes = |count, largest: u32| println!("{count} primes, the largest is {largest}");
    let factors = (2..).take_while(|p| p * p <= n);
    match rival.as_str() {
        "sieve BTreeSet" => {
            let mut all = BTreeSet::new();
            (2..=n).for_each(|i| _ = all.insert(i));
            let mut left = all.clone();
            for p in factors {
                if left.contains(&p) {
                    left = &left - &all.iter().map(|x| p * x).collect();
                }
            }
            primes(left.len() as u64, *left.last().unwrap());
        }
        "sieve roaring" => {
            let all = RoaringBitmap::from_sorted_iter(2..=n).unwrap();
            let mut left = all.clone();
            for p in factors {
                if left.contains(p) {
                    left -= RoaringBitmap::from_sorted_iter(all.iter().map(|x| p * x)).unwrap();
                }
            }
            primes(left.len(), left.max().unwrap());
        }
        "insertion BTreeSet" => {
            let mut set = BTreeSet::new();
            random(n).for_each(|x| _ = set.insert(x));
            println!("{} {}", set.len(), set.last().unwrap());
        }
        _ => {
            let mut set = RoaringBitmap::new();
            random(n).for_each(|x| _ = set.insert(x));
            println!("{} {}", set.len(), set.max().unwrap());
        }
    }
    true
}

/// The numbers of `insertion.stl`.
fn random(count: u32) -> impl Iterator<Item = u32> {
    (0..count).scan((1, 1), |(high, low), _| {
        (*high, *low) = (*high * 171 % 30269, *low * 172 % 30307);
        Some(*high * 30307 + *low)
    })
}
