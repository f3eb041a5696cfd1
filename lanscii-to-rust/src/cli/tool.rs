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
            said.trim_end(),
        ));
    }
    Ok(output.stdout)
}
