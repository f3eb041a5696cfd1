//! Setlan's sets, against the same algorithms on other sets.

use crate::measure::Target::{self, AtMost};
use crate::measure::{Bench, report_time};

pub fn against_other_sets(bench: &Bench) {
    for (name, size, rival, target) in [
        ("sieve", 200_000, "BTreeSet", AtMost(0.2)),
        ("sieve", 200_000, "roaring", AtMost(1.0)),
        ("insertion", 1_000_000, "BTreeSet", AtMost(1.5)),
        ("insertion", 1_000_000, "roaring", Target::None),
    ] {
        let mut peer = bench.peer("sets", size);
        peer.0.arg(format!("{name} {rival}"));
        let costs = bench.race_equals(7, [bench.built(&format!("{name}.stl"), size), peer]);
        report_time(&format!("`{name}` {size}, against `{rival}`"), costs, target);
    }
}
