//! A complete cargo project for one program, with the runtime inside it.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use lanscii_runtime::source::FILES;

use super::tool::tool;
use crate::cli::arguments::{Reading, Translate};
use crate::cli::files::generated::{deliver, existing, guard};
use crate::cli::files::input::Loaded;
use crate::cli::files::output::{refuse_to_replace, write};
use crate::cli::report::{Failure, Outcome, Reporter};
use crate::cli::say;
use crate::rust::print::{Form, SIGNATURE};

pub const RUNTIME: &str = "lanscii-runtime";

pub const OWN_WORKSPACE: &str =
    "\n# Remove this to make the project a member of the workspace around it.\n[workspace]\n";

/// The runtime's part of the workspace's lock file. A test keeps it current.
pub const TESTED_VERSIONS: &str = include_str!("tested.lock");

/// That of the runtime's copy. A test keeps it current: the original cannot be included, because
/// cargo rewrites it in a package.
pub const MANIFEST: &str = include_str!("runtime.toml");

/// The runtime's features that need libraries, and so cargo.
const NEED_LIBRARIES: &[&str] = &["decimal", "media"];

/// Those of them that a translation uses.
pub fn libraries_for(rust: &str) -> BTreeSet<&'static str> {
    let mut features = crate::rust::features_used(rust);
    features.retain(|feature| NEED_LIBRARIES.contains(feature));
    features
}

pub struct Project {
    pub name: String,
    pub libraries: BTreeSet<&'static str>,
}

impl Project {
    /// `copy` is the package name of the runtime inside. Two packages cannot share one in a build.
    pub fn manifest(&self, copy: &str) -> String {
        let (signature, features) = (SIGNATURE.replace("//", "#"), Vec::from_iter(&self.libraries));
        let package =
            if copy == RUNTIME { String::new() } else { format!("package = \"{copy}\", ") };
        format!(
            "{signature}.\n\n[package]\nname = \"{}\"\nversion = \"0.1.0\"\nedition = \"2024\"\n\n\
             [dependencies]\n{RUNTIME} = {{ {package}path = \"{RUNTIME}\", features = {features:?} }}\n",
            self.name
        )
    }

    /// Gives cargo the versions that were tested. It keeps those that it needs, and adds the rest.
    pub fn lock(&self, folder: &Path) -> Outcome {
        let lock = folder.join("Cargo.lock");
        let has_versions = fs::read_to_string(&lock).is_ok_and(|lock| {
            self.libraries.iter().all(|&feature| {
                lock.contains(if feature == "media" { "symphonia" } else { "rust_decimal" })
            })
        });
        if has_versions || self.libraries.is_empty() {
            Ok(())
        } else {
            write(&lock, TESTED_VERSIONS.as_bytes(), false)
        }
    }
}

/// `--crate`.
pub fn command(
    options: &Translate,
    folder: &Path,
    reading: Reading,
    reporter: &Reporter,
) -> Outcome {
    let [file] = &options.files[..] else {
        return Err(Failure::new(say::ONE_CRATE_AT_A_TIME));
    };
    let loaded = Loaded::new(file, reading)?;
    let mut rust =
        loaded.translate(Form { module: options.module, standalone: false }, reporter)?;
    let project = Project { name: package_name(file), libraries: libraries_for(&rust) };
    let (manifest, runtime) = (folder.join("Cargo.toml"), folder.join(RUNTIME));
    let root = folder.join(if options.module { "src/lib.rs" } else { "src/main.rs" });
    for path in [&manifest, &root] {
        refuse_to_replace(file, path).and_then(|()| guard(path, options))?;
    }
    let old = existing(&manifest)?;
    if old.is_none() {
        guard(&runtime.join("Cargo.toml"), options)?;
    }
    if options.module {
        rust += "\n/// The types that `program` uses.\npub use lanscii_runtime;\n";
    }
    deliver(&rust, &root, options, reporter)?;
    // Other crates may depend by its name on the copy that an earlier version made.
    let is_plain = old.as_ref().is_some_and(|old| !old.contains("package = "));
    let copy = if is_plain { RUNTIME.to_owned() } else { format!("{}-{}", project.name, RUNTIME) };
    runtime_files(&runtime, &copy)
        .try_for_each(|(path, text)| deliver(&text, &path, options, reporter))?;

    let member = project.manifest(&copy);
    let alone = member.clone() + OWN_WORKSPACE;
    if options.check {
        return deliver(
            if old.as_ref() == Some(&alone) { &alone } else { &member },
            &manifest,
            options,
            reporter,
        );
    }
    write(&manifest, member.as_bytes(), false)?;
    // A library becomes a member of a workspace as soon as a crate there depends on it.
    if !options.module && is_stray(&manifest) {
        write(&manifest, alone.as_bytes(), false)?;
    }
    project.lock(folder)
}

/// Whether a workspace is around a package without having it as a member, which cargo refuses.
fn is_stray(manifest: &Path) -> bool {
    let asked = tool("cargo")
        .args(["locate-project", "--workspace", "--manifest-path"])
        .arg(manifest)
        .output();
    asked.is_ok_and(|answer| {
        String::from_utf8_lossy(&answer.stderr).contains("believes it's in a workspace")
    })
}

/// A name that cargo accepts, as near as can be to that of the source file.
fn package_name(source: &Path) -> String {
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

/// The runtime crate's files, as they go into a folder under a package name.
pub fn runtime_files(
    folder: &Path,
    name: &str,
) -> impl Iterator<Item = (PathBuf, Cow<'static, str>)> {
    let manifest =
        MANIFEST.replacen(&format!("name = \"{RUNTIME}\""), &format!("name = \"{name}\""), 1);
    let sources = FILES.iter().map(|&(name, text)| (folder.join("src").join(name), text.into()));
    sources.chain([(folder.join("Cargo.toml"), manifest.into())])
}
