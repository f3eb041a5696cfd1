//! Cargo and rustc, and what cargo has built for these tests, wherever it is told to put that.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use cargo_metadata::{Artifact, Message};

use super::machine::has;
use super::{ROOT, SCRATCH, finish};

/// Cargo tells a test only about its own package's executables. Naming this test too keeps the
/// features the same as they were, so that the libraries are not built again.
static ARTIFACTS: LazyLock<Vec<Artifact>> = LazyLock::new(|| {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--bin=lanscii", "--test=suite", "--message-format=json"]);
    for (name, _) in std::env::vars_os() {
        let text = name.to_string_lossy();
        if text.starts_with("CARGO_PKG_") || text.starts_with("CARGO_MANIFEST_") {
            cargo.env_remove(name);
        }
    }
    let messages = finish(cargo.current_dir(ROOT), "").succeeded();
    let artifacts =
        Message::parse_stream(messages.as_bytes()).filter_map(|message| match message {
            Ok(Message::CompilerArtifact(artifact)) => Some(artifact),
            _ => None,
        });
    artifacts.collect()
});

pub static LANSCII: LazyLock<PathBuf> = LazyLock::new(|| built("lanscii"));

/// The file that cargo made of a target.
pub fn built(target: &str) -> PathBuf {
    let artifact = ARTIFACTS.iter().find(|artifact| artifact.target.name == target);
    artifact.unwrap().filenames[0].clone().into()
}

/// For a user's crate. All of them share one folder, whatever the machine's settings.
pub fn cargo(command: &str, folder: &Path) -> Command {
    let (mut cargo, target) = (Command::new(env!("CARGO")), Path::new(SCRATCH).join("target"));
    cargo.args([command, "--offline"]).current_dir(folder).env("CARGO_TERM_COLOR", "never");
    cargo.env("CARGO_TARGET_DIR", &target).env("CARGO_BUILD_BUILD_DIR", &target);
    cargo.env("CARGO_PROFILE_DEV_DEBUG", "false").env("CARGO_INCREMENTAL", "0");
    cargo
}

/// The one that cargo uses.
pub fn rustc() -> Command {
    Command::new(
        std::env::var_os("RUSTC").filter(|name| !name.is_empty()).unwrap_or("rustc".into()),
    )
}

/// Empty where there is no clippy that can read what this rustc builds.
pub fn clippy_driver() -> &'static str {
    static IS_THERE: LazyLock<bool> = LazyLock::new(|| {
        let version = |tool: &mut Command| tool.arg("-V").output().ok().map(|run| run.stdout);
        has(
            "clippy",
            version(Command::new("clippy-driver").arg("--rustc")) == version(&mut rustc()),
        )
    });
    if *IS_THERE { "clippy-driver" } else { "" }
}

pub fn clippy_or_rustc() -> Command {
    if clippy_driver().is_empty() { rustc() } else { Command::new(clippy_driver()) }
}

/// Compiles a folder's `src/main.rs` against what is built already. Cargo would build all that again.
pub fn rustc_with_macros(folder: &Path, runtime: &Path) -> Command {
    let mut rustc = clippy_or_rustc();
    rustc.current_dir(folder).env("CARGO_MANIFEST_DIR", folder).arg("src/main.rs");
    let files = ARTIFACTS.iter().flat_map(|artifact| &artifact.filenames);
    let libraries = files.filter(|file| !file.extension().unwrap_or_default().is_empty());
    for folder in BTreeSet::from_iter(libraries.filter_map(|file| file.parent())) {
        rustc.arg(format!("-Ldependency={folder}"));
    }
    rustc.arg(format!("--extern=lanscii_macro={}", built("lanscii_macro").display()));
    rustc.arg(format!("--extern=lanscii_runtime={}", runtime.display()));
    rustc
}

/// Gives the command's own builds these flags for rustc, over any that the machine has.
pub fn with_rustflags<'a>(command: &'a mut Command, flags: &str) -> &'a mut Command {
    command.env("RUSTFLAGS", flags).env_remove("CARGO_ENCODED_RUSTFLAGS")
}
