//! Which joins are proved, which are warned of, and which are left in peace.

use std::fs;

use lanscii_to_rust::audit::audit;
use lanscii_to_rust::{Language, Options, check};

use crate::support::machine::thinned;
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

#[test]
fn no_fault_is_warned_of_where_a_condition_keeps_it_from_running() {
    let warnings = |name, program: &str| check(name, program, &Options::new()).iter().count();
    for (name, program) in [
        ("a.lsc", "{ %x | x = 0; (x GUARD 0 /\\ 10 / x > 1 ? write </>); write <_> }"),
        ("a.lsc", "{ %x n @unset | read n; x = 0; (x GUARD 0 ? write unset ~ digits(n)) }"),
        ("a.lsc", "{ %x !b | x = 0; b = x GUARD 0; (b ? write digits(1 / x)) }"),
        (
            "a.lsc",
            "{ %x n !b | read n; x = 0; b = x GUARD 0; write digits(n); (b ? write digits(n / x)) }",
        ),
        (
            "a.lsc",
            "{ %n | read n; (n > 5 \\/ n < 0 ? (n GUARD 3 ? write </> : write digits(1 / 0))) }",
        ),
        ("a.stl", "program { using int x, n; in scan n; if (x GUARD 0) println n / x; }"),
    ] {
        let equals = if name == "a.stl" { "==" } else { "=" };
        assert_eq!(
            ["/=", equals].map(|guard| warnings(name, &program.replace("GUARD", guard))),
            [0, 1],
            "{program}"
        );
    }
}

/// Without a limit on what is remembered of it, this would not end.
#[test]
fn a_condition_may_alternate_its_operators() {
    let names = String::from_iter((0..60).map(|index| format!(" p{index}")));
    let reads = String::from_iter((0..60).map(|index| format!("read p{index}; ")));
    let join = |all, index: usize| format!("({all} {} p{index})", ["/\\", "\\/"][index % 2]);
    let condition = (1..60).fold("p0".to_owned(), join);
    assert_eq!(
        clashes("a.lsc", &format!("{{ !{names} | {reads} ({condition} ? write </>) }}")),
        [""; 0]
    );
}

/// `tests/proved.txt` is only ever added to: a join that is proved stays proved.
#[test]
fn what_was_proved_is_proved() {
    let programs = fs::read_to_string(format!("{ROOT}/tests/proved.txt")).unwrap();
    for entry in programs.split("=== ").skip(1) {
        let (title, program) = entry.split_once('\n').unwrap();
        let found = check("a.lsc", program, &Options::new().deny_unproved(true));
        assert!(!found.has_errors(), "{title}: {found}");
        let sizes =
            [vec![0; 8], vec![3, 2, 0, 4, 5, 1], vec![2, 0, 1, 1, -1, 2], vec![1, 2, 3, 4, 6, 5]];
        assert_eq!(
            audit(Language::Lanscii, program.as_bytes(), &sizes, title.len()),
            Ok(()),
            "{title}"
        );
    }
}

/// The solver meets the symbols of this branch outside it too, where `a` and `b` may differ.
#[test]
fn what_holds_in_one_branch_proves_nothing_outside_it() {
    let program = r#"use %a = 1; use %b = 1; use @t = #;
        { @c d | c = #;
          (a = b ? (a > 0 ? (b > 0 ? c = <"xx">) : (b <= 0 ? c = <"xxx">)));
          (a > 0 /\ b <= 0 ? d = c & t; write d & tile(<_>, min(width(d), 3), 1)) }"#;
    assert_eq!(audit(Language::Lanscii, program.as_bytes(), &[vec![1, 0, 5, 1]], 0), Ok(()));
}

