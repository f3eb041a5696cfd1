//! `lanscii run --sandbox` and `lanscii test`.

use std::fs;

use crate::support::{Folder, ROOT, finish, lanscii};

const DOUBLE: &str = "program { using int n; in scan n; println 2 * n; }";
const HANGS: &str = "{ %n | write </>; n = 0; [true | n = 1 - n] }";

#[test]
fn the_examples_print_what_lies_beside_them() {
    let said = finish(lanscii().args(["test", "examples"]).current_dir(ROOT), "").succeeded();
    assert!(said.contains("banner.lsc") && said.ends_with(" passed, 0 failed\n"), "{said}");
}

#[test]
fn each_limit_stops_a_run_and_keeps_its_output() {
    let hoard = "escribir(\"/\")\ntex t = \"x\", a[99999]\nrepetir:\nt = t + t\nfin (20)\n\
        para (ent i = 0; verdad; i++):\nprobar:\na[i] = t + t\nfin\nerror:\nfin\nfin\nfin\n";
    let chatty = "{ write </>; [true | write <\"é\">] }";
    let folder =
        Folder::with(&[("hangs.lsc", HANGS), ("hoard.dib", hoard), ("chatty.lsc", chatty)]);
    for (call, kind, printed) in [
        ("hangs.lsc --timeout 2", "time-limit", 2),
        ("hoard.dib --max-memory 100 --timeout 99", "memory-limit", 2),
        ("chatty.lsc --max-output 0.125 --timeout 99", "output-limit", 128 << 10),
    ] {
        let run = folder.lanscii(&format!("run --sandbox {call}"));
        assert_eq!((run.code, &*run.errors()[0].0, run.stdout.len()), (Some(3), kind, printed));
        assert!(run.stdout.starts_with("/\n") && run.errors()[0].2 > 1, "{}", run.stderr);
    }
    folder.lanscii("run hangs.lsc --timeout 1").failed(2, "need `--sandbox`");
    folder.lanscii("run hangs.lsc --sandbox --timeout 0").failed(2, "above 0");
}

#[test]
fn the_limits_hold_while_compiling() {
    let long = format!("{{ %n | read n; {} write # }}", "(n > 0 ? n = n / 2);\n".repeat(400_000));
    let folder = Folder::with(&[("a.lsc", &long)]);
    folder.lanscii("run --sandbox a.lsc --timeout 0.05").failed(3, "error[time-limit]");
    folder
        .lanscii("run --sandbox a.lsc --max-memory 60 --timeout 99")
        .failed(3, "error[memory-limit]");
}

#[test]
fn the_memory_of_the_command_is_not_the_programs() {
    let folder = Folder::with(&[(
        "a.lsc",
        "{ %m n | m = 0; n = 1; [1 .. 300000 | m = n - m]; write digits(m) }",
    )]);
    assert_eq!(
        folder.lanscii("run --sandbox a.lsc --max-memory 4 --timeout 99").succeeded(),
        "0\n"
    );
}

#[test]
fn a_class_is_marked_case_by_case() {
    let folder = Folder::with(&[
        ("class/José.stl", DOUBLE),
        ("class/ana/tarea.stl", "program { using int n; in scan n; println n + 2; }"),
        ("class/broken.stl", "program {"),
        ("=cmd.lsc", HANGS),
        ("cases/2.in", "2"),
        ("cases/10.in", "10\r\n"),
        ("cases/10.out", "\u{feff}20\r\n"),
    ]);
    folder.write("cases/2.out", b"\xff\xfe4\0\r\0\n\0");
    let marked = folder.lanscii("test class =cmd.lsc --cases cases --timeout 2 --report marks.csv");
    insta::assert_snapshot!(marked.stdout.replace('\\', "/"));
    assert_eq!(marked.code, Some(1));
    let sheet = "\u{feff}\"program\",2,10,\"passed\"\r\n\
        \"class/ana/tarea.stl\",\"pass\",\"wrong-output\",1\r\n\
        \"class/broken.stl\",\"syntax\",\"syntax\",0\r\n\
        \"class/José.stl\",\"pass\",\"pass\",2\r\n\
        \"'=cmd.lsc\",\"time-limit\",\"time-limit\",0\r\n";
    assert_eq!(folder.read("marks.csv").replace('\\', "/"), sheet);
    folder.lanscii("test class --cases cases --report =cmd.lsc").failed(2, "not a CSV file");
}

