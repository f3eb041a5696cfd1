//! The macros' compile errors. `TRYBUILD=overwrite cargo test` writes the `.stderr` files anew.
//!
//! trybuild builds all of a package's dependencies again, so this is in the one that has few.

use std::fs;
use std::path::Path;

#[test]
fn compile_errors() {
    // Included files are named from the root of the crate that trybuild makes.
    let art = Path::new(env!("CARGO_TARGET_TMPDIR"))
        .with_file_name("tests/trybuild")
        .join(env!("CARGO_PKG_NAME"))
        .join("art");
    fs::create_dir_all(&art).unwrap();
    for file in fs::read_dir("tests/ui/art").unwrap().map(Result::unwrap) {
        fs::copy(file.path(), art.join(file.file_name())).unwrap();
    }
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/fail/*.rs");
    cases.pass("tests/ui/pass/*.rs");
}
