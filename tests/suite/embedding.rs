//! Users' crates: rebuilding, build scripts, and what a macro user has to compile.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::limits::nest;
use crate::support::batch::{Project, macro_dependency};
use crate::support::machine::skips_slow_test;
use crate::support::toolchain::{built, rustc, rustc_with_macros};
use crate::support::{Finished, Folder, ROOT, SCRATCH, finish};

/// Builds a crate against the macros that are built already.
fn build(folder: &Folder, main: &str) -> Finished {
    folder.write("src/main.rs", main);
    let mut rustc = rustc_with_macros(&folder.path(""), &built("lanscii_runtime"));
    finish(rustc.arg("--edition=2024"), "")
}

fn output(folder: &Folder, main: &str, input: &str) -> String {
    build(folder, main).succeeded();
    finish(&mut Command::new(folder.path("main")), input).succeeded()
}

#[test]
fn editing_an_included_file_rebuilds() {
    if skips_slow_test() {
        return;
    }
    let project = Project::new("rebuild", "2024", &macro_dependency());
    project.write(
        "src/main.rs",
        r#"fn main() { lanscii_macro::include_lanscii!("art.lsc").run().unwrap() }"#,
    );
    // The release profile would build the compiler once more, so only this crate is optimised.
    for level in [0, 3] {
        let optimised = format!("profile.dev.package.rebuild.opt-level={level}");
        for cell in ["/", "_"] {
            project.write("art.lsc", &format!("{{ write <{cell}> }}"));
            assert_eq!(
                finish(project.cargo("run").args(["--config", &optimised]), "").succeeded().trim(),
                cell
            );
        }
    }
}

#[test]
fn a_language_that_is_switched_off_names_its_feature() {
    if skips_slow_test() {
        return;
    }
    let project = Project::new("switched-off", "2024", &macro_dependency());
    project.write("sets.stl", "program print {}");
    project.write(
        "src/main.rs",
        r#"fn main() { lanscii_macro::include_lanscii!("sets.stl").run().unwrap() }"#,
    );
    finish(&mut project.cargo("build"), "").failed(101, "needs the cargo feature `setlan`");
}

#[test]
fn deep_and_long_programs_expand() {
    let deep = nest("[1 .. n | ", &format!("write {}", nest("(c.T ~ ", "c", ")", 50)), "]", 200);
    let long = "row = row ~ c; (n = 2 ? row = #);".repeat(200);
    let bar = "lanscii_runtime::Canvas::from(lanscii_runtime::Cell::Bar)";
    let program = format!("use %n = 1; use @c = {bar}; @row | {deep}; row = #; {long} write row");
    let main = format!("fn main() {{ lanscii_macro::lanscii!({program}).run().unwrap() }}");
    assert_eq!(
        output(&Folder::with(&[]), &main, ""),
        format!("{}\n{}\n", "|".repeat(51), "|".repeat(200))
    );
}

#[test]
fn a_macro_user_compiles_nothing_of_the_command() {
    let project = Project::new("macro-tree", "2024", &macro_dependency());
    project.write("src/main.rs", "fn main() {}");
    let tree =
        finish(project.cargo("tree").args(["--prefix=none", "--format={p}"]), "").succeeded();
    let mut crates: Vec<_> =
        tree.lines().skip(1).filter_map(|line| line.split(' ').next()).collect();
    crates.retain(|name| !name.starts_with("lanscii"));
    crates.sort();
    crates.dedup();
    let wanted = "annotate-snippets anstyle combine memchr proc-macro2 quote rustc-literal-escaper strsim syn unicode-ident unicode-width";
    assert_eq!(crates.join(" "), wanted);
}

/// A new crate with a build script.
fn scripted(name: &str) -> Project {
    let _ = fs::remove_dir_all(Path::new(SCRATCH).join(name));
    let library = Path::new(ROOT).join("lanscii-to-rust");
    let helper = format!(
        "[build-dependencies]\nlanscii-to-rust = {{ path = {library:?}, default-features = false, features = [\"translate\"] }}"
    );
    Project::new(name, "2024", &helper)
}

#[test]
fn the_build_script_example_follows_its_folder() {
    let example = Path::new(ROOT).join("examples/build-script");
    let project = scripted("scripted");
    for name in ["build.rs", "src/main.rs", "art/roof.lsc"] {
        project.write(name, &fs::read_to_string(example.join(name)).unwrap());
    }
    assert_eq!(finish(&mut project.cargo("run"), "").succeeded(), "/\\\n");

    project.write("art/roof.lsc", "{ %idle | write <_> }");
    let warned = finish(&mut project.cargo("run"), "");
    assert!(warned.stdout == "_\n" && warned.stderr.contains("`idle` is never used"), "{warned:?}");

    project.write("art/more/bad.lsc", "{ write 5 }");
    finish(&mut project.cargo("run"), "").failed(101, "--> art/more/bad.lsc:1:9");

    fs::remove_dir_all(project.folder.join("art/more")).unwrap();
    fs::remove_file(project.folder.join("art/roof.lsc")).unwrap();
    finish(&mut project.cargo("run"), "").failed(101, "`roof`");
}

