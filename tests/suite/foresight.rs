//! Which programs are warned of a clash, and which are left in peace.

use std::fs;

use lanscii_to_rust::{Options, check};

use crate::support::{ROOT, programs_below};

fn clashes(name: &str, source: &str) -> Vec<String> {
    let found = check(name, source, &Options::new());
    assert!(!found.has_errors(), "{found}");
    let clashes = found.iter().filter(|warning| warning.kind() == "canvas-mismatch");
    clashes.map(|warning| warning.message().to_owned()).collect()
}

#[test]
fn no_example_or_benchmark_is_warned_of_a_clash() {
    for file in [programs_below("examples"), programs_below("bench")].concat() {
        let source = fs::read_to_string(&file).unwrap();
        assert_eq!(clashes(file.to_str().unwrap(), &source), [""; 0], "{}", file.display());
    }
}

/// Each program's title says how its one warning starts, or that it has none.
#[test]
fn clashes_are_foreseen_and_the_rest_is_not() {
    let programs = fs::read_to_string(format!("{ROOT}/tests/foresight.txt")).unwrap();
    for entry in programs.split("=== ").skip(1) {
        let (title, program) = entry.split_once('\n').unwrap();
        match (title.starts_with("none"), &clashes("a.lsc", program)[..]) {
            (true, []) => {}
            (false, [only]) if only.starts_with(title) => {}
            (_, found) => panic!("{entry}gives {found:?}"),
        }
    }
}
