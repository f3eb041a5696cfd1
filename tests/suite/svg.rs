//! `lanscii run --svg`.

use std::fs;

use crate::support::{Folder, ROOT, finish, lanscii};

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
fn the_drawings_in_the_readme_are_current() {
    for (program, image) in [("banner", "banner"), ("gallery/status", "status")] {
        let mut command = lanscii();
        command.args(["run", &format!("examples/{program}.lsc"), "--svg"]).current_dir(ROOT);
        let stored = fs::read_to_string(format!("{ROOT}/docs/images/{image}.svg")).unwrap();
        assert_eq!(finish(&mut command, "").succeeded(), stored);
    }
}

#[test]
fn boxes_are_lines_that_meet_and_blocks_are_fills() {
    let svg = lanscii_to_rust::line_art("┌──┐█▄\n└──┘░é日x\n").unwrap();
    for part in [
        r#"d="M5 12H43M5 36H43M6 11V37M42 11V37""#,
        r#"fill-opacity="1" d="M48 0H60V24H48zM60 12H72V24H60z""#,
        r#"fill-opacity="0.25" d="M48 24H60V48H48z""#,
        r#"<text x="60" y="42" textLength="12">é</text>"#,
        r#"<text x="72" y="42" textLength="24">日</text>"#,
        r#"<text x="96" y="42" textLength="12">x</text>"#,
    ] {
        assert!(svg.contains(part), "{part} is not in {svg}");
    }
}

#[test]
fn round_corners_reach_the_edges_of_their_cells_and_dashes_stay_apart() {
    let svg = lanscii_to_rust::line_art("╭╌╮\n┇ ┊\n╰┉╯\n").unwrap();
    for part in [
        r#"d="M12 12Q6 12 6 18V24M24 12Q30 12 30 18V24M12 60Q6 60 6 54V48M24 60Q30 60 30 54V48""#,
        r#"stroke-width="2" d="M13 12H17M19 12H23M30 25V29M30 31V35M30 37V41M30 43V47""#,
        r#"stroke-width="4" d="M12 60H14M15 60H17M18 60H20M21 60H23M6 25V30M6 33V38M6 41V46""#,
    ] {
        assert!(svg.contains(part), "{part} is not in {svg}");
    }
}
