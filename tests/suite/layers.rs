//! Imports run one way through the compiler, and through the runtime's canvas.

use std::fs;
use std::path::PathBuf;

use crate::support::{ROOT, files_below};

/// A part may name only those before it.
const LAYERS: &str = "source files diagnostic ir routines interpreter passes/analysis passes/rewrite \
    passes rust front/shared front language pipeline art api ide build_script embed audit fuzzing cli";

/// The root's names for items of earlier parts.
const REEXPORTED: &[(&str, &str)] =
    &[("Language", "language"), ("Options", "api"), ("translate", "api")];

/// Each path that follows `crate::`, with `/` between its parts.
fn paths_named(code: &str) -> Vec<String> {
    let is_in_path = |c: char| c.is_alphanumeric() || "_:".contains(c);
    let code = code.replace("pub(in crate::", "");
    let starts = code.split("crate::").skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(group) => group.split('}').next().unwrap().split(',').collect(),
        None => vec![rest],
    });
    let paths = starts.filter_map(|start| start.trim().split(|c| !is_in_path(c)).next());
    paths.filter(|path| !path.is_empty()).map(|path| path.replace("::", "/")).collect()
}

fn layer(path: &str) -> usize {
    let is_within = |part: &str| path.strip_prefix(part).is_some_and(|rest| !rest.starts_with('_'));
    match REEXPORTED.iter().find(|(name, _)| is_within(name)) {
        Some((_, part)) => layer(part),
        None => LAYERS.split_whitespace().position(is_within).unwrap_or(usize::MAX),
    }
}

/// The name of each file below a folder, and the paths in it.
fn paths_by_file(folder: &str) -> Vec<(String, Vec<String>)> {
    let folder = format!("{ROOT}/{folder}/");
    let paths = |file: PathBuf| {
        let name = file.strip_prefix(&folder).unwrap().to_str().unwrap().replace('\\', "/");
        let text = fs::read_to_string(&file).unwrap();
        // Unit tests may check against anything, and comments may link to it.
        let lines = text.split("#[cfg(test)]").next().unwrap().lines();
        let code: String = lines.filter(|line| !line.trim_start().starts_with("//")).collect();
        (name, paths_named(&code))
    };
    files_below(&folder).into_iter().map(paths).collect()
}

#[test]
fn no_part_names_a_later_one() {
    for (name, paths) in paths_by_file("lanscii-to-rust/src") {
        for path in paths {
            assert!(layer(&path) <= layer(&name), "{name} names {path}");
            assert!(!name.starts_with("front") || !path.starts_with("rust"), "{name} names {path}");
        }
    }
}

#[test]
fn no_part_of_a_canvas_names_a_later_one() {
    // `Canvas` itself, and all else that the root has, is of one layer with `api`.
    let parts = ["characters", "storage", "text", "views", "api", "released"];
    let layer = |path: &str| parts.iter().position(|part| path.starts_with(part)).unwrap_or(4);
    for (name, paths) in paths_by_file("lanscii-runtime/src/canvas") {
        for path in paths.iter().filter_map(|path| path.strip_prefix("canvas/")) {
            // A method of `Picture` must name its result.
            let is_allowed = (name.as_str(), path) == ("api/picture.rs", "released/TextTile");
            assert!(layer(path) <= layer(&name) || is_allowed, "{name} names {path}");
        }
    }
}
