//! Running `rustc` and `cargo`.

use std::env;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use crate::cli::report::{Failure, Outcome};
use crate::cli::say;
use crate::diagnostic::ToMessage;

/// `RUSTC` and `CARGO` name other executables, as they do for cargo.
pub fn tool(name: &str) -> Command {
    let mut command = Command::new(chosen(name).unwrap_or(name.into()));
    command.stdin(Stdio::null());
    command
}

/// A path starts from here, even for a tool that runs elsewhere. A bare name is for the `PATH`.
fn chosen(name: &str) -> Option<PathBuf> {
    let path = PathBuf::from(env::var_os(name.to_uppercase()).filter(|path| !path.is_empty())?);
    if path.components().count() > 1 { std::path::absolute(path).ok() } else { Some(path) }
}

/// The Rust that is chosen in this folder, by rustup and the environment.
#[derive(Hash)]
pub struct Toolchain {
    version: String,
    flags: Vec<String>,
}

impl Toolchain {
    pub fn here() -> Outcome<Self> {
        let flags = match (env::var("CARGO_ENCODED_RUSTFLAGS"), env::var("RUSTFLAGS")) {
            (Ok(flags), _) => flags.split_terminator('\x1f').map(str::to_owned).collect(),
            (_, flags) => flags.unwrap_or_default().split_whitespace().map(str::to_owned).collect(),
        };
        Ok(Self { version: String::from_utf8_lossy(&run(tool("rustc").arg("-vV"))?).into(), flags })
    }

    pub fn flags(&self) -> &[String] {
        &self.flags
    }

    pub fn host(&self) -> &str {
        self.version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap_or("host-tuple")
    }

    /// Makes cargo commands that use this Rust and these flags in any folder.
    pub fn cargo(&self) -> Outcome<impl Fn(&str) -> Command> {
        let sysroot = run(tool("rustc").args(["--print", "sysroot"]))?;
        let sysroot = PathBuf::from(String::from_utf8_lossy(&sysroot).trim_end());
        let has_cargo =
            sysroot.join("bin/cargo").with_extension(env::consts::EXE_EXTENSION).is_file();
        Ok(move |verb: &str| {
            let mut cargo = tool("cargo");
            cargo.arg(verb).env("RUSTC", chosen("rustc").unwrap_or("rustc".into()));
            cargo.env("CARGO_ENCODED_RUSTFLAGS", self.flags.join("\x1f"));
            cargo.envs(has_cargo.then_some(("RUSTUP_TOOLCHAIN", &sysroot)));
            cargo
        })
    }
}

/// Returns what the tool printed.
pub fn run(command: &mut Command) -> Outcome<Vec<u8>> {
    let name = command.get_program().to_string_lossy().into_owned();
    let output = command.output().map_err(|cause| {
        let help = say::NEEDS_RUST;
        Failure::with_help(say::cannot_use_file(&say::RUN, &name, &say::cause(&cause)), help)
    })?;
    if !output.status.success() {
        let said = String::from_utf8_lossy(&output.stderr);
        return Err(Failure::with_help(
            say::tool_failed(&name, &output.status),
            first_lines(&said).to_message(),
        ));
    }
    Ok(output.stdout)
}

/// A crash is followed by hundreds of frames, which tell a user nothing.
fn first_lines(said: &str) -> String {
    const MAX_LINES: usize = 12;
    const MAX_WIDTH: usize = 200;
    let is_frame = |line: &str| {
        let numbered = line
            .trim_start()
            .split_once(": ")
            .is_some_and(|(frame, _)| frame.parse::<u32>().is_ok());
        numbered
            || line.contains("[0x")
            || line.trim_start().starts_with("at ")
            || line.ends_with("backtrace:")
    };
    let mut lines = said.lines().filter(|line| !line.trim().is_empty() && !is_frame(line));
    let mut shown: Vec<String> =
        lines.by_ref().take(MAX_LINES).map(|line| line.chars().take(MAX_WIDTH).collect()).collect();
    shown.extend(lines.next().map(|_| "…".to_owned()));
    shown.join("\n")
}
