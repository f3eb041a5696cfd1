//! `lanscii FILE…`: writes `.rs` files.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf, is_separator};

use clap::CommandFactory;
use lanscii_runtime::support::{decode, is_stored};

use super::arguments::{Arguments, Reading, Translate, is_dash};
use super::input::Loaded;
use super::output::{refuse_to_replace, require_format, write};
use super::project::Project;
use super::report::{Failure, Outcome, Reporter, cannot, print};
use super::{project, standalone};
use crate::cli::say;
use crate::front::near::nearest;
use crate::rust::print::{Form, SIGNATURE};

pub fn command(options: &Translate, reading: Reading, reporter: &Reporter) -> Outcome {
    refuse_misspelt_command(&options.files[0])?;
    if let Some(folder) = &options.project {
        return write_project(options, folder, reading, reporter);
    }
    let outputs = outputs(options)?;
    reporter.for_each(options.files.iter().zip(outputs), |(file, output)| {
        let loaded = Loaded::new(file, reading)?;
        let form = Form { module: options.module, standalone: options.standalone };
        let mut rust = loaded.translate(form, reporter)?;
        if form.standalone {
            if !project::libraries_for(&rust).is_empty() {
                let message = say::needs_libraries(&loaded.source.name);
                return Err(Failure::with_help(message, say::CRATE_INSTEAD));
            }
            rust += &standalone::runtime_for(&rust, form);
        }
        if is_dash(&output) {
            return print(&rust);
        }
        refuse_to_replace(file, &output)?;
        require_format(&output, &["rs"], say::A_RUST_FILE)?;
        guard(&output, options)?;
        deliver(&rust, &output, options, reporter)
    })
}

/// Otherwise `lanscii rnu a.lsc` would translate `a.lsc`.
fn refuse_misspelt_command(first: &Path) -> Outcome {
    if first.exists() || first.extension().is_some() {
        return Ok(());
    }
    let (command, word) = (Arguments::command(), first.to_string_lossy());
    let commands = || command.get_subcommands().map(clap::Command::get_name);
    // These are few, so even a short word may have a slip.
    let one_off = || commands().find(|name| strsim::osa_distance(name, &word) == 1);
    let near =
        if word == "format" { Some("fmt") } else { nearest(&word, commands()).or_else(one_off) };
    match near {
        Some(near) => {
            Err(Failure::with_help(say::no_such_command(&word), say::did_you_mean(&near)))
        }
        None => Ok(()),
    }
}

fn write_project(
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
    let project =
        Project { name: project::package_name(file), libraries: project::libraries_for(&rust) };
    let (manifest, runtime) = (folder.join("Cargo.toml"), folder.join(project::RUNTIME));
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
    let copy = if is_plain {
        project::RUNTIME.to_owned()
    } else {
        format!("{}-{}", project.name, project::RUNTIME)
    };
    project::runtime_files(&runtime, &copy)
        .try_for_each(|(path, text)| deliver(&text, &path, options, reporter))?;

    let member = project.manifest(&copy);
    let alone = member.clone() + project::OWN_WORKSPACE;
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
    if !options.module && project::is_stray(&manifest) {
        write(&manifest, alone.as_bytes(), false)?;
    }
    project.lock(folder)
}

/// Where each translation goes.
fn outputs(options: &Translate) -> Outcome<Vec<PathBuf>> {
    let several = options.files.len() > 1;
    let output_of = |file: &PathBuf| match &options.output {
        None if is_dash(file) => file.clone(),
        None => file.with_extension("rs"),
        Some(output) if is_dash(output) => output.clone(),
        Some(output)
            if is_folder(output) || (several && output.extension().is_none_or(|e| e != "rs")) =>
        {
            let name = file.file_name().filter(|_| !is_dash(file)).unwrap_or("stdin".as_ref());
            output.join(name).with_extension("rs")
        }
        Some(output) => output.clone(),
    };
    let outputs: Vec<_> = options.files.iter().map(output_of).collect();
    let mut sources = HashMap::new();
    for (file, output) in options.files.iter().zip(&outputs) {
        if let Some(other) = sources.insert(output, file).filter(|other| *other != file) {
            let [other, file, output] = [other, file, output].map(|path| path.display());
            let message = say::same_output(&other, &file, &output);
            return Err(Failure::with_help(message, say::ONE_AT_A_TIME));
        }
        if options.check && is_dash(output) {
            return Err(Failure::with_help(say::CHECK_NEEDS_A_FILE, say::NAME_ONE));
        }
    }
    Ok(outputs)
}

fn is_folder(path: &Path) -> bool {
    path.is_dir() || path.to_string_lossy().ends_with(is_separator)
}

/// The text of an existing file. A checkout on Windows may have changed its line endings.
fn existing(path: &Path) -> Outcome<Option<String>> {
    let bytes =
        is_stored(path).then(|| fs::read(path)).transpose().map_err(cannot(say::READ, path))?;
    Ok(bytes.map(|bytes| decode(&bytes)))
}

fn is_ours(text: &str) -> bool {
    text.is_empty()
        || text.trim_start_matches(['/', '#']).starts_with(SIGNATURE.trim_start_matches('/'))
}

/// Refuses to replace what someone else wrote.
fn guard(output: &Path, options: &Translate) -> Outcome {
    if options.force || options.check || existing(output)?.is_none_or(|text| is_ours(&text)) {
        return Ok(());
    }
    let message = say::not_generated(&output.display());
    Err(Failure::with_help(message, say::USE_FORCE))
}

/// Writes a generated file, or with `--check` compares it.
fn deliver(text: &str, output: &Path, options: &Translate, reporter: &Reporter) -> Outcome {
    match existing(output)? {
        Some(old) if old == text => Ok(()),
        old if options.check => {
            let file = output.display();
            let state =
                if old.is_some() { say::out_of_date(&file) } else { say::missing_file(&file) };
            let is_free = options.force || old.is_none_or(|old| is_ours(&old));
            reporter.error(state, Some(if is_free { say::WITHOUT_CHECK } else { say::NOT_OURS }));
            Err(Failure::MISTAKE)
        }
        _ => write(output, text.as_bytes(), false),
    }
}
