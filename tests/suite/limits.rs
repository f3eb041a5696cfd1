//! Programs that are very deep, very long or very large.

use crate::support::machine::skips_slow_test;
use crate::support::{Folder, finish, lanscii};

/// Asserts a program's output, interpreted and compiled.
#[track_caller]
pub fn assert_prints(name: &str, program: &str, wanted: &str) {
    assert_interprets(name, program, wanted);
    let compiled =
        Folder::with(&[(name, program)]).lanscii(&format!("run --compiled {name}")).succeeded();
    assert!(compiled == wanted, "compiled, {name} printed {:.200}", compiled);
}

/// Asserts a program's interpreted output.
#[track_caller]
pub fn assert_interprets(name: &str, program: &str, wanted: &str) {
    let printed = Folder::with(&[(name, program)]).lanscii(&format!("run {name}")).succeeded();
    assert!(printed == wanted, "{name} printed {:.200}", printed);
}

pub fn nest(open: &str, inner: &str, close: &str, depth: usize) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn everything_nests_250_deep() {
    if skips_slow_test() {
        return;
    }
    let nests = [
        nest("{ %_n | ", "write c", " }", 250),
        nest("(n > 1 ? write c : ", "write c", ")", 250),
        nest("[1 .. n | ", "write c", "]", 250),
        format!("write {}", nest("(# ~ $", "c", ")'", 250)),
        format!("({} = 251 ? write c)", nest("(n + ", "n", ")", 250)),
    ];
    assert_prints(
        "deep.lsc",
        &format!("{{ %n @c | n = 1; c = </>; {} }}", nests.join(";")),
        &"/\n".repeat(5),
    );
}

#[test]
fn deeper_nesting_is_one_limit_error() {
    for program in [
        "{".repeat(100_000),
        nest("{", "write #", "}", 300),
        format!("{{ write {} }}", "(".repeat(100_000)),
    ] {
        let finished = Folder::with(&[("a.lsc", &program)]).lanscii("check a.lsc");
        assert_eq!(
            finished.errors().iter().map(|(kind, ..)| &kind[..]).collect::<Vec<_>>(),
            ["limit"]
        );
    }
}

#[test]
fn a_short_source_nests_to_the_limit_too() {
    assert_interprets("a.lsc", &format!("{{ write {} }}", nest("(", "</>", ")", 255)), "/\n");
    assert_interprets("a.lsc", &nest("{", "write </>", "}", 256), "/\n");
    assert_interprets(
        "a.luma",
        &format!("f(x):\ndevuelve x\nfin\nescribe {}", nest("f(", "1", ")", 256)),
        "1",
    );
}

#[test]
fn a_picture_of_100_000_operands_builds() {
    if skips_slow_test() {
        return;
    }
    let program = format!("{{ write {} }}", vec!["</> ~ <->"; 50_000].join(" ~ "));
    assert_prints("wide.lsc", &program, &("/-".repeat(50_000) + "\n"));
}

#[test]
fn flat_things_have_no_limit() {
    if skips_slow_test() {
        return;
    }
    let long = |start: &str, repeated: &str, end: &str| {
        format!("{{ %n @c | n = 1; c = </>; {start}{}{end} }}", repeated.repeat(100_000))
    };
    assert_interprets("a.lsc", &long("", "n = n + 1;", "(n = 100001 ? write c)"), "/\n");
    assert_interprets("a.lsc", &long("write c", " ~ c", ""), &("/".repeat(100_001) + "\n"));
    assert_interprets("a.lsc", &long("(true", r" /\ n = 1", " ? write c)"), "/\n");
    assert_interprets("a.lsc", &long("write ", "$", "c''"), "/\n");
}

/// Long enough to be cut into parts, with every kind of variable shared between them.
#[test]
fn a_long_program_keeps_its_meaning() {
    let step = "row = <|> ~ row; (i > n ? late = row); { @t | t = row'; row = t' }; n = n % 7 + i;";
    let program = format!(
        "{{ %n @row late | n = 0; [i : 1 .. 2 | row = #; {} write row]; write late }}",
        step.repeat(80)
    );
    assert_prints("long.lsc", &program, &format!("{0}\n{0}\n|\n", "|".repeat(80)));
}

#[test]
fn a_file_over_64_mib_is_refused() {
    let folder = Folder::with(&[("a.lsc", &format!("{{ write # }}{}", " ".repeat(64 << 20)))]);
    folder.lanscii("check a.lsc").failed(1, "error[limit]: the file is larger than 64 MiB");
}

