//! Running `rustc` and `cargo`.

use std::env;
use std::process::{Command, Stdio};

use super::report::{Failure, Outcome};

/// `RUSTC` and `CARGO` name other executables, as they do for cargo.
pub fn tool(name: &str) -> Command {
    let mut command = Command::new(env::var_os(name.to_uppercase()).unwrap_or(name.into()));
    command.stdin(Stdio::null());
    command
}

/// Returns what the tool printed.
pub fn run(command: &mut Command) -> Outcome<Vec<u8>> {
    let name = command.get_program().to_string_lossy().into_owned();
    let output = command.output().map_err(|cause| {
        let help = "building needs Rust on the PATH; `lanscii run` without `--compiled` does not";
        Failure::with_help(format!("cannot run `{name}`: {cause}"), help)
    })?;
    if !output.status.success() {
        let said = String::from_utf8_lossy(&output.stderr);
        return Err(Failure::with_help(
            format!("`{name}` failed ({})", output.status),
            first_lines(&said),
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
