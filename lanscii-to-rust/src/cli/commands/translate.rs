//! `lanscii FILE…`: writes `.rs` files.

use std::collections::HashMap;
use std::path::{Path, PathBuf, is_separator};

use clap::CommandFactory;

use crate::cli::arguments::{Arguments, Reading, Translate, is_dash};
use crate::cli::files::generated::{deliver, guard};
use crate::cli::files::input::Loaded;
use crate::cli::files::output::{refuse_to_replace, require_format};
use crate::cli::report::{Failure, Outcome, Reporter, print};
use crate::cli::say;
use crate::cli::toolchain::{project, standalone};
use crate::front::near::nearest;
use crate::rust::print::Form;

pub fn command(options: &Translate, reading: Reading, reporter: &Reporter) -> Outcome {
    refuse_misspelt_command(&options.files[0])?;
    if let Some(folder) = &options.project {
        return project::command(options, folder, reading, reporter);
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
