//! Translating a folder from `build.rs`.

mod modules;
mod out_dir;

use std::path::{Path, PathBuf};
use std::{env, fmt, fs, io};

use self::out_dir::OutDir;
use crate::rust::features_used;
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
/// Cargo is told to run the script again when the folder changes, and to show the programs' warnings.
///
/// ```no_run
/// // build.rs
/// fn main() -> Result<(), lanscii_to_rust::BuildError> {
///     lanscii_to_rust::translate_folder("art")
/// }
/// ```
///
/// In the crate, `lanscii_runtime::include_folder!("art");` then declares a module for each program:
/// `art/logo.lsc` is run with `logo::program().run()`. It is also `logo.rs` in `OUT_DIR`, for
/// `include!`, unless another translated folder has a program of that name.
///
/// # Errors
///
/// If any program has a mistake, or a file cannot be read or written.
pub fn translate_folder(folder: impl AsRef<Path>) -> Result<(), BuildError> {
    let folder = folder.as_ref();
    let out_dir = env::var_os("OUT_DIR").map(PathBuf::from);
    let out_dir = out_dir.ok_or_else(|| {
        BuildError("error: `OUT_DIR` is not set; call this from a build script".into())
    })?;
    println!("cargo::rerun-if-changed={}", folder.display());
    let cannot_write = |cause| cannot("write", &out_dir, &cause);
    let mut sources = programs_below(folder, &[]).map_err(BuildError)?;
    sources.sort_by_key(|source| (source.with_extension(""), source.clone()));

    let mut out = OutDir::open(&out_dir, folder).map_err(cannot_write).map_err(BuildError)?;
    let mut errors = Vec::new();
    for alike in sources.chunk_by(|a, b| a.with_extension("") == b.with_extension("")) {
        errors.extend(match alike {
            [a, b, ..] => Some(format!(
                "error: `{}` and `{}` would become the same file",
                a.display(),
                b.display()
            )),
            _ => translate_file(&alike[0])
                .and_then(|rust| out.add(&alike[0], &rust).map_err(cannot_write))
                .err(),
        });
    }
    errors.extend(out.finish().map_err(cannot_write).err());
    if errors.is_empty() { Ok(()) } else { Err(BuildError(errors.join("\n\n"))) }
}

/// Links are followed. `around` are the real paths of the folders that lead here.
fn programs_below(folder: &Path, around: &[PathBuf]) -> Result<Vec<PathBuf>, String> {
    let cannot_read = |cause| cannot("read", folder, &cause);
    let real = fs::canonicalize(folder).map_err(cannot_read)?;
    if around.iter().any(|outer| outer.starts_with(&real)) {
        return Err(format!(
            "error: `{}` links to a folder around it, which makes a loop",
            folder.display()
        ));
    }
    let (around, mut programs) = ([around, &[real]].concat(), Vec::new());
    for entry in fs::read_dir(folder).map_err(cannot_read)? {
        let entry = entry.map_err(cannot_read)?;
        let path = entry.path();
        // Editors leave hidden lock files that are named like the program.
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            continue;
        }
        match fs::metadata(&path) {
            Ok(target) if target.is_dir() => programs.extend(programs_below(&path, &around)?),
            Err(cause) if cause.kind() != io::ErrorKind::NotFound => {
                return Err(cannot("read", &path, &cause));
            }
            _ => programs.extend(Language::of_path(&path).map(|_| path)),
        }
    }
    Ok(programs)
}

fn translate_file(source: &Path) -> Result<String, String> {
    let bytes = fs::File::open(source)
        .and_then(files::read_source)
        .map_err(|cause| cannot("read", source, &cause))?;
    let translation = translate(&source.to_string_lossy(), bytes, &Options::new().module(true))
        .map_err(|e| e.to_string())?;
    translation.warnings.to_string().lines().for_each(|line| println!("cargo::warning={line}"));
    Ok(guarded(translation.rust))
}

/// The same file, which becomes one error if the runtime lacks a feature that it needs.
fn guarded(rust: String) -> String {
    const STAND_IN: &str =
        "pub fn program() -> lanscii_runtime::Program<'static> { unreachable!() }";
    let features = features_used(&rust).into_iter().filter(|&feature| feature != "canvas");
    features.fold(rust, |rust, feature| {
        format!("lanscii_runtime::needs::{feature}! {{ {feature:?} {{\n{rust}}} else {{ {STAND_IN} }} }}\n")
    })
}

fn cannot(action: &str, path: &Path, cause: &io::Error) -> String {
    format!("error: cannot {action} `{}`: {cause}", path.display())
}
