//! The algorithms of `sieve.stl` and `insertion.stl`, on the set that the argument names.

use std::collections::BTreeSet;
use std::{env, io};

use roaring::RoaringBitmap;

fn main() {
    let rival = env::args().nth(1).unwrap();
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
}

/// The numbers of `insertion.stl`.
fn random(count: u32) -> impl Iterator<Item = u32> {
    (0..count).scan((1, 1), |(high, low), _| {
        (*high, *low) = (*high * 171 % 30269, *low * 172 % 30307);
        Some(*high * 30307 + *low)
    })
}
