//! The `lanscii` command.

fn main() -> std::process::ExitCode {
    lanscii_to_rust::cli::main()
}
