//! Diagnostics and generated code, each next to its source. `INSTA_UPDATE=always` renews them.

use std::fs;
use std::path::Path;

use crate::support::{ROOT, files_below, finish, lanscii, programs_below};

/// Each file in `tests/diagnostics` holds small programs of one language, each under a `=== title` line.
pub fn mistakes() -> Vec<(String, Vec<(String, String)>)> {
    let entry = |entry: &str| {
        entry.split_once('\n').map(|(title, program)| (title.to_owned(), program.to_owned()))
    };
    let load = |file: std::path::PathBuf| {
        let entries = fs::read_to_string(&file).unwrap().split("=== ").filter_map(entry).collect();
        (file.file_stem().unwrap().to_str().unwrap().to_owned(), entries)
    };
    files_below("tests/diagnostics").into_iter().map(load).collect()
}

#[test]
fn diagnostics() {
    for (language, entries) in mistakes() {
        for (locale, name) in [("en", "diagnostics"), ("es", "diagnosticos")] {
            let mut snapshot = String::new();
            for (title, program) in &entries {
                let finished = finish(
                    lanscii().args(["check", "--lang", &language, "--locale", locale, "-"]),
                    program,
                );
                assert!(!finished.stderr.is_empty(), "nothing to say about `{title}`");
                snapshot += &format!("=== {title}\n{program}{}", finished.stderr);
            }
            insta::assert_snapshot!(format!("{name}-{language}"), snapshot);
        }
    }
}

#[test]
fn generated_code() {
    for program in programs_below("tests/generated") {
        let rust = finish(lanscii().arg(&program).args(["-o", "-"]), "").succeeded();
        let source = fs::read_to_string(&program).unwrap();
        insta::assert_snapshot!(
            program.file_name().unwrap().to_str().unwrap(),
            format!("{source}\n{rust}")
        );
    }
}

#[test]
fn stages() {
    let program = "{ %n |\n  read n; [i : 1 .. n | write $</> ~ #] }";
    let show = |stage| finish(lanscii().args(["check", "--show", stage, "-"]), program).succeeded();
    insta::assert_snapshot!(
        [program.to_owned(), show("tokens"), show("ast"), show("symbols")].join("\n\n")
    );
}

#[test]
fn stages_of_the_other_languages() {
    let mut snapshot = String::new();
    for name in ["pyramid.asg", "primes.stl", "hanoi.luma", "../tests/unformatted/dibujar.dib"] {
        for stage in ["ast", "symbols"] {
            snapshot += &(finish(
                lanscii().args(["check", "--show", stage]).arg(format!("{ROOT}/examples/{name}")),
                "",
            )
            .succeeded()
                + "\n");
        }
    }
    insta::assert_snapshot!(snapshot);
}

#[test]
fn the_runtime_lists_all_its_files() {
    let folder = Path::new(ROOT).join("lanscii-runtime/src");
    let mut listed: Vec<_> =
        lanscii_runtime::source::FILES.iter().map(|(name, _)| folder.join(name)).collect();
    listed.sort();
    assert_eq!(listed, files_below(&folder));
}

#[test]
fn layouts_read_as_one_expression_each() {
    for file in
        ["examples/gallery/sign.lsc", "examples/gallery/chart.lsc", "bench/programs/panel.lsc"]
    {
        let rust =
            finish(lanscii().arg(format!("{ROOT}/{file}")).args(["-o", "-"]), "").succeeded();
        assert!(rust.lines().all(|line| line.matches(".at(").count() <= 1), "{rust}");
        for clutter in ["const {", "within_limit", ".clone()", ".left(3).at("] {
            assert!(!rust.contains(clutter), "{rust}");
        }
    }
}

#[test]
fn a_program_that_draws_by_calls_imports_views_only_for_its_defaults() {
    let body =
        format!("{{ %n @c | read n; c = tile(a, n, 1); {} write c }}", "write c ~ c;".repeat(700));
    let has_views = |default| {
        let rust = finish(
            lanscii().args(["-", "--lang", "lanscii"]),
            format!("use @a = {default}; {body}"),
        )
        .succeeded();
        rust.contains("Arrange")
    };
    assert_eq!(["</>", "tile(</>, 99, 99)"].map(has_views), [false, true]);
}
