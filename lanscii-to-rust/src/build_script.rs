//! Translating a folder from `build.rs`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fmt, fs, io};

use crate::{Language, Options, files, translate};

/// Why [`translate_folder`] failed. It displays every error of every program.
pub struct BuildError(String);

impl fmt::Display for BuildError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Starts a new line, because `fn main() -> Result` shows this form after `Error: `.
impl fmt::Debug for BuildError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the programs could not be translated\n\n{self}")
    }
}

impl std::error::Error for BuildError {}

/// From a build script, translates every program in a folder, and below it, into `OUT_DIR`.
///
/// `art/logo.lsc` becomes `logo.rs`, which exports `fn program()`. Cargo is told to run the script
/// again when the folder changes, and to show the programs' warnings.
///
/// ```no_run
/// // build.rs
/// fn main() -> Result<(), lanscii_to_rust::BuildError> {
///     lanscii_to_rust::translate_folder("art")
/// }
/// ```
///
/// The crate then has `mod logo { include!(concat!(env!("OUT_DIR"), "/logo.rs")); }`, and calls
/// `logo::program().run()`.
pub fn translate_folder(folder: impl AsRef<Path>) -> Result<(), BuildError> {
    let folder = folder.as_ref();
    let out_dir = env::var_os("OUT_DIR").map(PathBuf::from);
    let out_dir = out_dir.ok_or_else(|| {
        BuildError("error: `OUT_DIR` is not set; call this from a build script".into())
    })?;
    println!("cargo::rerun-if-changed={}", folder.display());

    let mut sources = BTreeMap::new();
    let mut errors = Vec::new();
    for source in
        programs_below(folder).map_err(|cause| BuildError(cannot("read", folder, &cause)))?
    {
        let output =
            out_dir.join(source.strip_prefix(folder).unwrap_or(&source)).with_extension("rs");
        errors.extend(match sources.insert(output.clone(), source.clone()) {
            Some(other) => Some(format!(
                "error: `{}` and `{}` would become the same file",
                other.display(),
                source.display()
            )),
            None => translate_file(&source, &output).err(),
        });
    }
    errors.extend(
        remove_stale(folder, &out_dir, &sources)
            .err()
            .map(|cause| cannot("write", &out_dir, &cause)),
    );
    if errors.is_empty() { Ok(()) } else { Err(BuildError(errors.join("\n\n"))) }
}

fn programs_below(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut programs = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        // Editors leave hidden lock files that are named like the program.
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            continue;
        }
        if entry.file_type()?.is_dir() {
            programs.extend(programs_below(&entry.path())?);
        } else if Language::of_path(entry.path()).is_some() {
            programs.push(entry.path());
        }
    }
    programs.sort();
    Ok(programs)
}

fn translate_file(source: &Path, output: &Path) -> Result<(), String> {
    let bytes = fs::File::open(source)
        .and_then(files::read_source)
        .map_err(|cause| cannot("read", source, &cause))?;
    let translation = translate(&source.to_string_lossy(), bytes, &Options::new().module(true))
        .map_err(|e| e.to_string())?;
    translation.warnings.to_string().lines().for_each(|line| println!("cargo::warning={line}"));
    files::replace(output, translation.rust.as_bytes(), false)
        .map_err(|cause| cannot("write", output, &cause))
}

/// The translation of a deleted program would keep a crate building that no longer should.
fn remove_stale(
    folder: &Path,
    out_dir: &Path,
    outputs: &BTreeMap<PathBuf, PathBuf>,
) -> io::Result<()> {
    let list = out_dir
        .join(format!("lanscii-{}.list", folder.to_string_lossy().replace(['/', '\\', ':'], "-")));
    for earlier in
        fs::read_to_string(&list).unwrap_or_default().lines().map(|name| out_dir.join(name))
    {
        if !outputs.contains_key(&earlier) && earlier.exists() {
            fs::remove_file(earlier)?;
        }
    }
    let names = outputs.keys().filter_map(|output| output.strip_prefix(out_dir).ok());
    fs::write(list, names.map(|name| format!("{}\n", name.display())).collect::<String>())
}

fn cannot(action: &str, path: &Path, cause: &io::Error) -> String {
    format!("error: cannot {action} `{}`: {cause}", path.display())
}
