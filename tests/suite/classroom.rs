//! Spanish, suggested edits, and files that do not say their language.

use std::fs;

use serde_json::Value;

use crate::snapshots::mistakes;
use crate::support::case::Case;
use crate::support::{Folder, finish, lanscii};

#[test]
fn the_locale_is_the_first_that_is_set() {
    let folder = Folder::with(&[("a.lsc", "{ write x }")]);
    for (flag, variables, spanish) in [
        ("--locale es", ["en", "", "", ""], true),
        ("--locale=en", ["es", "", "", ""], false),
        ("", ["", "", "es_VE.UTF-8", "en_US"], true),
        ("", ["", "C", "es", "es"], false),
        ("", ["", "", "", "es"], true),
        ("", ["", "", "", "est"], false),
    ] {
        let mut command = folder.command(&format!("check a.lsc {flag}"));
        command
            .envs(["LANSCII_LOCALE", "LC_ALL", "LC_MESSAGES", "LANG"].into_iter().zip(variables));
        finish(&mut command, "").failed(
            1,
            if spanish { "error[undeclared]: no se ha declarado" } else { "is not declared" },
        );
    }
}

#[test]
fn running_programs_and_the_command_speak_spanish() {
    let folder = Folder::with(&[("b.lsc", "{ %n | read n; [n / n > 0 | read n] }")]);
    folder.lanscii("build b.lsc").succeeded();
    let mut built = std::process::Command::new(folder.path("b"));
    built.env("LANSCII_LOCALE", "es");
    for mut command in [
        folder.command("run b.lsc --locale es"),
        folder.command("run --compiled b.lsc --locale es"),
        built,
    ] {
        let finished = finish(&mut command, "x\n0\n");
        assert!(
            finished.stderr.starts_with("se esperaba un entero, no \"x\"; inténtalo de nuevo\n"),
            "{finished:?}"
        );
        finished.failed(
            3,
            "error[division-by-zero]: no se puede dividir 0 entre cero\n --> b.lsc:1:19",
        );
    }
    folder.lanscii("--locale es run c.lsc").failed(2, "no se puede leer `c.lsc`: no existe");
    folder.lanscii("--locale es run b.lsc --wach").failed(2, "¿quisiste decir `--watch`?");
}

#[test]
fn each_suggested_edit_removes_its_error() {
    let mut applied = 0;
    for (language, entries) in mistakes() {
        let check = |program: &str| {
            let printed = finish(
                lanscii().args(["check", "--lang", &language, "--message-format=json", "-"]),
                program,
            )
            .stdout;
            Vec::from_iter(
                printed
                    .lines()
                    .map(|line| serde_json::from_str::<Value>(line).unwrap()["message"].take()),
            )
        };
        for (title, program) in entries {
            let before = check(&program);
            for message in &before {
                let help = message["children"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .flat_map(|child| child["spans"].as_array().unwrap());
                let (mut edits, mut fixed) = (Vec::from_iter(help), program.clone());
                edits.sort_by_key(|edit| edit["byte_start"].as_u64());
                for edit in edits.iter().rev() {
                    let [start, end] =
                        ["byte_start", "byte_end"].map(|key| edit[key].as_u64().unwrap() as usize);
                    fixed
                        .replace_range(start..end, edit["suggested_replacement"].as_str().unwrap());
                }
                let alike = |all: &[Value]| {
                    all.iter().filter(|other| other["message"] == message["message"]).count()
                };
                assert!(
                    edits.is_empty() || alike(&check(&fixed)) < alike(&before),
                    "{title}:\n{fixed}"
                );
                applied += edits.len();
            }
        }
    }
    assert!(applied > 50, "{applied}");
}

#[test]
fn a_file_of_any_name_is_told_by_its_content() {
    let (folder, mut unclear) = (Folder::with(&[]), Vec::new());
    for case in Case::corpus() {
        fs::copy(&case.program, folder.path("a.txt")).unwrap();
        let language = case.program.extension().unwrap().to_str().unwrap();
        let [told, known] = [String::new(), format!("--lang {language}")]
            .map(|flag| folder.lanscii(&format!("check a.txt {flag}")));
        if told.code == Some(2) {
            unclear.push(case.program);
        } else {
            assert_eq!(
                (told.code, told.stderr),
                (known.code, known.stderr),
                "{}",
                case.program.display()
            );
        }
    }
    assert!(unclear.is_empty(), "{unclear:?}");
    folder.write("notes", "Dear teacher, my program is in the other file.\n");
    folder.lanscii("check notes").failed(2, "--lang");
}

#[test]
fn a_misspelt_command_writes_nothing() {
    let folder = Folder::with(&[("a.lsc", "{ write </> }")]);
    folder.lanscii("rn a.lsc").failed(2, "did you mean `run`?");
    folder.lanscii("rnu a.lsc").failed(2, "did you mean `run`?");
    assert!(!folder.path("a.rs").exists());
}

#[test]
fn a_long_chain_is_drawn_in_linear_space() {
    let program = format!("{{ %n | n = 1{} }}", " - 1".repeat(20_000));
    assert!(
        finish(lanscii().args(["check", "--show", "ast", "-"]), program).succeeded().len()
            < 20_000 * 1000
    );
}
