//! The command line: flags, files and exit codes.

use std::fs;
use std::io::Read;
use std::process::{Command, Stdio};

use crate::support::batch::Project;
use crate::support::machine::is_thorough;
use crate::support::toolchain::{cargo, rustc, with_rustflags};
use crate::support::{Folder, finish, lanscii};

const ROOF: &str = "{ write </> ~ <\\> }\n";

fn roof() -> Folder {
    Folder::with(&[("roof.lsc", ROOF)])
}

#[test]
fn output_goes_beside_the_source_or_where_it_is_told() {
    let folder = Folder::with(&[("art/a.lsc", ROOF), ("art/b.v2.lc", ROOF)]);
    for arguments in [
        "art/a.lsc art/b.v2.lc",
        "art/a.lsc art/b.v2.lc -o many",
        "art/a.lsc -o one/",
        "art/a.lsc -o new/x.rs",
    ] {
        folder.lanscii(arguments).succeeded();
    }
    let rust = folder.lanscii("art/a.lsc -o -").succeeded();
    for name in ["art/a.rs", "many/a.rs", "one/a.rs", "new/x.rs"] {
        assert_eq!(folder.read(name), rust, "{name}");
    }
    assert_eq!(folder.read("many/b.v2.rs"), folder.read("art/b.v2.rs"));
    assert_eq!(
        finish(&mut folder.command("-"), ROOF).succeeded(),
        rust.replace("a.lsc", "<stdin>")
    );
}

#[test]
fn two_sources_cannot_share_an_output() {
    let folder = Folder::with(&[("a.lsc", ROOF), ("a.lc", ROOF)]);
    folder.lanscii("a.lsc a.lc").failed(2, "would both be written to `a.rs`");
    assert!(!folder.path("a.rs").exists());
}

#[test]
fn one_bad_file_does_not_stop_the_others() {
    let folder = Folder::with(&[("bad.lsc", "{ write }"), ("good.lsc", ROOF)]);
    folder.lanscii("bad.lsc good.lsc").failed(1, "error[syntax]");
    assert!(folder.path("good.rs").exists() && !folder.path("bad.rs").exists());
}

#[test]
fn a_hand_written_file_is_replaced_only_by_force_and_a_source_never() {
    let folder = roof();
    folder.write("roof.rs", "fn mine() {}");
    folder.lanscii("roof.lsc").failed(2, "--force");
    assert_eq!(folder.read("roof.rs"), "fn mine() {}");
    folder.lanscii("roof.lsc --force").succeeded();
    assert!(folder.read("roof.rs").contains("fn run"));
    folder.lanscii("roof.lsc --force -o ./roof.lsc").failed(2, "the source itself");
    folder.lanscii("build roof.lsc -o roof.lsc").failed(2, "is source code");
    folder.lanscii("build roof.lsc -o roof.rs").failed(2, "is source code");
    assert_eq!(folder.read("roof.lsc"), ROOF);
    folder.write("handed-in.txt", ROOF);
    folder.lanscii("build roof.lsc -o handed-in.txt").failed(2, "is source code");
    folder.write("roof.rs", "fn main() {}");
    folder.lanscii("roof.lsc --check").failed(1, "only `--force`");
}

#[test]
fn a_failure_keeps_the_old_output_and_an_unchanged_one_is_not_touched() {
    let folder = roof();
    folder.lanscii("roof.lsc").succeeded();
    let (old, long_ago) = (folder.read("roof.rs"), std::time::UNIX_EPOCH);
    fs::File::options()
        .write(true)
        .open(folder.path("roof.rs"))
        .unwrap()
        .set_modified(long_ago)
        .unwrap();
    folder.lanscii("roof.lsc").succeeded();
    folder.write("roof.lsc", "{ write nothing }");
    folder.lanscii("roof.lsc").failed(1, "undeclared");
    assert_eq!(folder.read("roof.rs"), old);
    assert_eq!(fs::metadata(folder.path("roof.rs")).unwrap().modified().unwrap(), long_ago);
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 2);
}

#[test]
fn check_compares_and_writes_nothing() {
    let folder = roof();
    folder.lanscii("roof.lsc --check").failed(1, "missing");
    folder.lanscii("roof.lsc").succeeded();
    folder.write("roof.rs", folder.read("roof.rs").replace('\n', "\r\n"));
    folder.lanscii("roof.lsc --check").succeeded();
    folder.lanscii("roof.lsc --check --module").failed(1, "out of date");
    assert!(folder.read("roof.rs").contains("fn main"));
}