#[test]
fn asgard_and_setlan_nest_250_deep_and_chain_without_limit() {
    if skips_slow_test() {
        return;
    }
    assert_interprets(
        "a.asg",
        &format!("begin {} end", nest("if true then ", "print </>", " done", 250)),
        "/\n",
    );
    assert_interprets(
        "a.stl",
        &format!("program {}", nest("if (true) {", "print 1", ";}", 250)),
        "1",
    );
    Folder::with(&[("a.stl", &format!("program {} print 1", "while (true) do ".repeat(100_000)))])
        .lanscii("check a.stl")
        .failed(1, "[limit]");

    let arms = |count| {
        (0..count).map(|arm| format!("if (n == {arm}) print {arm} else ")).collect::<String>()
    };
    let choose = |count| {
        format!("program {{ using int n; in n = {}; {} print n; }}", count - 1, arms(count))
    };
    assert_interprets("a.stl", &choose(20_000), "19999");
    assert_prints("a.stl", &choose(300), "299");
    let elements = (0..100_000).map(|element| element.to_string()).collect::<Vec<_>>().join(",");
    assert_prints("a.stl", &format!("program print {{{elements}}}"), &format!("{{{elements}}}"));
}

#[test]
fn luma_nests_250_deep_and_chains_without_limit() {
    if skips_slow_test() {
        return;
    }
    assert_prints("a.luma", &nest("si V:\n", "escribe 1\n", "fin\n", 250), "1");
    assert_interprets(
        "a.luma",
        &format!("n = 1\nescribe \"\"{}", " + n".repeat(100_000)),
        &"1".repeat(100_000),
    );
    let chain = |count, param: &str| {
        let link = |index| format!("f{}({param}):\ndevuelve f{index}(n) + 1\nfin\n", index + 1);
        format!(
            "f0({param}):\ndevuelve n\nfin\n{}escribe f{count}(0)",
            (0..count).map(link).collect::<String>()
        )
    };
    assert_interprets("a.luma", &chain(15_000, "entero n"), "15000");
    assert_interprets("a.luma", &chain(1000, "n"), "1000");
    Folder::with(&[("a.luma", &chain(15_000, "n"))])
        .lanscii("check a.luma")
        .failed(1, "error[limit]");
}

#[test]
fn text_stops_at_one_gibibyte() {
    let folder = Folder::with(&[("a.luma", "t = \"a\"\nmientras V:\nt = t + t\nfin\n")]);
    folder.lanscii("run a.luma").failed(3, "error[too-large]");
}

#[test]
fn dibujar_nests_250_deep_and_has_any_number_of_cases() {
    if skips_slow_test() {
        return;
    }
    let attempts = nest("probar:\n", "escribir(1)\n", "fin\nerror:\nfin\n", 150);
    assert_prints("a.dib", &(nest("si (azar() > 0):\n", &attempts, "fin\n", 100) + "fin\n"), "1\n");
    let cases: String =
        (0..200).map(|case| format!("caso {case}:\nretornar({case} / n)\nfin\n")).collect();
    let program = format!(
        "función ent f(ent n):\nselección (n):\n{cases}predeterminado:\nretornar(7)\nfin\nfin\nescribir(f(199) + f(200))\nfin\n"
    );
    assert_prints("a.dib", &program, "8\n");
}

#[test]
fn long_functions_are_cut_through_returns_breaks_and_recursion() {
    let step = "x = x + 1\nt = t + \"a\"\nsi x igual tope:\ndevuelve \"<\" + x\nfin\n".repeat(150);
    let luma = format!(
        "f(n, tope):\nx = 0\nt = \"\"\n{step}si n mayor 0:\nescribe f(n - 1, n * 100)\nfin\n{step}escribe t igual t + \"\"\nfin\nf(3, 0)\nescribe f(15000, 7)\n"
    );
    assert_prints("a.luma", &luma, "<100<200<300verdadero<7");

    let step = "x++\nsi (x == 120):\nsalir\nfin\nprobar:\nsi (6 / (x - 3) == n):\nretornar(x)\nfin\nfin\nerror:\nfin\n".repeat(130);
    let dibujar = format!(
        "función ent f(ent n):\nent x\nmientras (verdad):\n{step}fin\nretornar(-x)\nfin\nescribir(f(2) + \" \" + f(9))\nfin\n"
    );
    assert_prints("a.dib", &dibujar, "6 -120\n");
}

/// LLVM overflows its stack on these if it inlines their parts back together.
#[test]
fn long_runs_of_arithmetic_and_branches_build() {
    if skips_slow_test() {
        return;
    }
    let line = |k| format!("x = (x + {k}) % 7; (x > 3 ? c = </> ~ <-> : c = <|> & <_>);\n");
    let lines: String = (0..2000).map(line).collect();
    let folder = Folder::with(&[("a.lsc", &format!("{{ %x @c | read x; {lines} write c }}"))]);
    assert_eq!(finish(&mut folder.command("run --compiled a.lsc"), "1").succeeded(), "/-\n");
}

