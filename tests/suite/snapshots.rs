//! Diagnostics and generated code, each next to its source. Review changes with `cargo insta`.

use std::fs;
use std::path::Path;

use crate::support::{ROOT, files_below, finish, lanscii, programs_below};

/// Each file in `tests/diagnostics` holds small programs, each under a `=== title` line.
#[test]
fn diagnostics() {
    for file in files_below("tests/diagnostics") {
        let language = file.file_stem().unwrap().to_str().unwrap();
        let mut snapshot = String::new();
        for entry in fs::read_to_string(&file).unwrap().split("=== ").skip(1) {
            let (title, program) = entry.split_once('\n').unwrap();
            let finished = finish(lanscii().args(["check", "--lang", language, "-"]), program);
            assert!(!finished.stderr.is_empty(), "nothing to say about `{title}`");
            snapshot += &format!("=== {title}\n{program}{}", finished.stderr);
        }
        insta::assert_snapshot!(format!("diagnostics-{language}"), snapshot);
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
fn the_runtime_lists_all_its_files() {
    let folder = Path::new(ROOT).join("lanscii-runtime/src");
    let mut listed: Vec<_> =
        lanscii_runtime::source::FILES.iter().map(|(name, _)| folder.join(name)).collect();
    listed.sort();
    assert_eq!(listed, files_below(&folder));
}
