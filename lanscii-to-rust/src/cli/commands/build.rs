//! `lanscii build`: from a program to an executable, with `rustc` alone.

use std::env::consts::EXE_EXTENSION;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Language;
use crate::cli::arguments::{Build, Reading, is_dash};
use crate::cli::files::input::{Loaded, read};
use crate::cli::files::output::{refuse_to_replace, require_format, write};
use crate::cli::report::{Failure, Outcome, Reporter, cannot};
use crate::cli::say;
use crate::cli::toolchain::cache::{Cache, LIBRARY};
use crate::cli::toolchain::project::{RUNTIME, libraries_for, runtime_files};
use crate::cli::toolchain::tool::{Toolchain, run, tool};
use crate::ide::detect;
use crate::rust::print::Form;

pub fn command(options: &Build, reading: Reading, reporter: &Reporter) -> Outcome {
    let name = if is_dash(&options.file) { Path::new("stdin") } else { &options.file }
        .with_extension(EXE_EXTENSION);
    let output = match &options.output {
        Some(folder) if folder.is_dir() => folder.join(name.file_name().unwrap_or_default()),
        Some(output) if is_source_code(output) => {
            return Err(Failure::new(say::is_source_code(&output.display())));
        }
        Some(output) => output.clone(),
        None if is_text(&name) => {
            let message = say::not_an_executable(&name.display());
            return Err(Failure::with_help(message, say::CHOOSE_A_NAME));
        }
        None => name,
    };
    refuse_to_replace(&options.file, &output)?;
    require_format(&output, &[], say::AN_EXECUTABLE)?;
    let built = build(
        &Loaded::new(&options.file, reading)?.translate(Form::default(), reporter)?,
        reporter,
    )?;
    write(
        &output,
        &fs::read(&built.executable).map_err(cannot(say::READ, &built.executable))?,
        true,
    )
}

/// Rust, or a program in one of the languages, whatever its name.
fn is_source_code(path: &Path) -> bool {
    let is_named_so = Language::of_path(path).is_some() || path.extension() == Some("rs".as_ref());
    path.is_file()
        && (is_named_so || is_text(path) && read(path).is_ok_and(|text| detect(&text).is_some()))
}

fn is_text(path: &Path) -> bool {
    path.is_file() && fs::read(path).is_ok_and(|bytes| !bytes.is_empty() && !bytes.contains(&0))
}

/// An executable that lasts as long as this value.
pub struct Built {
    pub executable: PathBuf,
    _cache: Cache,
}

pub fn build(rust: &str, reporter: &Reporter) -> Outcome<Built> {
    let toolchain = Toolchain::here()?;
    let cache = Cache::open(&toolchain)?;
    let main = cache.scratch().join("program.rs");
    let executable = main.with_extension(EXE_EXTENSION);
    let libraries = libraries_for(rust);
    if !libraries.is_empty() {
        crate::cli::toolchain::cargo::build(
            rust,
            libraries,
            &toolchain,
            &cache,
            &executable,
            reporter,
        )?;
        return Ok(Built { executable, _cache: cache });
    }
    let runtime = runtime(&toolchain, &cache)?;
    fs::write(&main, rust).map_err(cannot(say::WRITE, &main))?;
    let mut dependency = OsString::from("lanscii_runtime=");
    dependency.push(runtime);
    run(rustc(&toolchain, &main, &executable)
        .args(["-Cstrip=debuginfo", "--extern"])
        .arg(dependency))?;
    Ok(Built { executable, _cache: cache })
}

/// The compiled runtime. It appears in the cache by a rename, so it is whole if it is there.
fn runtime(toolchain: &Toolchain, cache: &Cache) -> Outcome<PathBuf> {
    let library = cache.folder.join(LIBRARY);
    let _lock = cache.lock("runtime")?;
    if !library.is_file() {
        let folder = cache.scratch().join("runtime");
        runtime_files(&folder, RUNTIME)
            .try_for_each(|(path, text)| write(&path, text.as_bytes(), false))?;
        let features = default_features().map(|feature| format!("--cfg=feature={feature}"));
        let mut rustc = rustc(toolchain, &folder.join("src/lib.rs"), &folder.join(LIBRARY));
        run(rustc.args(["--crate-type=rlib", "--crate-name=lanscii_runtime"]).args(features))?;
        fs::rename(folder.join(LIBRARY), &library).map_err(cannot(say::WRITE, &library))?;
    }
    Ok(library)
}

/// Each with its quotes, from the manifest's one `default = […]` line.
fn default_features() -> impl Iterator<Item = &'static str> {
    let list = crate::cli::toolchain::project::MANIFEST
        .split("\ndefault = [")
        .nth(1)
        .and_then(|rest| rest.split(']').next());
    list.unwrap_or_default().split(',').map(str::trim).filter(|feature| !feature.is_empty())
}

fn rustc(toolchain: &Toolchain, input: &Path, output: &Path) -> Command {
    let mut rustc = tool("rustc");
    rustc
        .args(["--edition=2024", "-Copt-level=3", "--cap-lints=allow"])
        .args(toolchain.flags())
        .arg(input)
        .arg("-o")
        .arg(output);
    rustc
}
