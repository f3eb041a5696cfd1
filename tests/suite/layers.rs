//! Imports run one way through the compiler.

use std::fs;

use crate::support::{ROOT, files_below};

/// A part may import only those before it.
const LAYERS: &[&str] = &[
    "source",
    "diagnostic",
    "ir",
    "routines",
    "interpreter",
    "passes/analysis",
    "passes/rewrite",
    "passes",
    "front/shared",
    "front",
    "rust",
    "pipeline",
];

#[test]
fn no_part_imports_a_later_one() {
    let layer = |path: &str| {
        let within =
            |part: &&str| path.strip_prefix(part).is_some_and(|rest| !rest.starts_with('_'));
        LAYERS.iter().position(within).unwrap_or(LAYERS.len())
    };
    let folder = format!("{ROOT}/lanscii-to-rust/src/");
    for file in files_below(&folder) {
        let name = file.strip_prefix(&folder).unwrap().to_str().unwrap().replace('\\', "/");
        let text = fs::read_to_string(&file).unwrap();
        // Unit tests may check against anything.
        let code = text.split("#[cfg(test)]").next().unwrap();
        for import in code.split("use crate::").skip(1) {
            let import = import.split(';').next().unwrap().replace("::", "/");
            assert!(layer(&import) <= layer(&name), "{name} imports {import}");
        }
    }
}
