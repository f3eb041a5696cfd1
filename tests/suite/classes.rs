//! `lanscii test` on a class's folder: nobody and nothing is left out.

use std::fs;

use crate::support::{Folder, ROOT};

const DOUBLE: &str = "program { using int n; in scan n; println 2 * n; }";

/// Each row of the report, without its quotes.
fn rows(folder: &Folder) -> Vec<String> {
    let report = folder.read("m.csv").replace(['"', '\u{feff}'], "").replace('\\', "/");
    report.lines().map(|row| row.trim_start_matches("class/").to_owned()).collect()
}

#[test]
fn every_student_gets_a_row_and_every_other_file_a_note() {
    let folder = Folder::with(&[
        ("class/A/Zoe/t.stl.TXT", DOUBLE),
        ("class/A/Óscar/t.zip", ""),
        ("class/A/Jose\u{301}/t.txt", DOUBLE),
        ("class/A/Josefa/example.stl", DOUBLE),
        ("class/A/Josefa/t.txt", DOUBLE),
        ("class/A/Josefa/__MACOSX/._t.stl", ""),
        ("class/B/Ñandú/src/t.pdf", ""),
        ("class/B/nuria/t.tar.gz", ""),
        ("class/B/nuria/t/t.stl", DOUBLE),
        ("class/loose.doc", ""),
        ("cases/10.in", "1"),
        ("cases/10.out", "2\n"),
        ("cases/10.out.txt", "2\n"),
        ("cases/2.in.txt", "2"),
        ("cases/2.out", "4\n"),
        ("cases/extra/3.IN.txt", "3"),
        ("cases/extra/3.out.txt", "6\n"),
        ("cases/readme.md", ""),
    ]);
    fs::create_dir(folder.path("class/B/Pía")).unwrap();
    let marked = folder.lanscii("test class --cases cases --report m.csv");
    let wanted = [
        ("A/Jose\u{301}", "no-program"),
        ("A/Josefa/example.stl", "pass"),
        ("A/Óscar/t.zip", "archive"),
        ("A/Zoe/t.stl.TXT", "pass"),
        ("B/nuria/t/t.stl", "pass"),
        ("B/Ñandú/src", "no-program"),
        ("B/Pía", "no-program"),
        ("loose.doc", "no-program"),
    ];
    let wanted = wanted.map(|(name, word)| {
        format!("{name},{word},{word},{word},{}", if word == "pass" { 3 } else { 0 })
    });
    assert_eq!(rows(&folder), [&["program,2,10,extra/3,passed".to_owned()], &wanted[..]].concat());
    assert!(
        marked.stdout.ends_with("\n8 submissions, 3 cases: 9 passed, 15 failed\n")
            && marked.code == Some(1)
    );
    for noted in [
        "t.txt` is a text",
        "__MACOSX`",
        "t.pdf`",
        "t.tar.gz`",
        "loose.doc`",
        "10.out.txt`",
        "readme.md`",
    ] {
        assert!(marked.stderr.contains(noted), "{noted}: {}", marked.stderr);
    }
    let with_texts = folder.lanscii("test class --cases cases --lang setlan").stdout;
    assert!(
        with_texts.ends_with("\n9 submissions, 3 cases: 15 passed, 12 failed\n"),
        "{with_texts}"
    );
}

#[test]
fn the_class_and_the_cases_may_lie_in_each_other() {
    let folder = Folder::with(&[
        ("class/010/t.stl", DOUBLE),
        ("class/010/mine.out", "1\n"),
        ("class/007/t.stl", DOUBLE),
        ("class/007/T.stl.zip", ""),
        ("class/9/t.stl", DOUBLE),
        ("class/Thumbs.db", ""),
        ("class/teacher/cases/1.in", "1"),
        ("class/teacher/cases/1.out", "2\n"),
        ("2.in", "2"),
        ("2.out", "4\n"),
    ]);
    let passed = ["007", "9", "010"].map(|name| format!("{name}/t.stl,pass,1"));
    folder.lanscii("test class --cases class/teacher/cases --report m.csv").succeeded();
    assert_eq!(rows(&folder)[1..], passed);
    fs::remove_dir_all(folder.path("class/teacher")).unwrap();
    folder.lanscii("test class --cases . --report m.csv").succeeded();
    assert_eq!(rows(&folder)[1..], passed);
}

