//! Who gets colour codes, and how styles are shown where there is no terminal.

use std::process::Command;

use crate::support::{Folder, finish};

const ORANGE: &str = r#"{ write bold(color(<"a/">, rgb(250, 130, 5))) ~ background(<"█">, blue) }"#;

#[test]
fn standard_output_follows_the_flag_and_the_environment_on_every_route() {
    let folder = Folder::with(&[("a.lsc", ORANGE)]);
    folder.lanscii("build a.lsc").succeeded();
    let coded = |color: &str| format!("\x1b[0;1;38;{color}ma/\x1b[0;44m█\x1b[0m\n");
    let (plain, exact, rounded) = ("a/█\n".to_owned(), coded("2;250;130;5"), coded("5;208"));
    let (force, no) = (("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1"));
    for (flag, variables, wanted) in [
        ("auto", &[][..], &plain),
        ("always", &[no], &exact),
        ("never", &[force], &plain),
        ("auto", &[force], &rounded),
        ("auto", &[force, ("COLORTERM", "truecolor")], &exact),
        ("auto", &[force, no], &plain),
    ] {
        let routes = ["run a.lsc", "run --sandbox a.lsc"].map(|route| folder.command(route));
        for mut command in routes.into_iter().chain([Command::new(folder.path("a"))]) {
            command.env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE").env_remove("COLORTERM");
            command.args(["--color", flag]).envs(variables.iter().copied());
            assert_eq!(&finish(&mut command, "").succeeded(), wanted, "{command:?}");
        }
    }
    assert_eq!(folder.lanscii("run --compiled a.lsc --color always").succeeded(), exact);
}

#[test]
fn a_test_compares_styles_and_names_them() {
    let folder = Folder::with(&[
        ("a.lsc", r#"{ write <"a"> ~ bold(color(<"b">, red + 8)) }"#),
        ("a.out", "a\x1b[0;31mb\x1b[0m\n"),
    ]);
    let said = folder.lanscii("test a.lsc --color never");
    let said = said.stdout + &said.stderr;
    assert!(
        said.contains("a⟦red⟧b") && said.contains("a⟦bold red + 8⟧b") && said.contains("column 2"),
        "{said}"
    );
    folder.lanscii("test a.lsc --bless");
    assert_eq!(folder.read("a.out"), "a\x1b[0;1;91mb\x1b[0m\n");
}

#[test]
fn line_art_has_the_colours() {
    let svg = Folder::with(&[("a.lsc", ORANGE)]).lanscii("run a.lsc --svg -").succeeded();
    for part in [
        r##"fill="#fa8205" font-weight="bold">a<"##,
        r##"stroke="#fa8205""##,
        r##"height="24" fill="#0000aa""##,
    ] {
        assert!(svg.contains(part), "{svg}");
    }
}

#[test]
fn line_art_is_never_drawn_in_the_colour_behind_it() {
    let program = r#"{ write background(<"a">, black) ~ color(<"b">, white + 8) }"#;
    let svg = Folder::with(&[("a.lsc", program)]).lanscii("run a.lsc --svg -").succeeded();
    assert!(
        svg.contains(r##"fill="#ffffff">a<"##) && svg.contains(r##"fill="#aaaaaa">b<"##),
        "{svg}"
    );
}

#[test]
fn spaces_at_the_end_of_a_line_are_such_in_any_style() {
    let program = r#"{ write color(<"ab ">, red) ~ bold(<" ">) }"#;
    let folder = Folder::with(&[("a.lsc", program), ("a.out", "\x1b[0;31mab\x1b[0m\n")]);
    assert_eq!(folder.lanscii("test a.lsc").code, Some(1));
    folder.lanscii("test a.lsc --ignore-trailing-space").succeeded();
    folder.write("a.out", "\x1b[0;32mab\x1b[0m\n");
    assert_eq!(folder.lanscii("test a.lsc --ignore-trailing-space").code, Some(1));
}

#[test]
fn the_names_of_colours_are_read_only_extensions() {
    let folder =
        Folder::with(&[("a.lsc", "{ red = 1 }"), ("b.lsc", "{ [1 .. green | write </>] }")]);
    folder.lanscii("run a.lsc").failed(1, "counter-modified");
    assert_eq!(folder.lanscii("run b.lsc").succeeded(), "/\n/\n");
    folder.lanscii("run --strict b.lsc").failed(1, "extension");
}

#[test]
fn the_macros_give_codes_and_take_any_text() {
    assert_eq!(lanscii_macro::lanscii_str! { write color(<"👋🏽">, red) }, "\x1b[0;31m👋🏽\x1b[0m\n");
    let name = "Jose\u{301}\t\x1b[2J\x1b[1m!";
    let banner = lanscii_macro::lanscii! { #![deny(unproved)] use @name; write dim(name) & tile(<"─">, width(name), 1) };
    assert_eq!(
        banner.render().unwrap(),
        "\x1b[0;2mJose\u{301}    \x1b[0;1;2m!\x1b[0m\n─────────\n"
    );
}
