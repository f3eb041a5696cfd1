//! Cargo's workspaces, settings and messages, and the cache.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use cargo_metadata::Message;

use crate::support::machine::skips_slow_test;
use crate::support::toolchain::{cargo, with_rustflags};
use crate::support::{Folder, ROOT, SCRATCH, finish};

const ROOF: &str = r"{ write </> ~ <\> }";

#[test]
fn generated_crates_join_a_workspace() {
    let application = "[package]\nname = 'app'\nedition = '2024'\n[dependencies]\na.path = '../a'\nb.path = '../b'";
    let main = "fn main() -> a::lanscii_runtime::Result<()> { b::program().run().unwrap(); a::program().run() }";
    let folder = Folder::with(&[
        ("Cargo.toml", "[workspace]\nresolver = '3'\nmembers = ['app', 'tools/*']"),
        ("a.lsc", ROOF),
        ("b.lsc", ROOF),
        ("c.lsc", ROOF),
    ]);
    for call in ["a.lsc --module --crate a", "b.lsc --module --crate b"] {
        folder.lanscii(call).succeeded();
    }
    folder.write("app/Cargo.toml", application);
    folder.write("app/src/main.rs", main);
    folder.lanscii("c.lsc --crate tools/c").succeeded();
    let finished = finish(cargo("check", &folder.path("")).arg("--workspace"), "");
    assert!(
        finished.code == Some(0) && !finished.stderr.contains("warning"),
        "{}",
        finished.stderr
    );
}

/// `INSTA_UPDATE=always cargo test` writes this file of the command's anew.
fn assert_current(name: &str, wanted: &str) {
    let file = Path::new(ROOT).join("lanscii-to-rust/src/cli/toolchain").join(name);
    if std::env::var("INSTA_UPDATE").is_ok_and(|when| when == "always") {
        fs::write(&file, wanted).unwrap();
    }
    assert!(fs::read_to_string(file).unwrap() == wanted, "`{name}` is out of date");
}

#[test]
fn generated_projects_get_the_runtimes_manifest_without_its_tests() {
    let manifest = fs::read_to_string(Path::new(ROOT).join("lanscii-runtime/Cargo.toml")).unwrap();
    let (library, _) = manifest.split_once("[dev-dependencies]").unwrap();
    assert_current("runtime.toml", &format!("{library}[lib]\ndoctest = false\ntest = false\n"));
}

#[test]
fn generated_projects_get_the_versions_that_are_tested() {
    let lock = fs::read_to_string(Path::new(ROOT).join("Cargo.lock")).unwrap();
    let packages: Vec<_> = lock.split("[[package]]\n").skip(1).collect();
    let (mut used, mut pending) = (BTreeSet::new(), vec!["lanscii-runtime"]);
    while let Some(wanted) = pending.pop() {
        let start = format!("name = \"{}", wanted.replace(' ', "\"\nversion = \"")) + "\"";
        let package = packages.iter().find(|package| package.starts_with(&start)).unwrap();
        let (identity, dependencies) =
            package.split_once("dependencies = [").unwrap_or((package, ""));
        if used.insert(identity.trim_end()) {
            pending.extend(dependencies.split('"').skip(1).step_by(2));
        }
    }
    let entries = used
        .iter()
        .filter(|package| package.contains("checksum"))
        .map(|package| format!("\n[[package]]\n{package}\n"));
    assert_current("tested.lock", &("version = 4\n".to_owned() + &entries.collect::<String>()));

    let folder = Folder::with(&[("a.dib", "escribir(azar(1, 2) * 0.5)\nsonido(1, 1)\nfin")]);
    folder.lanscii("a.dib --crate a").succeeded();
    finish(&mut cargo("tree", &folder.path("a")), "").succeeded();
    let resolved = folder.read("a/Cargo.lock");
    assert!(
        resolved.contains("rust_decimal")
            && resolved
                .lines()
                .filter(|line| line.starts_with("checksum"))
                .all(|line| lock.contains(line))
    );
}

