//! The library's `check` and `interpret`.

use std::sync::Mutex;

use lanscii_to_rust::{Language, Options, Outcome, Sandbox, check, interpret};

fn kinds(outcome: &Outcome) -> Vec<&str> {
    outcome.errors.iter().map(|error| error.kind()).collect()
}

#[test]
fn no_program_escapes_its_limits() {
    let run = |body: &str| {
        let program = format!("mientras (verdad):\nprobar:\n{body}\nfin\nerror:\nfin\nfin\nfin\n");
        interpret(
            "a.dib",
            program,
            &Options::new(),
            &Sandbox::new().max_steps(10_000).max_output(5),
        )
    };
    let (endless, talkative) = (run("esperar(1000000)\nsonido(1, 1000000)"), run("escribir(12)"));
    assert_eq!((kinds(&endless), endless.notices.lines().count()), (vec!["step-limit"], 1));
    assert_eq!((kinds(&talkative), &*talkative.output), (vec!["output-limit"], "12\n12"));
}

#[test]
fn a_limit_is_reported_where_it_is_met() {
    for (program, column) in [
        ("{ write </>; [true | write <_>] }", 22),
        ("{ %n | write </>; n = 1; [true | n = 1 - n; (n = 2 ? write #)] }", 27),
    ] {
        let sandbox = Sandbox::new().max_steps(100).max_output(10);
        let errors = interpret("a.lsc", program, &Options::new(), &sandbox).errors;
        assert_eq!(Vec::from_iter((&errors).into_iter().map(|error| error.column())), [column]);
    }
}