#[test]
fn nothing_about_a_difference_is_invisible() {
    let long = "x".repeat(99);
    let pairs = [
        ("a  \n", "a\n"),
        ("a\n", "a"),
        ("a\nb\n", "a\n"),
        ("日 b\n", "日\u{a0}\u{1b}[2J\n"),
        (&format!("{long}a{long}"), &format!("{long}b")),
    ];
    let folder = Folder::with(&[]);
    for (index, (expected, printed)) in pairs.iter().enumerate() {
        folder.write(&format!("{index}.out"), expected);
        folder.write(
            &format!("{index}.luma"),
            format!("escribe \"{}\"", printed.replace('\n', "\\n")),
        );
    }
    insta::assert_snapshot!(folder.lanscii("test .").stdout.replace(".\\", "./"));
}

#[test]
fn a_program_reads_only_the_other_files_of_its_cases() {
    let folder = Folder::with(&[
        ("cases/a.out", "given\n"),
        ("cases/data.txt", "given"),
        ("cases/b.out.txt", "given\n"),
        ("secret", ""),
    ]);
    #[cfg(unix)]
    std::os::unix::fs::symlink("a.out", folder.path("cases/link.txt")).unwrap();
    let mark = |line: &str| {
        folder.write("a.dib", format!("{line}\nfin\n"));
        folder.lanscii("test a.dib --cases cases")
    };
    mark("escribir(leertexto(\"data.txt\"))").succeeded();
    for name in [
        "a.out",
        "./a.out",
        "b.out.txt",
        "../secret",
        "link.txt",
        folder.path("secret").to_str().unwrap(),
    ] {
        assert!(
            mark(&format!("escribir(leertexto(\"{name}\"))")).stdout.contains("error[io]"),
            "{name}"
        );
    }
    assert!(mark("escribirtexto(\"\", \"data.txt\")").stdout.contains("error[io]"));
    folder.lanscii("run --sandbox a.dib").failed(3, "error[io]");
    assert_eq!(folder.read("cases/data.txt"), "given");
}

#[test]
fn blessing_keeps_what_ends_well_and_chance_repeats() {
    let folder = Folder::with(&[
        ("art/dice.dib", "escribir(azar())\nfin\ndibujar:\nfin\n"),
        ("art/luck.dib", "escribir(azar())\nesperar(99999)\nfin\n"),
        ("art/wrong.lsc", "{ write </> & (<_> ~ <_>) }"),
        ("art/same.lsc", "{ write </> }"),
        ("double.stl", DOUBLE),
        ("cases/a.in", "21"),
    ]);
    folder.lanscii("test art").failed(2, "no case was found");
    folder.lanscii("test double.stl --cases cases").failed(2, "no case was found");
    folder.write("art/same.out", "/\r\n");
    assert_eq!(folder.lanscii("test art --bless").code, Some(1));
    assert!(
        !fs::exists(folder.path("art/wrong.out")).unwrap()
            && folder.read("art/same.out") == "/\r\n"
    );
    let again = folder.lanscii("test art");
    assert!(
        again.stderr.contains("wrong.lsc") && again.succeeded().ends_with("3 passed, 0 failed\n")
    );
    assert_eq!(folder.lanscii("test art/same.lsc art/wrong.lsc").code, Some(1));

    folder.lanscii("test double.stl art --cases cases --bless").failed(2, "would both be written");
    folder.lanscii("test double.stl --cases cases --bless").succeeded();
    assert_eq!(folder.read("cases/a.out"), "42\n");
}

#[test]
fn nothing_is_left_out_or_replaced_in_silence() {
    let folder = Folder::with(&[
        ("class/ana/a.stl", DOUBLE),
        ("cases/1.In", "2"),
        ("cases/1.out", "4\n"),
        ("cases/2.in", "1 2"),
        ("wrong.stl", "program { println 5; }"),
        ("wrong.lsc", "{ write </> }"),
    ]);
    let marked = folder.lanscii("test class --cases cases");
    assert!(marked.stderr.contains("2.in` has no `.out`"));
    assert!(marked.succeeded().ends_with("1 submission, 1 case: 1 passed, 0 failed\n"));
    fs::create_dir(folder.path("nobody")).unwrap();
    folder.lanscii("test nobody --cases cases").failed(2, "no program was found");
    folder.lanscii("test class --cases cases --report marks").failed(2, "not a CSV file");

    let blessed = folder.lanscii("test wrong.stl --cases cases --bless");
    assert!(blessed.stderr.contains("1.out` had another") && !blessed.stderr.contains("2.out"));
    assert!(folder.lanscii("test class --cases cases").stdout.contains("\"1 2\""));
    folder.lanscii("test wrong.stl ./wrong.lsc --bless").failed(2, "would both be written");
}

#[test]
fn an_error_quotes_no_endless_name() {
    let folder = Folder::with(&[(
        "a.dib",
        "tex t = \"a\"\nrepetir:\nt = t + t\nfin (16)\nescribir(leertexto(t))\nfin\n",
    )]);
    assert!((1000..2000).contains(&folder.lanscii("run --sandbox a.dib").stderr.len()));
}