#[test]
fn each_program_gets_its_own_executable_whatever_cargo_is_told() {
    if skips_slow_test() {
        return;
    }
    let folder = Folder::with(&[
        ("a.dib", "escribir(azar(1, 2) * 0.5)\nfin"),
        ("b.dib", "escribir(azar(1, 2) * 1.5)\nfin"),
    ]);
    let above = Path::new(SCRATCH).join("configured");
    crate::support::write(
        &above.join(".cargo/config.toml"),
        "[build]\ntarget = 'wasm32-unknown-unknown'\n",
    );
    folder.script(
        "bin/rustc",
        &format!("echo \"$@\" >> '{}'; exec rustc \"$@\"", folder.path("log").display()),
    );
    for (name, wanted, rustc) in [("a", "0.5\n", "bin/rustc"), ("b", "1.5\n", "")] {
        let mut command = folder.command(&format!("run --compiled {name}.dib"));
        with_rustflags(&mut command, "-Copt-level=0")
            .env("LANSCII_CACHE_DIR", above.join("cache"))
            .env("CARGO_BUILD_BUILD_DIR", folder.path("elsewhere"))
            .env("RUSTC", rustc);
        assert_eq!(finish(&mut command, "").succeeded(), wanted);
    }
    assert!(
        folder
            .read("log")
            .lines()
            .any(|call| call.contains("main.rs") && call.contains("-Copt-level=0"))
    );
    assert!(!folder.path("elsewhere").exists(), "pruning the cache must free all that it built");
}

#[test]
fn plain_builds_take_rustflags_too() {
    let folder = Folder::with(&[("a.lsc", ROOF)]);
    finish(
        with_rustflags(&mut folder.command("build a.lsc"), " -Cno-such-option")
            .env("LANSCII_CACHE_DIR", "cache"),
        "",
    )
    .failed(2, "no-such-option");
}

#[test]
fn the_cache_is_pruned_of_only_what_is_ours_and_idle() {
    let folder = Folder::with(&[("a.lsc", ROOF), ("cache/mine/in-use.lock", "")]);
    let runtime = |number: u64| format!("cache/{number:016x}");
    for number in 0..8 {
        folder.write(&format!("{}/in-use.lock", runtime(number)), "");
        folder.write(&format!("{}/scratch-killed/in-use.lock", runtime(number)), "");
        let used = std::time::SystemTime::now() - std::time::Duration::from_hours(1 + number);
        fs::File::open(folder.path(&runtime(number))).unwrap().set_modified(used).unwrap();
    }
    folder.write(&format!("{}/notes.txt", runtime(8)), "");
    fs::File::open(folder.path(&runtime(8))).unwrap().set_modified(std::time::UNIX_EPOCH).unwrap();
    let held = fs::File::open(folder.path(&runtime(7)).join("in-use.lock")).unwrap();
    held.lock_shared().unwrap();
    folder.script("rustc", "[ \"$1\" = -vV ]");
    finish(
        folder.command("build a.lsc").env("LANSCII_CACHE_DIR", "cache").env("RUSTC", "./rustc"),
        "",
    )
    .failed(2, "failed");
    let kept = Vec::from_iter((0..9).filter(|&number| folder.path(&runtime(number)).exists()));
    assert_eq!(kept, [0, 1, 2, 7, 8]);
    assert!(
        folder.path("cache/mine").exists()
            && !folder.path(&runtime(0)).join("scratch-killed").exists()
    );
}

#[test]
fn json_is_as_cargo_prints_it_and_its_fixes_apply_to_the_file() {
    let text = "\u{feff}{- año -}\r\n{ @roof |\r\n  write rof }";
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows_1252 = |text: &str| text.chars().filter_map(|c| u8::try_from(c).ok()).collect();
    for encode in [|text: &str| text.into(), utf16, windows_1252] as [fn(&str) -> Vec<u8>; 3] {
        let (folder, mut stored) = (Folder::with(&[]), encode(text));
        folder.write("a.lsc", &stored);
        let printed = folder.lanscii("check a.lsc missing.lsc --message-format json").stdout;
        let messages: Vec<_> =
            Message::parse_stream(printed.as_bytes()).map(Result::unwrap).collect();
        let [Message::CompilerMessage(error), Message::CompilerMessage(_)] = &messages[..] else {
            panic!("{messages:?}")
        };
        let fix = &error.message.children[0].spans[0];
        assert_eq!(
            (&*error.message.code.as_ref().unwrap().code, fix.line_start, fix.column_start),
            ("undeclared", 3, 9)
        );
        stored.splice(
            fix.byte_start as usize..fix.byte_end as usize,
            encode(fix.suggested_replacement.as_ref().unwrap()),
        );
        assert_eq!(stored, encode(&text.replace("rof", "roof")));
    }
}
