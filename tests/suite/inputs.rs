//! Inputs and picture literals, from the command and in modules.

use crate::support::batch::Project;
use crate::support::machine::skips_slow_test;
use crate::support::toolchain::clippy_driver;
use crate::support::{Folder, finish, lanscii};

const SIGN: &str = r#"use %n = 1; use !on = true; use @label = <"v1">; { [1 .. n | (on ? write label : write #)] }"#;

#[test]
fn set_gives_inputs_by_both_routes() {
    let folder = Folder::with(&[("a.lsc", SIGN), ("b.lsc", "{ write # }")]);
    for run in ["run", "run --compiled"] {
        let run = |flags: &str| folder.lanscii(&format!("{run} {flags}"));
        assert_eq!(run("a.lsc --set n=9 --set label=a=b --set=n=+2").succeeded(), "a=b\na=b\n");
        assert_eq!(run("a.lsc --set on=FALSE").succeeded(), "\n");
        run("a.lsc --set m=1").failed(2, "no input `m`: this program has `n`, `on`, `label`");
        run("a.lsc --set n=2147483648").failed(2, "`n` takes an integer");
        assert_eq!(run("a.lsc --set label=an\u{303}\to").succeeded(), "an\u{303}      o\n");
        run("a.lsc --set label=a\x1b[2000000000b").failed(2, "2³⁰ cells");
        run("a.lsc --set n").failed(2, "NAME=VALUE");
        run("b.lsc --set n=1").failed(2, "no `use` line");
    }
}

#[test]
fn a_built_picture_offers_its_inputs_first_and_no_frames() {
    let folder = Folder::with(&[("a.lsc", SIGN)]);
    folder.lanscii("build a.lsc").succeeded();
    let help = finish(std::process::Command::new(folder.path("a")).arg("--help"), "").succeeded();
    assert!(
        help.contains("Options:\n  --set n=VALUE            Give") && !help.contains("--frames"),
        "{help}"
    );
}

#[test]
fn strict_refuses_each_extension() {
    let folder = Folder::with(&[
        ("a.lsc", "{-# rotation grid #-}\nuse %n = 1;\n{ [1 .. n | write <\"/\">] }"),
        ("b.stl", "program {\nprintln 1 <+> {1};\nprintln {1} <+> 1; }"),
        ("c.lsc", "{ write </> }"),
    ]);
    let errors = folder.lanscii("check --strict a.lsc b.stl c.lsc").errors();
    let wanted = [(1, 1), (2, 1), (3, 19), (3, 13)]
        .map(|(line, column)| ("extension".to_owned(), line, column));
    assert_eq!(errors, wanted);
    folder.lanscii("check a.lsc b.stl").succeeded();
}

#[test]
fn a_module_takes_values_and_leaves_nothing_unused() {
    let project = Project::new("with-inputs", "2018", "");
    project.write("sign.lsc", SIGN);
    finish(
        lanscii().args(["sign.lsc", "--module", "-o", "src/sign.rs"]).current_dir(&project.folder),
        "",
    )
    .succeeded();
    let main = r#"#![forbid(unused)] #![deny(warnings)]
        mod sign;
        fn main() -> std::io::Result<()> {
            sign::program_with(2, true, "a\nbc").run()?;
            sign::program_with(1, true, &lanscii_runtime::Canvas::from_text("d")?).run()?;
            Ok(sign::program_with(0, true, format!("a\x1b[{}b", i32::MAX)).run()?)
        }"#;
    project.write("src/main.rs", main);
    let finished = finish(project.cargo("run").env("RUSTC_WORKSPACE_WRAPPER", clippy_driver()), "");
    assert_eq!(finished.stdout, "a \nbc\na \nbc\nd\n", "{}", finished.stderr);
    finished.failed(1, "the text for `label` is no picture");
}

#[test]
fn a_literal_of_a_million_cells_is_one_constant() {
    if skips_slow_test() {
        return;
    }
    let picture = "a\n/\n".repeat(500_000);
    let folder = Folder::with(&[("tall.lsc", &format!("{{ write <\"{picture}\"> }}"))]);
    assert!(folder.lanscii("tall.lsc -o -").succeeded().lines().count() < 30);
    assert!(folder.lanscii("run --compiled tall.lsc").succeeded() == picture);
}

#[test]
fn a_large_default_is_worked_out_and_not_spelt() {
    let program =
        r#"use @a = frame(tile(<"é">, 1, 8000000) & <_>)'; { write crop(a, 7999999, 1, 4, 1) }"#;
    let folder = Folder::with(&[("a.lsc", program)]);
    assert!(folder.lanscii("a.lsc -o -").succeeded().len() < 2000);
    assert_eq!(folder.lanscii("run --compiled a.lsc").succeeded(), "éé_-\n");
}
