//! One corpus, `tests/cases` and `examples`, through every route.

use std::collections::HashSet;
use std::process::Command;

use crate::support::batch::{Route, clippy_driver, verify_all};
use crate::support::case::Case;
use crate::support::{Folder, finish, lanscii};

fn runnable() -> Vec<Case> {
    Case::corpus().into_iter().filter(Case::compiles).collect()
}

#[test]
fn interpreted() {
    for case in Case::corpus() {
        case.verify(lanscii().arg("run").arg(&case.program));
    }
}

#[test]
fn compiled_and_failing_as_when_interpreted() {
    for case in Case::corpus() {
        let compiled = case.verify(lanscii().args(["run", "--compiled"]).arg(&case.program));
        let interpreted = case.verify(lanscii().arg("run").arg(&case.program));
        assert_eq!(compiled.errors(), interpreted.errors(), "{}", case.program.display());
        let headline =
            |stderr: &str| stderr.lines().find(|line| line.starts_with("error")).map(str::to_owned);
        assert_eq!(headline(&compiled.stderr), headline(&interpreted.stderr));
    }
}

#[test]
fn through_mod_in_edition_2021() {
    verify_all("corpus-mod", "2021", &[Route::Mod], &runnable());
}

#[test]
fn through_include_in_edition_2024() {
    verify_all("corpus-include", "2024", &[Route::Include], &runnable());
}

#[test]
fn through_the_macro() {
    verify_all("corpus-macro", "2021", &[Route::Macro], &runnable());
}

/// The runtime inside is what differs here, so one case for each set of parts covers it.
#[test]
fn standalone_in_every_edition() {
    let (folder, mut runtimes, mut lines) = (Folder::with(&[]), HashSet::new(), HashSet::new());
    for case in runnable() {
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
        let editions: &[_] = if new_lines > 0 { &["2015", "2021", "2024"] } else { &["2015"] };
        folder.write("alone.rs", &rust);
        for &edition in editions {
            let mut rustc = Command::new(
                Some(clippy_driver()).filter(|name| !name.is_empty()).unwrap_or("rustc"),
            );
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
