//! The macros' compile errors. `TRYBUILD=overwrite cargo test` writes the `.stderr` files anew.
//!
//! trybuild builds all of a package's dependencies again, so this is in the one that has few.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

/// Where trybuild makes its crates. A library for reading JSON would be built for those too.
fn target_directory() -> PathBuf {
    let mut cargo = Command::new(env!("CARGO"));
    let metadata = cargo.args(["metadata", "--no-deps", "--format-version=1"]).output().unwrap();
    let metadata = String::from_utf8(metadata.stdout).unwrap();
    let (_, rest) = metadata.split_once(r#""target_directory":""#).unwrap();
    rest.split_once(r#"",""#).unwrap().0.replace(r"\\", r"\").replace(r#"\""#, "\"").into()
}

#[test]
fn compile_errors() {
    // Included files are named from the root of the crate that trybuild makes.
    let art = target_directory().join("tests/trybuild").join(env!("CARGO_PKG_NAME")).join("art");
    fs::create_dir_all(&art).unwrap();
    for file in fs::read_dir("tests/ui/art").unwrap().map(Result::unwrap) {
        fs::copy(file.path(), art.join(file.file_name())).unwrap();
    }
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/fail/*.rs");
    cases.pass("tests/ui/pass/*.rs");
}
