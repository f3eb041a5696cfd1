//! Building a program that needs libraries, as a cargo project in the cache.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use serde_json::Value;

use super::cache::Cache;
use super::project::{OWN_WORKSPACE, Project, RUNTIME, runtime_files};
use super::tool::{Toolchain, run};
use crate::cli::files::output::write;
use crate::cli::report::{Failure, Outcome, Reporter, cannot};
use crate::cli::say;

pub fn build(
    rust: &str,
    libraries: BTreeSet<&'static str>,
    toolchain: &Toolchain,
    cache: &Cache,
    executable: &Path,
    reporter: &Reporter,
) -> Outcome {
    let _lock = cache.lock("cargo")?;
    let name = ["program"].iter().chain(&libraries).copied().collect::<Vec<_>>().join("-");
    let (folder, project) = (cache.folder.join(&name), Project { name, libraries });
    runtime_files(&folder.join(RUNTIME), RUNTIME)
        .try_for_each(|(path, text)| write(&path, text.as_bytes(), false))?;
    // Cargo goes by a file's time, which may be too coarse to tell two programs apart. A path is new each time.
    let source = cache.scratch().join("main.rs");
    write(&source, rust.as_bytes(), false)?;
    let scratch = cache.scratch().file_name().unwrap_or_default().display();
    let binary =
        format!("\n[[bin]]\nname = \"{}\"\npath = \"../{scratch}/main.rs\"\n", project.name);
    write(
        &folder.join("Cargo.toml"),
        (project.manifest(RUNTIME) + &binary + OWN_WORKSPACE).as_bytes(),
        false,
    )?;
    project.lock(&folder)?;

    let (cargo, target) = (toolchain.cargo()?, cache.folder.join("target"));
    let cargo = |verb| {
        let mut cargo = cargo(verb);
        cargo
            .args(["--target", toolchain.host()])
            .current_dir(&folder)
            // Pruning frees only what is in the cache.
            .envs(["CARGO_TARGET_DIR", "CARGO_BUILD_BUILD_DIR"].map(|name| (name, &target)));
        cargo
    };
    let (mut build, built_before) = (cargo("build"), folder.join("built"));
    build.args(["--release", "--message-format=json-render-diagnostics"]);
    // The network is needed only if cargo does not have the libraries already.
    if run(cargo("tree").arg("--offline")).is_ok() {
        build.arg("--offline");
    }
    if !built_before.exists() {
        reporter.notice(say::BUILDING_LIBRARIES);
        build.stderr(Stdio::inherit());
    }
    let messages = run(&mut build).map_err(|failure| match failure {
        Failure::Unusable { message, .. } if !built_before.exists() => {
            Failure::with_help(message, say::FIRST_BUILD)
        }
        other => other,
    })?;
    let built = executable_in(&messages).ok_or_else(|| Failure::new(say::NO_EXECUTABLE))?;
    write(&built_before, b"", false)?;
    fs::copy(&built, executable).map(drop).map_err(cannot(say::READ, &built))
}

fn executable_in(messages: &[u8]) -> Option<PathBuf> {
    messages.rsplit(|&byte| byte == b'\n').find_map(|line| {
        Some(serde_json::from_slice::<Value>(line).ok()?["executable"].as_str()?.into())
    })
}