#[test]
fn a_teacher_can_refuse_extensions() {
    let (program, strict) = (r#"{ write <"a"> }"#, Options::new().strict(true));
    assert!(check("a.lsc", program, &strict).has_errors());
    assert_eq!(kinds(&interpret("a.lsc", program, &strict, &Sandbox::new())), ["extension"]);
    let later = "f(entero a):\ndevuelve a\nfin\nescribe f(lee entero)";
    assert_eq!(kinds(&interpret("a.luma", later, &strict, &Sandbox::new())), ["extension"; 2]);
}

#[test]
fn an_endless_loop_meets_its_limit_at_its_condition() {
    for (name, program, place) in [
        ("a.luma", "escribe 1\nmientras verdadero:\nx = 1\nfin", (2, 10)),
        ("a.stl", "program while (true) do { }", (1, 16)),
        ("a.dib", "escribir(1)\npara (;;):\nfin\nfin", (2, 1)),
    ] {
        let errors =
            interpret(name, program, &Options::new(), &Sandbox::new().max_steps(99)).errors;
        assert_eq!(errors.iter().map(|error| (error.line(), error.column())).next(), Some(place));
    }
}

#[test]
fn steps_follow_the_work_that_is_done() {
    let set = |body| {
        format!(
            "program {{ using set s, t; int i; in while (i < 20000) do {{ s = s ++ {{i}}; {body}; i = i + 1; }}; print $? s + $? t; }}"
        )
    };
    let text = |body| {
        format!(
            "función tex f(tex t):\nretornar(t)\nfin\ntex t, u, a[1]\nmientras (longitud(t) < 20000):\nt = t + \"x\"\n{body}\nfin\nescribir(u + a[0])\nfin"
        )
    };
    for (name, program, is_linear) in [
        ("a.stl", set("if (i @ s and >? s > <? s + $? s) print i"), true),
        ("a.stl", set("t = t ++ (s >< {i, 1}); t = t \\ s"), true),
        ("a.stl", set("t = 1 <+> s"), false),
        ("a.dib", text("u = \"<\" + f(t) + \">\"\na[0] = u"), true),
        ("a.dib", text("u = t + t"), false),
        ("a.dib", "fin\ndibujar:\nfin".to_owned(), false),
    ] {
        let sandbox = Sandbox::new().max_steps(200_000).on_frame(|_| true);
        let outcome = interpret(name, &program, &Options::new(), &sandbox);
        assert_eq!(
            kinds(&outcome),
            Vec::from_iter((!is_linear).then_some("step-limit")),
            "{program}"
        );
    }
}

#[test]
fn a_program_has_only_the_files_that_it_is_given() {
    let sandbox = Sandbox::new().file("given", b"a\xf1o");
    for last in ["escribir(leertexto(\"Cargo.toml\"))", "escribirtexto(\"\", \"given\")"] {
        let outcome = interpret(
            "a.dib",
            format!("escribir(leertexto(\"given\"))\n{last}\nfin"),
            &Options::new(),
            &sandbox,
        );
        assert_eq!((kinds(&outcome), &*outcome.output), (vec!["io"], "año\n"));
    }
}

#[test]
fn frames_go_to_the_caller_until_it_has_enough() {
    let corners = Mutex::new(Vec::new());
    let sandbox = Sandbox::new().on_frame(|frame| {
        let mut corners = corners.lock().unwrap();
        corners.push((frame.width, frame.height, frame.rgba[..8].to_vec()));
        corners.len() < 2
    });
    let program =
        "ras p\np = leerras(\"dot.png\")\nfin\ndibujar:\ndibujarras(p, 0, 0, rojo)\nfin\n";
    assert!(interpret("a.dib", program, &Options::new(), &sandbox).errors.is_empty());
    assert_eq!(*corners.lock().unwrap(), vec![(800, 480, vec![255, 0, 0, 255, 0, 0, 0, 255]); 2]);
}

#[test]
fn events_come_in_order_and_the_limit_cuts_no_character() {
    let events = Mutex::new(Vec::new());
    let sandbox = Sandbox::new()
        .max_output(4)
        .on_event(|event| events.lock().unwrap().push(format!("{event:?}")));
    let program = "escribir(1)\nesperar(20)\nsonido(1, 1)\nescribir(\"año\")\nfin\n";
    let outcome = interpret("a.dib", program, &Options::new(), &sandbox);
    assert_eq!((kinds(&outcome), &*outcome.output), (vec!["output-limit"], "1\na"));
    let notice = format!("Notice({:?})", outcome.notices);
    assert_eq!(
        *events.lock().unwrap(),
        [r#"Output("1\n")"#, "Wait(20ms)", &notice, r#"Output("a")"#]
    );
}

#[test]
fn checking_gives_ranges_fixes_and_spanish() {
    let found = check("a.lsc", "{ @techo | write teho }", &Options::new().locale("es-AR"));
    let error = found.iter().next().unwrap();
    assert_eq!(
        (error.help(), Vec::from_iter(error.fix())),
        (Some("¿quisiste decir `techo`?"), vec![(error.range(), "techo")])
    );
    assert_eq!(error.range(), 17..21);
}

#[test]
fn memory_is_paid_for_in_steps() {
    let (words, mut photo) = (vec![b'a'; 1 << 20], Vec::new());
    png::Encoder::new(&mut photo, 800, 480)
        .write_header()
        .unwrap()
        .write_image_data(&[0; 800 * 480])
        .unwrap();
    let hoard = |ty, call| {
        format!(
            "{ty} a[40]\npara (ent i = 0; i < 40; i++):\na[i] = {call}\nfin\nfin\ndibujar:\nfin"
        )
    };
    let locals: String = (0..300).map(|index| format!("v{index} = n + {index}\n")).collect();
    let used: String = (0..300).map(|index| format!("escribe v{index}\n")).collect();
    let deep = format!("f(n):\n{locals}f(n + 1)\n{used}fin\nf(0)");
    for (name, program) in [
        ("a.dib", hoard("ras", "leerras(\"photo\")")),
        ("a.dib", hoard("tex", "leertexto(\"words\")")),
        ("a.luma", deep),
    ] {
        let sandbox = Sandbox::new().max_steps(100_000).file("words", &words).file("photo", &photo);
        assert_eq!(kinds(&interpret(name, program, &Options::new(), &sandbox)), ["step-limit"]);
    }
}

#[test]
fn compiling_has_limits_of_its_own() {
    let padded = format!("write <\"{}{}\">;", "x".repeat(8000), "\n".repeat(8000));
    let defaults: String =
        (0..3).map(|index| format!("use @a{index} = tile(<_>, 8000, 8000);")).collect();
    let values = ["1", "1.0", "'a'", "verdadero", "\"a\""];
    let calls: String = (0..125)
        .map(|n| format!("f({}, {}, {})\n", values[n % 5], values[n / 5 % 5], values[n / 25]))
        .collect();
    let generic = format!(
        "f(a, b, c):\n{}fin\n{calls}",
        format!("escribe \"{}\"\n", "x".repeat(990)).repeat(20)
    );
    for (name, program) in [
        ("a.lsc", format!("{{ {} write # }}", padded.repeat(2))),
        ("a.lsc", defaults + "{ write # }"),
        ("a.luma", generic),
    ] {
        let found = check(name, program, &Options::new());
        assert!(found.iter().any(|error| error.kind() == "limit"), "{found}");
    }
}

#[test]
fn inputs_can_be_set() {
    let run = |sandbox| {
        interpret(
            "a.lsc",
            "use %n = 1; use @c = #; { write tile(c, n, 1) }",
            &Options::new(),
            &sandbox,
        )
    };
    assert_eq!(run(Sandbox::new().set("n", 3).set("c", "é=")).output, "é=é\n");
    for wrong in [Sandbox::new().set("n", true), Sandbox::new().set("m", 1)] {
        assert_eq!(kinds(&run(wrong)), ["invalid-argument"]);
    }
}

#[test]
fn small_additions_add_up() {
    let (crabs, additions) = ("🦀".repeat(15), " + s".repeat(200));
    let program = format!(
        "s = lee\nt = s\ni = 0\nmientras i menor 900:\nt = t{additions}\ni = i + 1\nfin\nescribe t igual s"
    );
    let kinds_within = |steps| {
        kinds(&interpret(
            "a.luma",
            program.clone(),
            &Options::new(),
            &Sandbox::new().input(&crabs).max_steps(steps),
        ))
        .len()
    };
    assert_eq!([100_000, 200_000].map(kinds_within), [1, 0]);
}

#[test]
fn a_seed_repeats_the_random_numbers_of_a_program_by_any_name() {
    let options = Options::new().language(Language::Dibujar);
    let run = |seed| {
        let program = "escribir(azar(1, 1000000000))\nfin";
        let outcome = interpret("a.lsc", program, &options, &Sandbox::new().seed(seed));
        outcome.output.trim().parse::<i32>().unwrap()
    };
    assert_eq!(run(7), run(7));
    assert_ne!(run(7), run(8));
}