#[test]
fn an_empty_folder_is_neither_passed_over_nor_taken_for_an_unpacked_archive() {
    let folder = Folder::with(&[
        ("ana/t.stl", DOUBLE),
        ("eva/t.zip", ""),
        ("cases/1.in", "1"),
        ("cases/1.out", "2\n"),
    ]);
    ["beto", "eva/t"].iter().for_each(|name| fs::create_dir(folder.path(name)).unwrap());
    folder.lanscii("test ana beto cases eva --cases cases --report m.csv");
    let wanted =
        ["ana/t.stl,pass,1", "beto,no-program,0", "eva/t,no-program,0", "eva/t.zip,archive,0"];
    assert_eq!(rows(&folder)[1..], wanted);
}

#[test]
fn spacing_is_told_from_nonsense_and_an_accent_has_two_forms() {
    let folder =
        Folder::with(&[("cases/a.out", "Tamaño\n1\n"), ("cases/b.out", "Taman\u{303}o\n1\n")]);
    let printed = [
        "Taman\u{303}o\n1\n",
        "Tamaño  \n1\n",
        "Tamaño\n1",
        "Tamaño\n1\n \n",
        " Tamaño\n1\n",
        "Tamaño\n\n1\n",
    ];
    for (index, printed) in printed.iter().enumerate() {
        folder.write(
            &format!("class/{index}.luma"),
            format!("escribe \"{}\"", printed.replace('\n', "\\n")),
        );
    }
    for (flag, spacing) in [("", "wrong-spacing"), ("--ignore-trailing-space", "pass")] {
        folder.lanscii(&format!("test class --cases cases --report m.csv {flag}"));
        let words = ["pass", spacing, spacing, spacing, "wrong-output", "wrong-output"];
        for (row, word) in rows(&folder)[1..].iter().zip(words) {
            assert!(row.contains(&format!(",{word},{word},")), "{row}");
        }
    }
}

#[test]
fn no_part_of_a_name_is_a_formula() {
    let folder =
        Folder::with(&[("class/a;=1+1, @b;c.lsc", "{ write </> }"), ("cases/-1.out", "/\n")]);
    for (flag, wanted) in [("--separator=;", ";"), ("--separator=tab", "\t"), ("", ",")] {
        folder.lanscii(&format!("test class --cases cases --report m.csv {flag}")).succeeded();
        let cells = [["program", "'-1", "passed"], ["a;'=1+1,' @b;c.lsc", "pass", "1"]];
        assert_eq!(rows(&folder), cells.map(|row| row.join(wanted)));
    }
    folder.lanscii("test class --cases cases --separator ab").failed(2, "one sign");
}

#[cfg(unix)]
#[test]
fn a_fifo_is_unusable() {
    let folder = Folder::with(&[("class/a.stl", DOUBLE), ("cases/1.in", "1"), ("cases/2.out", "")]);
    let fifos = ["cases/1.out", "cases/2.in", "class/b.stl"].map(|name| folder.path(name));
    assert!(std::process::Command::new("mkfifo").args(fifos).status().unwrap().success());
    folder.lanscii("test class --cases cases --report m.csv");
    assert_eq!(rows(&folder)[1..], ["a.stl,unusable,unusable,0", "b.stl,unusable,unusable,0"]);
}

#[test]
fn the_teachers_page_marks_the_download_that_it_shows() {
    let page = fs::read_to_string(format!("{ROOT}/docs/docentes.md")).unwrap();
    let (folder, mut parent) =
        (Folder::with(&[("pruebas/a.lsc", "{ write </> }"), ("prueba.lsc", "{ write </> }")]), "");
    for line in page.split("```text").nth(1).unwrap().split("```").next().unwrap().lines().skip(1) {
        if !line.starts_with(' ') {
            parent = if line.ends_with('/') { line } else { "" };
        }
        if line != parent {
            let contents =
                if parent == "casos/" { "21\n" } else { "n = lee entero\nescribe 2 * n\n" };
            folder.write(&format!("{parent}{}", line.trim()), contents);
        }
    }
    let commands = page.lines().filter_map(|line| line.strip_prefix("lanscii ")?.split('#').next());
    let runs = Vec::from_iter(commands.map(|command| folder.lanscii(&command.replace('"', ""))));
    assert_eq!(Vec::from_iter(runs.iter().map(|run| run.code.unwrap())), [0, 1, 1, 0, 0, 0, 0]);
    assert!(runs[1].stdout.ends_with("4 submissions, 2 cases: 6 passed, 2 failed\n"));
    assert!(runs[2].stdout.contains("error[extension]"));
    assert!(folder.read("notas.csv").contains("tarea.zip\";\"archive\";\"archive\";0"));
}
