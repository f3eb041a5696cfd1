//! Building a program that needs libraries, as a cargo project in the cache.

use std::collections::BTreeSet;
use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::io::Write;
use std::path::Path;

use super::cache::Cache;
use super::output::write;
use super::project::{manifest, runtime_files};
use super::report::{Failure, Outcome, cannot};
use super::tool::{run, tool};

pub fn build(rust: &str, libraries: &BTreeSet<&str>, cache: &Cache, executable: &Path) -> Outcome {
    let _lock = cache.lock("cargo")?;
    let name = ["program"].iter().chain(libraries).copied().collect::<Vec<_>>().join("-");
    let (folder, target) = (cache.folder.join(&name), cache.folder.join("target"));
    let built = target.join("release").join(format!("{name}{EXE_SUFFIX}"));
    runtime_files(&cache.folder.join("runtime"))
        .try_for_each(|(path, text)| write(&path, text.as_bytes(), false))?;
    write(&folder.join("Cargo.toml"), manifest(&name, libraries, "../runtime").as_bytes(), false)?;
    write(&folder.join("src/main.rs"), rust.as_bytes(), false)?;

    let cargo = |verb: &str| {
        let mut cargo = tool("cargo");
        cargo
            .arg(verb)
            .current_dir(&folder)
            .env("CARGO_TARGET_DIR", &target)
            .env_remove("CARGO_BUILD_TARGET");
        cargo
    };
    let mut build = cargo("build");
    build.arg("--release");
    if built.exists() {
        run(build.arg("--offline"))?;
    } else {
        let _ = writeln!(
            std::io::stderr(),
            "Building the libraries that this program needs. This is done only once."
        );
        // The network is needed only if cargo does not have them already.
        if run(cargo("tree").arg("--offline")).is_ok() {
            build.arg("--offline");
        } else {
            let _ = fs::remove_file(folder.join("Cargo.lock"));
        }
        run(build.stderr(std::process::Stdio::inherit())).map_err(|failure| match failure {
            Failure::Unusable { message, .. } => {
                Failure::with_help(message, "the first such build needs cargo and the network; plain `lanscii run` needs neither")
            }
            other => other,
        })?;
    }
    fs::copy(&built, executable).map(drop).map_err(cannot("read", &built))
}