#[test]
#[cfg(unix)]
fn several_folders_stay_apart_and_links_are_followed() {
    let project = scripted("folders");
    project.write("build.rs", r#"fn main() { for folder in ["art", "./icons/"] { lanscii_to_rust::translate_folder(folder).unwrap() } }"#);
    for (name, text) in
        [("art/logo", "a"), ("art/Big-1", "b"), ("icons/logo", "c"), ("elsewhere/type", "d")]
    {
        project.write(&format!("{name}.lsc"), &format!("{{ write <{text:?}> }}"));
    }
    std::os::unix::fs::symlink("../elsewhere", project.folder.join("art/linked")).unwrap();
    let main = r#"#![forbid(unused)]
        lanscii_runtime::include_folder!("art");
        mod icons { lanscii_runtime::include_folder!("icons"); }
        mod flat { include!(concat!(env!("OUT_DIR"), "/Big-1.rs")); }
        fn main() {
            for program in [logo::program, flat::program, icons::logo::program, linked::r#type::program] { program().run().unwrap() }
        }"#;
    project.write("src/main.rs", main);
    assert_eq!(finish(&mut project.cargo("run"), "").succeeded(), "a\nb\nc\nd\n");

    project.write("src/main.rs", &main.replace("Big-1", "logo"));
    finish(&mut project.cargo("run"), "").failed(101, "have this name");
    std::os::unix::fs::symlink("..", project.folder.join("art/up")).unwrap();
    finish(&mut project.cargo("run"), "").failed(101, "makes a loop");
}

#[test]
fn a_program_leaves_standard_input_to_its_host() {
    let main = r#"fn main() {
        lanscii_macro::lanscii! { %n | read n; [1 .. n | write <_>] }.run().unwrap();
        for _ in std::io::stdin().lines() { lanscii_macro::lanscii! { write </> }.run().unwrap() }
    }"#;
    assert_eq!(output(&Folder::with(&[]), main, "1\na\nb\n"), "_\n/\n/\n");
}

#[test]
fn a_crate_without_std_embeds_text() {
    if skips_slow_test() {
        return;
    }
    let project = Project::new("bare", "2024", &macro_dependency());
    project.write("a.lsc", "{ write </> }");
    project.write("src/lib.rs", r#"#![no_std] const _: () = assert!(lanscii_macro::include_lanscii_str!("a.lsc").len() == 2);"#);
    finish(&mut project.cargo("build"), "").succeeded();
    project.write("a.lsc", "{ write </> ~ </> }");
    finish(&mut project.cargo("build"), "").failed(101, "assertion failed");
}

#[test]
fn a_feature_that_the_runtime_lacks_is_one_error() {
    let folder = Folder::with(&[
        ("a.dib", "ras r\nr = leerras(\"dot.png\")\nsonido(1, 1)\nfin\ndibujar:\nfin\n"),
        ("src/main.rs", r#"fn main() { lanscii_macro::include_lanscii!("a.dib").run().unwrap() }"#),
    ]);
    let (runtime, mut rustc) = (folder.path("liblanscii_runtime.rmeta"), rustc());
    rustc.args(["--edition=2024", "--crate-type=rlib", "--crate-name=lanscii_runtime"]);
    rustc.args(["color", "system"].map(|feature| format!("--cfg=feature={feature:?}")));
    rustc.arg(format!("{ROOT}/lanscii-runtime/src/lib.rs")).args(["--emit=metadata", "-o"]);
    finish(rustc.arg(&runtime), "").succeeded();
    let said = finish(
        rustc_with_macros(&folder.path(""), &runtime).args(["--edition=2024", "--emit=metadata"]),
        "",
    )
    .stderr;
    assert!(
        said.contains("needs the `media` feature") && said.contains("1 previous error"),
        "{said}"
    );
}

#[test]
fn a_path_may_have_variables_and_a_refused_input_has_its_line() {
    let folder = Folder::with(&[("a.lsc", "{ write c }")]);
    let main = |path| {
        format!(
            "fn main() {{ print!(\"{{}}\", lanscii_macro::include_lanscii!(\nuse @c = \"a\\x1b[2000000000b\"; {path:?}).run().unwrap_err()) }}"
        )
    };
    let error = output(&folder, &main("$CARGO_MANIFEST_DIR/a.lsc"), "");
    assert!(error.contains("main.rs:2:6"), "{error}");
    build(&folder, &main("$NOWHERE/a.lsc")).failed(1, "`$NOWHERE` is not set");
}
