//! Builds many programs as one crate, which is far quicker than one by one. The crate forbids
//! `unsafe` and anything unused, and is compiled by clippy with warnings denied.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::case::Case;
use super::machine::can;
use super::toolchain::{built, cargo, rustc_with_macros};
use super::{Finished, ROOT, SCRATCH, finish, lanscii, write};

/// How a program gets into the crate.
#[derive(Clone, Copy)]
pub enum Route {
    Mod,
    /// With `include!`, among names that would hide the prelude's.
    Include,
    Macro,
    /// With its own `main`.
    Main,
    Standalone,
}

impl Route {
    /// A standalone file takes as long to build as ten others, so it is rare.
    pub fn mixed() -> Vec<Self> {
        let usual = [Self::Mod, Self::Macro, Self::Main, Self::Include, Self::Macro].repeat(4);
        [&usual[1..], &[Self::Standalone]].concat()
    }
}

/// Runs each case through the next of some routes, and asserts its results.
pub fn verify_all(name: &str, edition: &str, routes: &[Route], cases: &[Case]) {
    verify_all_with(name, edition, &[], routes, cases);
}

/// The same with more `flags` for rustc. It returns each case's run.
pub fn verify_all_with(
    name: &str,
    edition: &str,
    flags: &[&str],
    routes: &[Route],
    cases: &[Case],
) -> Vec<Finished> {
    let folder = Path::new(SCRATCH).join(name);
    let (mut items, mut arms, mut files) = (String::new(), String::new(), Vec::new());
    // One program may have several cases in a row, each with its own input.
    let programs: Vec<_> = cases.chunk_by(|a, b| a.program == b.program).collect();
    for ((index, cases), route) in programs.iter().enumerate().zip(routes.iter().cycle()) {
        let (program, file) = (&cases[0].program, folder.join(format!("src/case{index}.rs")));
        let mut translate = |flags: &[&str]| {
            files.push(file.clone());
            finish(lanscii().arg(program).args(flags).arg("-o").arg(&file), "")
        };
        let (include, mut start) = (format!("include!(\"case{index}.rs\");"), "program().main()");
        let contents = match route {
            Route::Mod => translate(&["--module"]).succeeded() + ";",
            Route::Include => {
                let hiding =
                    "pub struct Ok; pub struct Some; pub struct Option; pub const n: u8 = 0;";
                let used = "pub const HIDING: (Ok, Some, Option, u8) = (Ok, Some, Option, n);";
                translate(&["--module"]).succeeded()
                    + &format!("{{ #![allow(non_upper_case_globals)] {hiding} {used} {include} }}")
            }
            Route::Main | Route::Standalone => {
                // A program that needs libraries cannot stand alone.
                if matches!(route, Route::Main) || translate(&["--standalone"]).code != Some(0) {
                    translate(&[]).succeeded();
                }
                start = "start()";
                format!("{{ {include} pub fn start() -> std::process::ExitCode {{ main() }} }}")
            }
            Route::Macro => format!(
                "{{ #![allow(deprecated)] pub fn program() -> lanscii_runtime::Program<'static> {{ lanscii_macro::include_lanscii!({program:?}) }} }}"
            ),
        };
        // What is public at the root of a crate counts as used.
        let visibility = if let Route::Include | Route::Standalone = route { "pub" } else { "" };
        items += &format!("{visibility} mod case{index} {contents}\n");
        arms += &format!("\"{index}\" => case{index}::{start},\n");
    }
    let choice =
        format!("match std::env::var(\"CASE\").unwrap().as_str() {{ {arms} _ => unreachable!() }}");
    write(
        &folder.join("src/main.rs"),
        format!(
            "#![forbid(unsafe_code, unused)]\n#![deny(warnings)]\n{items}\nfn main() -> std::process::ExitCode {{ {choice} }}\n"
        ),
    );
    let mut rustc = rustc_with_macros(&folder, &built("lanscii_runtime"));
    finish(rustc.args(["--edition", edition]).args(flags), "").succeeded();
    if !files.is_empty() && has_rustfmt() {
        let flags = ["--check", "--config-path", ROOT, "--edition", edition];
        finish(Command::new("rustfmt").args(flags).args(files), "").succeeded();
    }
    let mut runs = Vec::new();
    for (index, cases) in programs.iter().enumerate() {
        for case in *cases {
            runs.push(
                case.verify(Command::new(folder.join("main")).env("CASE", index.to_string())),
            );
        }
    }
    runs
}

fn has_rustfmt() -> bool {
    can("rustfmt", Command::new("rustfmt").arg("--version"))
}

pub fn macro_dependency() -> String {
    format!("lanscii-macro.path = {:?}\n", Path::new(ROOT).join("lanscii-macro"))
}

/// A user's crate that depends on ours.
pub struct Project {
    pub folder: PathBuf,
}

impl Project {
    /// `more` continues the `[dependencies]` table.
    pub fn new(name: &str, edition: &str, more: &str) -> Self {
        let project = Self { folder: Path::new(SCRATCH).join(name) };
        let runtime = Path::new(ROOT).join("lanscii-runtime");
        let manifest = format!(
            "[workspace]\n[package]\nname = {name:?}\nedition = {edition:?}\n\
             [dependencies]\nlanscii-runtime.path = {runtime:?}\n{more}"
        );
        project.write("Cargo.toml", &manifest);
        fs::copy(Path::new(ROOT).join("Cargo.lock"), project.folder.join("Cargo.lock")).unwrap();
        project
    }

    pub fn write(&self, name: &str, text: &str) {
        write(&self.folder.join(name), text);
    }

    pub fn cargo(&self, command: &str) -> Command {
        cargo(command, &self.folder)
    }
}
