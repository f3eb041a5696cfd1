//! Users' crates: rebuilding, build scripts, and what a macro user has to compile.

use std::fs;
use std::path::Path;

use crate::limits::nest;
use crate::support::batch::{Project, macro_dependency};
use crate::support::{ROOT, finish};

#[test]
fn editing_an_included_file_rebuilds() {
    let project = Project::new("rebuild", "2024", &macro_dependency(&[]));
    project.write(
        "src/main.rs",
        r#"fn main() { lanscii_macro::include_lanscii!("art.lsc").run().unwrap() }"#,
    );
    for profile in ["dev", "release"] {
        for cell in ["/", "_"] {
            project.write("art.lsc", &format!("{{ write <{cell}> }}"));
            assert_eq!(
                finish(project.cargo("run").args(["--profile", profile]), "").succeeded().trim(),
                cell
            );
        }
    }
}

#[test]
fn a_language_that_is_switched_off_names_its_feature() {
    let project = Project::new("switched-off", "2024", &macro_dependency(&[]));
    project.write("sets.stl", "program print {}");
    project.write(
        "src/main.rs",
        r#"fn main() { lanscii_macro::include_lanscii!("sets.stl").run().unwrap() }"#,
    );
    finish(&mut project.cargo("build"), "").failed(101, "needs the cargo feature `setlan`");
}

#[test]
fn deep_and_long_programs_expand() {
    let project = Project::new("large-macro", "2024", &macro_dependency(&[]));
    let deep = nest("[1 .. n | ", &format!("write {}", nest("(c.T ~ ", "c", ")", 50)), "]", 200);
    let long = "row = row ~ c; (n = 2 ? row = #);".repeat(200);
    let bar = "lanscii_runtime::Canvas::from(lanscii_runtime::Cell::Bar)";
    let program = format!("use %n = 1; use @c = {bar}; @row | {deep}; row = #; {long} write row");
    project.write(
        "src/main.rs",
        &format!("fn main() {{ lanscii_macro::lanscii!({program}).run().unwrap() }}"),
    );
    assert_eq!(
        finish(&mut project.cargo("run"), "").succeeded(),
        format!("{}\n{}\n", "|".repeat(51), "|".repeat(200))
    );
}

#[test]
fn a_macro_user_compiles_nothing_of_the_command() {
    let project = Project::new("macro-tree", "2024", &macro_dependency(&[]));
    project.write("src/main.rs", "fn main() {}");
    let tree =
        finish(project.cargo("tree").args(["--prefix=none", "--format={p}"]), "").succeeded();
    let mut crates: Vec<_> =
        tree.lines().skip(1).filter_map(|line| line.split(' ').next()).collect();
    crates.retain(|name| !name.starts_with("lanscii"));
    crates.sort();
    crates.dedup();
    let wanted = "annotate-snippets anstyle combine memchr proc-macro2 quote strsim syn unicode-ident unicode-width";
    assert_eq!(crates.join(" "), wanted);
}

#[test]
fn the_build_script_example_follows_its_folder() {
    let example = Path::new(ROOT).join("examples/build-script");
    let library = Path::new(ROOT).join("lanscii-to-rust");
    let helper = format!(
        "[build-dependencies]\nlanscii-to-rust = {{ path = {library:?}, default-features = false, features = [\"translate\"] }}"
    );
    let project = Project::new("scripted", "2024", &helper);
    let _ = fs::remove_dir_all(project.folder.join("art"));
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
    finish(&mut project.cargo("run"), "").failed(101, "roof.rs");
}
