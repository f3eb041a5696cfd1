//! `import`, `fmt`, `run --svg`, `run --watch` and `completions`.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use fastrand::Rng;

use crate::support::case::Case;
use crate::support::{Folder, ROOT, Running, finish, lanscii, programs_below};

fn formatted(source: &str, like: &std::path::Path) -> String {
    finish(lanscii().args(["fmt", "-", "--lang"]).args(like.extension()), source).succeeded()
}

#[test]
fn an_imported_picture_prints_back_padded() {
    let mut rng = Rng::with_seed(5);
    let mut pictures =
        vec![" \"#\\ \n\n a".to_owned(), "\n".to_owned(), "\n\n/\n\n".to_owned(), "|\n".repeat(9)];
    for longest in [1, 3, 25].repeat(5) {
        let mut row = || {
            (0..rng.usize(..6))
                .map(|_| {
                    ["/", "\\", "|", "-", "_", " "][rng.usize(..6)].repeat(rng.usize(1..=longest))
                })
                .collect()
        };
        pictures.push(
            [row(), row(), row()].map(|row: String| (row + "\n").repeat(longest % 4)).concat(),
        );
    }
    for (picture, flag) in
        pictures.iter().flat_map(|picture| [(picture, ""), (picture, "--literal")])
    {
        let folder = Folder::with(&[("a.txt", &picture.replace('\n', "\r\n"))]);
        folder.lanscii(&format!("import a.txt -o a.lsc {flag}")).succeeded();
        assert_eq!(folder.read("a.lsc").matches("write").count(), 1);
        folder.lanscii("fmt --check a.lsc").succeeded();
        // The empty canvas prints only one line.
        let width =
            picture.lines().map(str::len).max().unwrap().max(usize::from(picture.len() > 1));
        let finished = folder.lanscii("run a.lsc");
        assert_eq!(
            finished.stdout,
            picture.lines().map(|row| format!("{row:width$}\n")).collect::<String>()
        );
        assert_eq!(finished.stderr, "");
    }
}

#[test]
fn imported_programs_are_readable() {
    let import = |picture| finish(lanscii().args(["import", "-"]), picture).succeeded();
    let bridge = format!(" {0}\n|{1}|\n|{1}|\n/\\\n", "_".repeat(12), " ".repeat(12));
    insta::assert_snapshot!(
        import(" /\\\n/__\\\n|  |\n") + &import(&bridge) + &import("(oo)\t\"moo\"\n ||")
    );
}

#[test]
fn import_reports_every_stranger_and_keeps_existing_files() {
    let folder =
        Folder::with(&[("bad.txt", "/é/\n\t─é"), ("good.txt", "/"), ("mine.lsc", "{ write # }")]);
    let places: Vec<_> = folder
        .lanscii("import bad.txt -o new.lsc")
        .errors()
        .into_iter()
        .map(|(_, line, column)| (line, column))
        .collect();
    assert_eq!((places, folder.path("new.lsc").exists()), (vec![(1, 2), (2, 2)], false));
    folder.lanscii("import bad.txt").failed(1, "'é', which appears 2 times");
    folder.lanscii("import good.txt -o mine.lsc").failed(2, "--force");
    assert_eq!(folder.read("mine.lsc"), "{ write # }");
}

#[test]
fn formatting_has_this_style() {
    for file in programs_below("tests/unformatted") {
        let once = formatted(&fs::read_to_string(&file).unwrap(), &file);
        assert_eq!(formatted(&once, &file), once);
        insta::assert_snapshot!(format!("formatted-{}", file.file_stem().unwrap().display()), once);
    }
}

/// Whitespace is replaced at random with line breaks and comments.
#[test]
fn formatting_keeps_meaning_and_comments_and_then_changes_nothing() {
    let mut rng = Rng::with_seed(6);
    let is_lanscii = |case: &Case| {
        let has_literals = || fs::read(&case.program).unwrap().contains(&b'"');
        case.program.extension().is_some_and(|e| e == "lsc")
            && case.errors.is_empty()
            && !has_literals()
    };
    for case in Case::corpus().into_iter().filter(is_lanscii) {
        let source = fs::read_to_string(&case.program).unwrap();
        let (preamble, program) =
            source.rfind("-}").map_or(("", &source[..]), |end| source.split_at(end + 2));
        let mut shuffled = preamble.to_owned();
        for word in program.replace("< >", "<\u{a0}>").split([' ', '\n']) {
            shuffled.extend([
                word,
                [" ", " ", " ", " ", "\n", "\n\n\t", " {- x -}", "\n{- x\n -}\n"][rng.usize(..8)],
            ]);
        }
        let once = formatted(&shuffled, &case.program);
        assert_eq!(formatted(&once, &case.program), once, "from:\n{shuffled}");
        assert_eq!(once.matches("{- x").count(), shuffled.matches("{- x").count());
        let folder = Folder::with(&[("a.lsc", &once)]);
        case.verify(lanscii().arg("run").arg(folder.path("a.lsc")));
    }
}