#[test]
fn every_file_form_gives_the_same_rust() {
    let text = "{- año -}\n{ @c |\n\tc = </>˜<\u{a0}>;\n\u{a0}write c’ ~ c }\n";
    let utf16: Vec<u8> =
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows_1252 = text.chars().map(|c| {
        if c == '’' {
            0x92
        } else if c == '˜' {
            0x98
        } else {
            c as u8
        }
    });
    let folder = Folder::with(&[("plain/a.lsc", text)]);
    let wanted = folder.lanscii("plain/a.lsc -o -").succeeded();
    assert!(wanted.contains(".at(4, 11)?"), "columns count characters:\n{wanted}");
    let forms = [format!("\u{feff}{text}"), text.replace('\n', "\r\n"), text.replace('\n', "\r")];
    for bytes in forms.map(String::into_bytes).into_iter().chain([utf16, windows_1252.collect()]) {
        folder.write("a.lsc", &bytes);
        assert_eq!(folder.lanscii("a.lsc -o -").succeeded(), wanted, "{bytes:?}");
    }
}

#[cfg(unix)]
#[test]
fn a_file_name_stays_text() {
    let name = "a\"b\nfn main() {}{x}.lsc";
    let folder = Folder::with(&[(name, "{ %n | read n }")]);
    finish(folder.command("run --compiled").arg(name), "").failed(3, name);
}

#[test]
fn wrong_usage_and_unusable_files_exit_with_2() {
    let folder = Folder::with(&[("roof.txt", ROOF), ("roof.lsc", ROOF)]);
    folder.lanscii("").failed(2, "Examples:");
    folder.lanscii("run absent.lsc").failed(2, "cannot read `absent.lsc`");
    folder.lanscii("roof.lsc -o roof.txt/x.rs").failed(2, "cannot write");
    folder.lanscii("--force run roof.lsc").failed(2, "before a command");
    assert_eq!(folder.lanscii("--lang lanscii run roof.txt").succeeded(), "/\\\n");
}

#[test]
fn colour_is_off_in_a_pipe_unless_asked_for() {
    let folder = Folder::with(&[("a.lsc", "{ write 5 }")]);
    assert!(!folder.lanscii("check a.lsc").stderr.contains('\x1b'));
    assert!(folder.lanscii("check a.lsc --color always").stderr.contains('\x1b'));
}

#[test]
fn several_builds_share_a_cold_cache() {
    let folder = roof();
    let start = |index| {
        let mut command = folder.command(&format!("build roof.lsc -o roof{index}"));
        with_rustflags(&mut command, "-Copt-level=0").env("LANSCII_CACHE_DIR", "cache").spawn()
    };
    for (index, child) in [0, 1, 2].map(start).into_iter().enumerate() {
        assert!(child.unwrap().wait().unwrap().success());
        assert_eq!(
            finish(&mut Command::new(folder.path(&format!("roof{index}"))), "").succeeded(),
            "/\\\n"
        );
    }
}

#[test]
fn building_without_rustc_says_so() {
    finish(roof().command("build roof.lsc").env("PATH", "").env_remove("RUSTC"), "")
        .failed(2, "cannot run `rustc`");
}

#[test]
fn a_closed_pipe_ends_a_program_quietly() {
    let by_name = "mientras (verdad):\nprobar:\nescribirtexto(\"a\", \"/dev/stdout\")\nfin\nerror:\nfin\nfin\nfin\n";
    let folder = Folder::with(&[("rain.lsc", "{ [true | write </>] }"), ("rain.dib", by_name)]);
    let calls = ["run rain.lsc", "run --compiled rain.lsc", "run --watch rain.lsc"];
    for arguments in calls.into_iter().chain(cfg!(unix).then_some("run rain.dib")) {
        let mut child = folder
            .command(arguments)
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 4]).unwrap();
        let output = child.wait_with_output().unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        assert_eq!(
            (output.status.code(), said.lines().find(|line| !line.starts_with("Watching"))),
            (Some(0), None),
            "{arguments}"
        );
    }
}

#[test]
fn output_is_flushed_before_a_read() {
    let folder = Folder::with(&[("ask.lsc", "{ %_n | write </>; read _n }")]);
    let mut child =
        folder.command("run ask.lsc").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut seen = [0; 2];
    child.stdout.as_mut().unwrap().read_exact(&mut seen).unwrap();
    std::io::Write::write_all(child.stdin.as_mut().unwrap(), b"1\n").unwrap();
    assert_eq!((&seen, child.wait().unwrap().code()), (b"/\n", Some(0)));
}