/// Past a thousand joins or so, generated code makes a call for each instead of inlining it.
#[test]
fn a_program_of_many_joins_keeps_its_meaning() {
    if skips_slow_test() {
        return;
    }
    let step = "a = b' ~ a ~ $b; b = $b; c = #; [1 .. n | c = <_> & c]; (a = c ? write a);";
    let program = format!(
        "{{ %n @a b c | a = #; [i : 2 .. 3 | n = i; b = </>; {}]; write a & a; write c }}",
        step.repeat(200) + "b = b"
    );
    let row = format!("{}{}\n", r"\/".repeat(200), r"\/".repeat(200));
    assert_prints("a.lsc", &program, &format!("{row}{row}_\n_\n_\n"));
}

/// Each `else if` nests once more in Rust, so these would be thousands deep.
#[test]
fn chains_within_chains_nest_as_deep_as_blocks() {
    if skips_slow_test() {
        return;
    }
    let arms: String = (1..32).map(|arm| format!("if (n == {arm}) print {arm} else ")).collect();
    let setlan = |depth| {
        let inner = nest(&format!("{arms}{{ n = n + step; "), "print n", "; }", depth);
        format!("program {{ using int n, step; in n = 100; scan step; {inner}; }}")
    };
    let folder = Folder::with(&[("deep.stl", &setlan(250)), ("a.stl", &setlan(12))]);
    let printed = |call, step| finish(&mut folder.command(call), step).succeeded();
    assert_eq!(printed("run deep.stl", "1"), "350");
    for call in ["run a.stl", "run --compiled a.stl"] {
        assert_eq!([printed(call, "1"), printed(call, "-9")], ["112", "28"]);
    }

    let arms: String =
        (1..32).map(|arm| format!("sinosi (n == {arm}):\nretornar({arm})\nfin\n")).collect();
    let level = format!("si (n < 0):\nretornar(0)\nfin\n{arms}sino:\nn = n - 40\n");
    let body = nest(&level, "retornar(n)\n", "fin\n", 4);
    let dibujar = format!("función ent f(ent n):\n{body}fin\nescribir(f(47) + f(300))\nfin\n");
    assert_prints("a.dib", &dibujar, "147\n");
}

#[test]
fn the_library_needs_little_of_its_callers_stack() {
    use lanscii_to_rust::{Options, Sandbox, interpret};
    let loops = format!("{{ %n | read n; {} }}", nest("[1 .. n | ", "write </>", "]", 250));
    let brackets = |depth| format!("{{write {}}}", nest("(", "</>", ")", depth));
    for program in [loops, brackets(45), brackets(245)] {
        let run = move || interpret("a.lsc", program, &Options::new(), &Sandbox::new().input("1"));
        let thread = std::thread::Builder::new().stack_size(1 << 20).spawn(run).unwrap();
        assert_eq!(thread.join().unwrap().output, "/\n");
    }
}

#[test]
fn a_long_chain_is_drawn_in_linear_space() {
    let program = format!("{{ %n | n = 1{} }}", " - 1".repeat(20_000));
    assert!(
        finish(lanscii().args(["check", "--show", "ast", "-"]), program).succeeded().len()
            < 20_000 * 1000
    );
}

/// A trial that ends proves every join, so whether one did shows what it was charged.
#[test]
fn a_trial_pays_for_the_cells_that_it_moves_and_not_for_those_that_it_shares() {
    let ends = |start: &str, turn: &str, turns: u32| {
        let unproved = "x = 3; n = 0; [x > 1 | n = n + 1; (x % 2 = 0 ? x = x / 2 : x = 3 * x + 1)]; write tile(</>, n, 1) & digits(1234567)";
        let program = format!(
            "{{-# rotation grid #-}} {{ %x n @c d | c = {start}; [1 .. {turns} | d = c; {turn}]; write crop(c ~ c, 0, 0, 1, 1); {unproved} }}"
        );
        Folder::with(&[("a.lsc", &program)]).lanscii("check --deny-unproved a.lsc").code == Some(0)
    };
    let (small, large) = (r#"tile(<"日">, 2, 4000)"#, r#"tile(<"ab">, 3000, 100)"#);
    assert!(ends(small, "c = $c", 100) && !ends(small, "c = $c", 50_000));
    let pasted = "c = paste(<_>, c, 0, 0); c = c'";
    assert!(ends(large, pasted, 100) && !ends(large, pasted, 50_000));
    assert!(ends(&format!("{large} ~ {large}"), "c = d'; c = c'", 100));
}