/// Comments and indentation are added at random, and line breaks where they mean nothing.
#[test]
fn formatting_keeps_the_trees_of_the_other_languages() {
    let mut rng = Rng::with_seed(7);
    for case in Case::corpus().into_iter().filter(Case::compiles) {
        let (language, Ok(source)) =
            (case.program.extension().unwrap(), fs::read_to_string(&case.program))
        else {
            continue;
        };
        let (gap, fillers): (_, &[_]) = match language.to_str().unwrap() {
            "asg" if !source.contains("{-") => {
                (" ", &["\n", "\n\n\t", " {- x -} ", "\n{- x\n -}\n"])
            }
            "stl" if !source.contains(['#', '"']) => (" ", &["\n", "\n\n\t", " # x\n", "\n# x\n"]),
            "asg" | "stl" => ("\n", &["\n\n\t"]),
            "luma" | "dib" => ("\n", &["\n\n\t", " // x\n", "\n// x\n  "]),
            _ => continue,
        };
        let source = source.replace("< >", "<\u{a0}>");
        let shuffled: String = source
            .split(gap)
            .flat_map(|part| [part, fillers.get(rng.usize(..8)).unwrap_or(&gap)])
            .collect();
        let once = formatted(&shuffled, &case.program);
        assert_eq!(formatted(&once, &case.program), once, "from:\n{shuffled}");
        let comments =
            |text: &str| ["{- x", "# x", "// x"].map(|comment| text.matches(comment).count());
        assert_eq!(comments(&once), comments(&shuffled));
        let tree = |text: &str| {
            let shown = finish(
                lanscii().args(["check", "--show", "ast", "-", "--lang"]).arg(language),
                text,
            )
            .succeeded();
            shown.replace('\u{a0}', " ")
        };
        assert_eq!(tree(&once), tree(&source), "{once}");
    }
}

#[test]
fn the_examples_are_formatted() {
    let examples = programs_below("examples");
    finish(lanscii().args(["fmt", "--check"]).args(examples), "").succeeded();
}

#[test]
fn fmt_touches_only_what_parses_and_needs_it() {
    let folder = Folder::with(&[("bad.lsc", "{write </>;}"), ("loose.lsc", "{write\r\nmissing}")]);
    folder.lanscii("fmt --check loose.lsc").failed(1, "not formatted");
    folder.lanscii("fmt bad.lsc loose.lsc").failed(1, "error[syntax]");
    assert_eq!(
        [folder.read("bad.lsc"), folder.read("loose.lsc")],
        ["{write </>;}", "{\r\n    write\r\n    missing\r\n}\r\n"]
    );
    folder.lanscii("fmt --check loose.lsc").succeeded();
}

#[test]
fn svg_strokes_join_and_merge() {
    let folder = Folder::with(&[
        ("a.lsc", "{ write <|> ~ <_> ~ <_> ~ <|>; write # }"),
        ("bad.lsc", "{ write </> & (</> ~ </>) }"),
    ]);
    let svg = folder.lanscii("run --svg a.lsc").succeeded();
    assert!(
        svg.contains(r#"width="72" height="72""#)
            && svg.contains(r#"d="M42 0l0 24M6 0l0 24M6 24l36 0""#),
        "{svg}"
    );
    assert_eq!(folder.lanscii("run --svg a.svg a.lsc").succeeded(), "");
    folder.lanscii("run bad.lsc --svg a.svg").failed(3, "canvas-mismatch");
    folder.lanscii("run --svg bad.lsc a.lsc").failed(2, "not an SVG file");
    folder.write("endless.lsc", "{ [true | write </>] }");
    folder.lanscii("run endless.lsc --svg a.svg").failed(2, "at most");
    assert_eq!(folder.read("a.svg"), svg);
}

#[test]
fn svg_text_stays_text() {
    let folder = Folder::with(&[("a.lsc", r#"{ write <"|<b>&c 1-2|"> }"#)]);
    let svg = folder.lanscii("run --svg a.lsc").succeeded();
    assert!(
        svg.contains(r#"<text x="12" y="18" textLength="108">&lt;b&gt;&amp;c 1-2</text>"#),
        "{svg}"
    );
}

#[test]
fn the_drawing_in_the_readme_is_current() {
    let drawn =
        finish(lanscii().args(["run", "examples/banner.lsc", "--svg"]).current_dir(ROOT), "")
            .succeeded();
    assert_eq!(drawn, fs::read_to_string(format!("{ROOT}/docs/images/banner.svg")).unwrap());
}

#[test]
fn watch_follows_saves_through_errors_and_endless_loops() {
    let folder = Folder::with(&[("a.lsc", "{ %n | write </>; read n; [n > 0 | n = n] }")]);
    let (reader, writer) = std::io::pipe().unwrap();
    let mut command = folder.command("run --watch a.lsc");
    let mut watcher = Running(
        command
            .stdin(Stdio::piped())
            .stdout(writer.try_clone().unwrap())
            .stderr(writer)
            .spawn()
            .unwrap(),
    );
    watcher.0.stdin.take().unwrap().write_all(b"2\n").unwrap();
    let (sender, lines) = std::sync::mpsc::channel();
    std::thread::spawn(move || {
        BufReader::new(reader).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
    });
    let wait_for = |wanted: &str| {
        while !lines.recv_timeout(std::time::Duration::from_secs(60)).unwrap().starts_with(wanted) {
        }
    };

    wait_for("/");
    folder.write("a.lsc", "{ write }");
    wait_for("error[syntax]");
    folder.write("new", "{ %n | read n; (n = 2 ? write <_>) }");
    fs::rename(folder.path("new"), folder.path("a.lsc")).unwrap();
    wait_for("_");
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(
            finish(lanscii().args(["completions", shell]), "").succeeded().contains("record-sound")
        );
    }
}
