//! `lanscii fmt`.

use std::fs;

use fastrand::Rng;

use crate::support::case::Case;
use crate::support::{Folder, finish, lanscii, programs_below};

fn formatted(source: &str, like: &std::path::Path) -> String {
    finish(lanscii().args(["fmt", "-", "--lang"]).args(like.extension()), source).succeeded()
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
fn a_stray_carriage_return_changes_no_other_line_ending() {
    let folder = Folder::with(&[("a.lsc", "{write </>}\n{- a\rb -}\n")]);
    folder.lanscii("fmt a.lsc").succeeded();
    assert_eq!(folder.read("a.lsc"), "{ write </> }\n{- a\nb -}\n");
}

#[test]
fn modulo_with_its_accent_is_laid_out_as_an_operator() {
    let program = "módulo = 7\nescribe módulo módulo (2) + 5 módulo -2\n";
    Folder::with(&[("a.luma", program)]).lanscii("fmt --check a.luma").succeeded();
}
