//! A complete cargo project for one program, with the runtime inside it.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use lanscii_runtime::source::{FILES, MANIFEST};

use crate::rust::print::SIGNATURE;

/// The runtime's features that need libraries, and so cargo.
const NEED_LIBRARIES: &[&str] = &["decimal", "media"];

/// Those of them that a translation uses.
pub fn libraries_for(rust: &str) -> BTreeSet<&'static str> {
    let mut features = crate::rust::features_used(rust);
    features.retain(|feature| NEED_LIBRARIES.contains(feature));
    features
}

pub fn manifest(name: &str, libraries: &BTreeSet<&str>, runtime: &str) -> String {
    let (signature, features) = (SIGNATURE.replace("//", "#"), Vec::from_iter(libraries));
    format!(
        "{signature}.\n\n[package]\nname = \"{name}\"\nversion = \"0.1.0\"\nedition = \"2024\"\n\n\
         [dependencies]\nlanscii-runtime = {{ path = \"{runtime}\", features = {features:?} }}\n\n\
         # This project builds wherever it is, even inside another workspace.\n[workspace]\nexclude = [\"{runtime}\"]\n"
    )
}

/// A name that cargo accepts, as near as can be to that of the source file.
pub fn package_name(source: &Path) -> String {
    let stem = source.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    let words: Vec<_> =
        stem.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let name = words.join("-");
    let taken = [
        "build",
        "deps",
        "examples",
        "incremental",
        "lanscii-runtime",
        "test",
        "std",
        "core",
        "alloc",
        "proc-macro",
    ];
    let usable = syn::parse_str::<syn::Ident>(&name.replace('-', "_")).is_ok()
        && !taken.contains(&name.as_str());
    if usable { name } else { format!("program-{name}").trim_end_matches('-').to_owned() }
}

/// The runtime crate's files, as they go into a folder.
pub fn runtime_files(folder: &Path) -> impl Iterator<Item = (PathBuf, &'static str)> {
    let sources = FILES.iter().map(|&(name, text)| (folder.join("src").join(name), text));
    sources.chain([(folder.join("Cargo.toml"), MANIFEST)])
}