/// Each differs from a proved layout by one token, and so mostly has an input that does not fit.
#[test]
fn what_nearly_fits_is_not_proved() {
    const SWAPS: [(&str, &str); 14] = [
        (" - ", " + "),
        (" + ", " - "),
        (" / ", " % "),
        ("max", "min"),
        ("min", "max"),
        (">=", "<="),
        ("<=", ">="),
        (" > ", " >= "),
        (" < ", " > "),
        ("/\\", "\\/"),
        ("0", "1"),
        ("1", "0"),
        ("2", "3"),
        ("width", "height"),
    ];
    let programs = fs::read_to_string(format!("{ROOT}/tests/proved.txt")).unwrap();
    let mut variants = Vec::new();
    for program in programs.split("=== ").skip(1).map(|entry| entry.split_once('\n').unwrap().1) {
        for (old, new) in SWAPS {
            let places = program.match_indices(old).filter(|&(at, _)| Some(at) > program.find('{'));
            variants.extend(
                places.map(|(at, _)| [&program[..at], new, &program[at + old.len()..]].concat()),
            );
        }
    }
    let (mut random, mut refused) = (fastrand::Rng::with_seed(1), 0);
    random.shuffle(&mut variants);
    let variants = thinned(variants, 40);
    for (choice, program) in variants.iter().enumerate() {
        let mut integer = |run| {
            if run % 8 == 0 {
                [i32::MIN, i32::MAX, -1, 1, 100][random.usize(..5)]
            } else {
                random.i32(-1..run / 2)
            }
        };
        let runs: Vec<Vec<_>> = (0..24).map(|run| (0..7).map(|_| integer(run)).collect()).collect();
        assert_eq!(
            audit(Language::Lanscii, program.as_bytes(), &runs, choice),
            Ok(()),
            "{program}"
        );
        refused +=
            usize::from(check("a.lsc", program, &Options::new().deny_unproved(true)).has_errors());
    }
    assert!(refused * 3 > variants.len(), "{refused} of {}", variants.len());
}

#[test]
fn an_unproved_join_gets_its_sizes_an_input_and_a_call_that_proves_it() {
    let options = Options::new().deny_unproved(true);
    for (program, sizes, input) in [
        (
            "use @a = </>; use @b = </>; { write a & b }",
            "`width(a)` wide and the lower part `width(b)`",
            "b = <",
        ),
        (
            "use %n = 2; { write tile(</>, 1, n) ~ <\"a\nb\"> }",
            "`n` high and the right part 2",
            "`n = 1`",
        ),
        (
            "{ %n @c | read n; c = </>; [1 .. n | c = c ~ </>]; write c & tile(<_>, n + 5, 1) }",
            "`max(n, 0) + 1`",
            "with `n = ",
        ),
        (
            "{ %n @c | read n; c = #; [i : 1 .. n | c = c & digits(i)]; write c }",
            "`width(c)`",
            "`n = 40`",
        ),
        (
            "use @a = </>; use %m = 1; { write (a ~ tile(< >, m - width(a), height(a))) & tile(<_>, m, 1) }",
            "the lower part is `m` wide, and the upper part is not proved",
            "m = ",
        ),
        (
            "use %m = 1; { write (tile(</>, m - m / 3, 1) & tile(<_>, 2 * m / 3, 1))' }",
            "`m - m / 3` wide and the lower part `2 * m / 3`",
            "m = ",
        ),
        (
            "use @a = </>; { write left(a, 1, 1) & </> ~ a }",
            "2 high",
            "`beside(left(a, 1, 1) & </>, a)`",
        ),
        ("{ write <\"abc\"> & </> }", "3 wide and the lower part 1", "these do not fit"),
    ] {
        let found = check("a.lsc", program, &options);
        let [error] = &Vec::from_iter(&found)[..] else { panic!("{found}") };
        assert!(error.kind() == "unproved" && error.message().contains(sizes), "{found}");
        assert!(found.to_string().contains(input), "{found}");
        let mut mended = program.to_owned();
        Vec::from_iter(error.fix())
            .into_iter()
            .rev()
            .for_each(|(range, text)| mended.replace_range(range, text));
        assert!(check("a.lsc", &mended, &options).is_empty(), "{mended}");
    }
}

#[test]
fn a_mend_takes_over_the_parentheses_of_its_join() {
    let inputs = "use @logo = #; use @version = #; use @path = #;";
    let mut program =
        format!(r#"{inputs} {{ write logo ~ ((<"tool "> ~ version) & (<"in "> ~ path)) }}"#);
    let found = check("a.lsc", &program, &Options::new().deny_unproved(true));
    let mut edits = Vec::from_iter(found.iter().flat_map(|error| error.fix()));
    edits.sort_by_key(|(range, _)| (range.start, range.end));
    edits.into_iter().rev().for_each(|(range, text)| program.replace_range(range, text));
    let mended = r#"beside(logo, above(beside(<"tool ">, version), beside(<"in ">, path)))"#;
    assert_eq!(program, format!("{inputs} {{ write {mended} }}"));
}
