//! Builds many programs as one crate, which is far quicker than one by one. The crate forbids
//! `unsafe` and anything unused, and is compiled by clippy with warnings denied.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::case::Case;
use super::{ROOT, SCRATCH, finish, lanscii, write};

/// How a program gets into the crate.
#[derive(Clone, Copy)]
pub enum Route {
    Mod,
    Include,
    Macro,
}

/// Runs each case through a route, and asserts its results.
pub fn verify_all(name: &str, edition: &str, route: Route, cases: &[Case]) {
    let macros = if let Route::Macro = route {
        macro_dependency(&["asgard", "dibujar", "luma", "setlan"])
    } else {
        String::new()
    };
    let project =
        Project::new(name, edition, &format!("lanscii-runtime.features = [\"decimal\"]\n{macros}"));
    let (mut items, mut arms) = (String::new(), String::new());
    // One program may have several cases in a row, each with its own input.
    let programs: Vec<_> = cases.chunk_by(|a, b| a.program == b.program).collect();
    for (index, case) in programs.iter().map(|cases| &cases[0]).enumerate() {
        let file = project.folder.join(format!("src/case{index}.rs"));
        let translate = || {
            finish(lanscii().arg(&case.program).args(["--module", "-o"]).arg(file), "").succeeded()
        };
        let contents = match route {
            Route::Mod => translate() + ";",
            Route::Include => translate() + &format!("{{ include!(\"case{index}.rs\"); }}"),
            Route::Macro => format!(
                "{{ pub fn program() -> lanscii_runtime::Program<'static> {{ lanscii_macro::include_lanscii!({:?}) }} }}",
                case.program
            ),
        };
        items += &format!("mod case{index} {contents}\n");
        arms += &format!("\"{index}\" => case{index}::program(),\n");
    }
    let choice =
        format!("match std::env::var(\"CASE\").unwrap().as_str() {{ {arms} _ => unreachable!() }}");
    project.write(
        "src/main.rs",
        &format!(
            "#![forbid(unsafe_code, unused)]\n#![deny(warnings)]\n#![allow(deprecated)]\n{items}\n\
             fn main() -> std::process::ExitCode {{ let program = {choice}; program.main() }}\n"
        ),
    );
    finish(project.cargo("build").env("RUSTC_WORKSPACE_WRAPPER", clippy_driver()), "").succeeded();
    for (index, cases) in programs.iter().enumerate() {
        for case in *cases {
            case.verify(Command::new(project.executable("debug")).env("CASE", index.to_string()));
        }
    }
}

pub fn macro_dependency(languages: &[&str]) -> String {
    format!(
        "lanscii-macro = {{ path = {:?}, features = {languages:?} }}\n",
        Path::new(ROOT).join("lanscii-macro")
    )
}

/// Empty where clippy is not installed, except in CI, where that is an error.
pub fn clippy_driver() -> &'static str {
    let installed = Command::new("clippy-driver")
        .arg("-V")
        .output()
        .is_ok_and(|output| output.status.success());
    assert!(installed || std::env::var_os("CI").is_none(), "CI needs clippy");
    if installed { "clippy-driver" } else { "" }
}

/// A user's crate that depends on ours. All of them share one target folder.
pub struct Project {
    pub folder: PathBuf,
    name: String,
}

impl Project {
    /// `more` continues the `[dependencies]` table.
    pub fn new(name: &str, edition: &str, more: &str) -> Self {
        let project = Self { folder: Path::new(SCRATCH).join(name), name: name.to_owned() };
        let runtime = Path::new(ROOT).join("lanscii-runtime");
        let manifest = format!(
            "[workspace]\n[package]\nname = {name:?}\nedition = {edition:?}\n[profile.dev]\ndebug = false\nincremental = false\n\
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
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args([command, "--offline"]).current_dir(&self.folder);
        cargo
            .env("CARGO_TARGET_DIR", Path::new(SCRATCH).join("target"))
            .env("CARGO_TERM_COLOR", "never");
        cargo
    }

    pub fn executable(&self, profile: &str) -> PathBuf {
        Path::new(SCRATCH).join("target").join(profile).join(&self.name)
    }
}