#[test]
fn a_generated_file_is_a_whole_binary_crate() {
    let project = Project::new("whole-binary", "2021", "");
    let rust = roof().lanscii("roof.lsc -o -").succeeded();
    project.write("src/main.rs", &format!("#![forbid(unsafe_code, unused)]\n{rust}"));
    assert_eq!(finish(&mut project.cargo("run"), "").succeeded(), "/\\\n");
}

#[test]
fn a_standalone_module_needs_no_crate() {
    let main = "#![deny(warnings)] mod roof; fn main() { roof::program().run().unwrap() }";
    let folder = Folder::with(&[("roof.lsc", ROOF), ("main.rs", main)]);
    folder.lanscii("roof.lsc --standalone --module").succeeded();
    finish(rustc().arg("main.rs").current_dir(folder.path("")), "").succeeded();
    assert_eq!(finish(&mut Command::new(folder.path("main")), "").succeeded(), "/\\\n");
}

#[test]
fn a_crate_builds_anywhere_and_replaces_only_its_own_files() {
    // Decimals need a library.
    let sum = if is_thorough() { "escribir(0.1 + 0.2)\nfin" } else { "escribir(\"0.3\")\nfin" };
    let folder =
        Folder::with(&[("Cargo.toml", "[workspace]"), ("fn.dib", sum), ("2 Año.lsc", ROOF)]);
    let run = |name: &str| finish(&mut cargo("run", &folder.path(name)), "").succeeded();
    folder.lanscii("fn.dib --crate first").succeeded();
    folder.lanscii("fn.dib --crate first --check").succeeded();
    fs::rename(folder.path("first"), folder.path("moved")).unwrap();
    assert_eq!(run("moved"), "0.3\n");
    finish(folder.command("--crate moved").arg("2 Año.lsc"), "").succeeded();
    assert_eq!(run("moved"), "/\\\n");
    folder.lanscii("fn.dib --crate .").failed(2, "--force");
    assert!(!folder.path("src").exists());
}

#[cfg(unix)]
#[test]
fn a_crash_of_rustc_is_a_few_lines() {
    let script = "[ \"$1\" = -vV ] && exit\necho 'error: rustc interrupted by SIGSEGV' >&2\n\
        for i in $(seq 300); do echo \"libLLVM.so(+0x1f)[0x7f$i]\"; echo \"remark $i\"; done >&2\nexit 1\n";
    let folder = Folder::with(&[("a.lsc", "{ write </> }")]);
    folder.script("rustc", script);
    let said = finish(folder.command("build a.lsc").env("RUSTC", folder.path("rustc")), "").stderr;
    assert!(
        said.contains("SIGSEGV") && !said.contains("libLLVM") && said.lines().count() < 20,
        "{said}"
    );
}

#[test]
fn run_says_a_fault_once_and_shows_both_pictures() {
    let folder = Folder::with(&[("a.lsc", "{ write </>; write <|> & (<_> ~ <_>) }")]);
    for call in ["run a.lsc", "run --compiled a.lsc"] {
        let finished = folder.lanscii(call);
        assert_eq!(
            (finished.stderr.matches("canvas-mismatch").count(), &*finished.stdout),
            (1, "/\n")
        );
        assert!(
            finished.stderr.contains("│|│") && finished.stderr.contains("│__│"),
            "{finished:?}"
        );
    }
}

#[test]
fn denied_warnings_stop_everything() {
    let folder = Folder::with(&[
        ("idle.lsc", "{ %idle | write </> }"),
        ("late.lsc", "{ write </>; write # & <|> ~ (<|> & <|>) }"),
    ]);
    for call in ["idle.lsc", "run idle.lsc", "check idle.lsc", "build idle.lsc", "run late.lsc"] {
        let finished = folder.lanscii(&format!("--deny-warnings {call}"));
        assert_eq!(
            (finished.code, &*finished.stdout, finished.errors().len()),
            (Some(1), "", 1),
            "{call}"
        );
    }
    assert!(!folder.path("idle.rs").exists() && !folder.path("idle").exists());
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(
            finish(lanscii().args(["completions", shell]), "").succeeded().contains("record-sound")
        );
    }
}

#[test]
fn a_misspelt_command_writes_nothing() {
    let folder = Folder::with(&[("a.lsc", "{ write </> }")]);
    folder.lanscii("rn a.lsc").failed(2, "did you mean `run`?");
    folder.lanscii("rnu a.lsc").failed(2, "did you mean `run`?");
    assert!(!folder.path("a.rs").exists());
}
