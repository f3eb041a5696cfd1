//! Runs the examples in the README and under `docs/`.
//!
//! A fenced block tagged with a language's name is a program. An `input` block after it is its
//! input, and an `output` block is all that it prints, diagnostics first. A `generated` block is a
//! part of its Rust.

use std::fs;
use std::path::Path;

use crate::support::{Folder, ROOT, files_below, finish};

const EXTENSIONS: &[(&str, &str)] = &[
    ("lanscii", "lsc"),
    ("asgard", "asg"),
    ("setlan", "stl"),
    ("luma", "luma"),
    ("dibujar", "dib"),
];

fn pages() -> Vec<(std::path::PathBuf, String)> {
    let pages =
        files_below("docs").into_iter().filter(|page| page.extension().is_some_and(|e| e == "md"));
    pages
        .chain([Path::new(ROOT).join("README.md")])
        .map(|page| (page.clone(), fs::read_to_string(page).unwrap()))
        .collect()
}

#[test]
fn programs_print_what_the_docs_say() {
    let mut programs = 0;
    for (page, text) in pages() {
        let blocks: Vec<_> = text
            .split("```")
            .skip(1)
            .step_by(2)
            .filter_map(|block| block.split_once('\n'))
            .collect();
        for (index, &(tag, program)) in blocks.iter().enumerate() {
            let Some((_, extension)) = EXTENSIONS.iter().find(|(language, _)| *language == tag)
            else {
                continue;
            };
            let following = blocks[index + 1..]
                .iter()
                .take_while(|(tag, _)| ["input", "output", "generated"].contains(tag));
            let block =
                |wanted| following.clone().find(|(tag, _)| *tag == wanted).map(|(_, text)| *text);
            let name = format!("example.{extension}");
            let folder = Folder::with(&[(&name, program)]);
            let locale = if page.ends_with("es.md") { "es" } else { "en" };
            let verb = if block("output").is_some() { "run" } else { "check" };
            let finished = finish(
                &mut folder.command(&format!("{verb} {name} --locale {locale}")),
                block("input").unwrap_or(""),
            );
            let trimmed = |text: &str| {
                text.trim_end().lines().map(str::trim_end).collect::<Vec<_>>().join("\n")
            };
            let printed = trimmed(&(finished.stderr + &finished.stdout));
            assert_eq!(
                printed,
                trimmed(block("output").unwrap_or("")),
                "{}:\n{program}",
                page.display()
            );
            if let Some(part) = block("generated") {
                let rust =
                    folder.lanscii(&format!("{name} -o -")).succeeded().replace("\n    ", "\n");
                assert!(rust.contains(part), "{}:\n{rust}", page.display());
            }
            programs += 1;
        }
    }
    assert!(programs >= 5);
}

#[test]
fn links_lead_somewhere() {
    for (page, text) in pages() {
        let prose: String = text.split("```").step_by(2).collect();
        for link in prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            assert!(page.with_file_name(link).exists(), "{}: {link}", page.display());
        }
    }
}
