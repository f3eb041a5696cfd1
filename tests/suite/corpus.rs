//! One corpus, `tests/cases` and `examples`, through every route.

use std::collections::HashSet;
use std::process::Command;

use crate::support::batch::{Route, verify_all, verify_all_with};
use crate::support::case::Case;
use crate::support::machine::is_thorough;
use crate::support::toolchain::clippy_or_rustc;
use crate::support::{Folder, finish, lanscii};

fn runnable() -> Vec<Case> {
    Case::corpus().into_iter().filter(Case::compiles).collect()
}

#[test]
fn interpreted() {
    // `lanscii test` runs the examples.
    for case in Case::below("tests/cases") {
        case.verify(lanscii().arg("run").arg(&case.program));
    }
}

/// One executable is built far sooner than one for each case. The slow set optimises it.
#[test]
fn through_mod_in_edition_2021_and_failing_as_when_interpreted() {
    let (cases, flags) = (runnable(), Vec::from_iter(is_thorough().then_some("-Copt-level=3")));
    let runs = verify_all_with("corpus-mod", "2021", &flags, &[Route::Mod], &cases);
    for (case, compiled) in cases.iter().zip(runs).filter(|(case, _)| !case.errors.is_empty()) {
        let interpreted = case.verify(lanscii().arg("run").arg(&case.program));
        // It may be at any place in its instruction.
        if case.errors[0].0 != "too-large" {
            assert_eq!(compiled.errors(), interpreted.errors(), "{}", case.program.display());
        }
        let headline =
            |stderr: &str| stderr.lines().find(|line| line.starts_with("error")).map(str::to_owned);
        assert_eq!(headline(&compiled.stderr), headline(&interpreted.stderr));
    }
}

/// The command's own part differs only by the language and by how the program ends.
#[test]
fn built_by_the_command() {
    let mut seen = HashSet::new();
    for case in Case::corpus() {
        let kind = case.errors.first().map(|(kind, ..)| kind.clone()).filter(|_| !case.compiles());
        if seen.insert((case.program.extension().unwrap().to_owned(), case.errors.is_empty(), kind))
        {
            case.verify(lanscii().args(["run", "--compiled"]).arg(&case.program));
        }
    }
}

#[test]
fn through_include_in_edition_2024() {
    verify_all("corpus-include", "2024", &[Route::Include], &runnable());
}

#[test]
fn through_the_macro() {
    verify_all("corpus-macro", "2021", &[Route::Macro], &runnable());
}

const STANDING_ALONE: [&str; 5] = [
    "examples/banner.lsc",
    "examples/pyramid.asg",
    "examples/primes.stl",
    "examples/hanoi.luma",
    "tests/cases/dibujar/arrays.dib",
];

/// One case for each set of the words that call for a part of the runtime, or at least one for
/// each language.
fn with_distinct_needs() -> Vec<Case> {
    const SIGNS: &str = "Array Canvas Cell Color Decimal Depth Set Text Texture f64 print print_line \
        random read_line read_text wait write write_text writeln";
    let (mut cases, mut seen) = (runnable(), HashSet::new());
    if !is_thorough() {
        cases.retain(|case| STANDING_ALONE.iter().any(|name| case.program.ends_with(name)));
        assert_eq!(cases.len(), STANDING_ALONE.len());
        return cases;
    }
    cases.retain(|case| {
        let rust = finish(lanscii().arg(&case.program).args(["-o", "-"]), "").succeeded();
        let words: HashSet<_> = rust.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
        seen.insert(Vec::from_iter(SIGNS.split_whitespace().filter(|sign| words.contains(sign))))
    });
    cases
}

/// The runtime inside is what differs here, so one case for each set of parts covers it.
#[test]
fn standalone_in_every_edition() {
    let (folder, mut runtimes, mut lines) = (Folder::with(&[]), HashSet::new(), HashSet::new());
    for case in with_distinct_needs() {
        let translation =
            finish(lanscii().arg(&case.program).args(["--standalone", "-o", "-"]), "");
        if translation.stderr.contains("no standalone file can hold") {
            translation.failed(2, "--crate DIR");
            continue;
        }
        let rust = translation.succeeded();
        let runtime = rust.split_once("pub mod lanscii_runtime").unwrap().1;
        if !runtimes.insert(runtime.to_owned()) {
            continue;
        }
        // What is unused depends on the set of parts, but what an edition accepts does not.
        let new_lines = runtime.lines().filter(|&line| lines.insert(line.to_owned())).count();
        let editions: &[_] =
            if new_lines > 0 && is_thorough() { &["2015", "2021", "2024"] } else { &["2015"] };
        folder.write("alone.rs", &rust);
        for &edition in editions {
            let mut rustc = clippy_or_rustc();
            rustc.args([
                "--edition",
                edition,
                "-Dwarnings",
                "-Funused",
                "-Funsafe_code",
                "alone.rs",
            ]);
            // Editions differ in what they accept, so one executable is enough.
            rustc.args((edition != "2015").then_some("--emit=metadata"));
            finish(rustc.current_dir(folder.path("")), "").succeeded();
        }
        case.verify(&mut Command::new(folder.path("alone")));
    }
}
