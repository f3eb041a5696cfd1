//! Links, owners, streams and formats.

use std::fs::{self, File};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::CommandExt;
use std::process::Command;

use crate::support::machine::{can, has};
use crate::support::{Folder, LANSCII, finish};

const LOOSE: &str = "{write</>}";
const TIDY: &str = "{ write </> }\n";

#[test]
fn a_descriptor_is_added_to_in_order() {
    let program =
        "escribir(\"uno\")\nescribirtexto(\"dos\", \"/dev/stdout\")\nescribir(\"tres\")\nfin\n";
    let folder = Folder::with(&[("a.dib", program), ("a.txt", "/"), ("log", "old\n")]);
    for call in
        ["run a.dib", "run --compiled a.dib", "import a.txt -o /dev/fd/1", "a.dib -o /dev/stdout"]
    {
        let log = File::options().append(true).open(folder.path("log")).unwrap();
        assert!(folder.command(call).stdout(log).status().unwrap().success(), "{call}");
    }
    let log = folder.read("log");
    assert!(
        log.starts_with("old\nuno\ndostres\nuno\ndostres\n{ @a |") && log.contains("@generated"),
        "{log}"
    );
}

#[test]
fn links_stay_links() {
    let folder = Folder::with(&[("a.lsc", LOOSE)]);
    fs::hard_link(folder.path("a.lsc"), folder.path("twin")).unwrap();
    symlink("later.rs", folder.path("link.rs")).unwrap();
    folder.lanscii("fmt a.lsc").succeeded();
    folder.lanscii("a.lsc -o link.rs").succeeded();
    assert_eq!(folder.read("twin"), TIDY);
    assert!(folder.path("link.rs").is_symlink() && folder.read("later.rs").contains("fn main"));
}

#[test]
fn owner_and_mode_stay_even_in_a_read_only_folder() {
    const NOBODY: u32 = 65_534;
    let folder = Folder::with(&[("theirs.lsc", LOOSE), ("shut/a.lsc", LOOSE)]);
    let set_mode = |name, mode| {
        fs::set_permissions(folder.path(name), PermissionsExt::from_mode(mode)).unwrap()
    };
    let is_root = chown(folder.path("theirs.lsc"), Some(NOBODY), Some(NOBODY)).is_ok();
    [("", 0o755), ("theirs.lsc", 0o640), ("shut/a.lsc", 0o666), ("shut", 0o555)]
        .into_iter()
        .for_each(|(name, mode)| set_mode(name, mode));
    let state = |name| {
        fs::metadata(folder.path(name)).map(|file| (file.uid(), file.gid(), file.mode())).unwrap()
    };
    let before = ["theirs.lsc", "shut/a.lsc"].map(state);

    folder.lanscii("fmt theirs.lsc").succeeded();
    // No folder is read-only for root, and no other user may reach the build folder.
    assert!(Command::new("cp").arg(&*LANSCII).arg(folder.path("")).status().unwrap().success());
    set_mode("lanscii", 0o755);
    let as_another = |arguments: &[&str]| {
        let mut command = Command::new(folder.path("lanscii"));
        if is_root {
            command.uid(NOBODY).gid(NOBODY);
        }
        command.args(arguments).current_dir(folder.path(""));
        command
    };
    if !can("a temporary folder where any user can run a program", &mut as_another(&["--help"])) {
        return set_mode("shut", 0o755);
    }
    finish(&mut as_another(&["fmt", "shut/a.lsc"]), "").succeeded();
    set_mode("shut", 0o755);
    assert_eq!(["theirs.lsc", "shut/a.lsc"].map(state), before);
    assert_eq!([folder.read("theirs.lsc"), folder.read("shut/a.lsc")], [TIDY; 2]);
}

#[test]
fn a_failed_write_in_place_leaves_the_old_content() {
    for old in [
        format!("{{{}write#}}", "write#;".repeat(60)),
        format!("{{{}write#}}", "write  #;         ".repeat(200)),
    ] {
        let folder = Folder::with(&[("a.lsc", &old)]);
        fs::hard_link(folder.path("a.lsc"), folder.path("twin")).unwrap();
        for signal in ["", "trap '' XFSZ;"] {
            let mut limited = Command::new("sh");
            limited
                .args(["-c", &format!("{signal} ulimit -c 0; ulimit -f 1; exec \"$0\" fmt a.lsc")])
                .arg(&*LANSCII);
            assert_ne!(finish(limited.current_dir(folder.path("")), "").code, Some(0));
            assert_eq!(folder.read("a.lsc"), old);
        }
    }
}

#[test]
fn a_name_that_promises_another_format_is_refused() {
    let folder = Folder::with(&[("a.lsc", TIDY), ("a.txt", "/")]);
    for call in [
        "run a.lsc --svg b.png",
        "import a.txt -o b.asg",
        "a.lsc -o b.lsc",
        "build a.lsc -o b.rs",
        "run a.lsc --record-sound b.mp3",
    ] {
        assert_eq!(folder.lanscii(call).code, Some(2), "{call}");
    }
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 2);
}

#[test]
fn xml_readers_take_a_large_drawing_with_text() {
    let program =
        r#"{ @c | c = <"/|\n-\\">; [1 .. 9 | c = c ~ c; c = c & c]; write c; write <"]]><&'\""> }"#;
    let folder = Folder::with(&[("a.lsc", program)]);
    folder.lanscii("run a.lsc --svg a.svg").succeeded();
    if can("xmllint", Command::new("xmllint").arg("--version")) {
        finish(Command::new("xmllint").arg("--noout").arg(folder.path("a.svg")), "").succeeded();
    }
}

#[test]
fn lost_output_is_an_error_even_if_the_program_catches_it() {
    if !has("/dev/full", File::options().write(true).open("/dev/full").is_ok()) {
        return;
    }
    for attempt in ["escribirtexto(\"x\", \"a.txt\")", "escribir(leer())"] {
        let program = format!("escribir(1)\nprobar:\n{attempt}\nfin\nerror:\nfin\nfin\n");
        let full = File::options().write(true).open("/dev/full").unwrap();
        let run = Folder::with(&[("a.dib", &program)]).command("run a.dib").stdout(full).output();
        let (code, said) = run.map(|run| (run.status.code(), run.stderr)).unwrap();
        assert!(code == Some(3) && said.starts_with(b"error[io]: cannot write the output"));
    }
}

#[test]
fn access_lists_and_extended_attributes_stay_on_every_route() {
    let program = "escribirtexto(\"new\", \"b.txt\")\nfin\n";
    let folder =
        Folder::with(&[("a.lsc", LOOSE), ("plain.lsc", LOOSE), ("b.txt", ""), ("b.dib", program)]);
    let shell =
        |line| finish(Command::new("sh").args(["-ec", line]).current_dir(folder.path("")), "");
    let marked = "setfacl -m u:65534:rw a.lsc b.txt; setfattr -n user.note -v kept a.lsc b.txt; setfacl -dm u:65534:rw .";
    if !has("acl, attr and a file system that has both", shell(marked).code == Some(0)) {
        return;
    }
    let state = || shell("getfacl a.lsc plain.lsc b.txt; getfattr -d a.lsc b.txt").succeeded();
    let before = state();
    for call in ["fmt a.lsc plain.lsc", "run b.dib", "run --compiled b.dib"] {
        folder.lanscii(call).succeeded();
        assert_eq!(state(), before, "{call}");
    }
    assert_eq!([folder.read("a.lsc"), folder.read("b.txt")], [TIDY, "new"]);
}
