//! The time that translating and building take.

use std::fs;
use std::process::Command;

use crate::measure::Target::{self, AtMost};
use crate::measure::{Bench, Job, ROOT, program, race_here, report_memory, report_time, succeed};

/// A program of about this many lines, all of which matter to its output.
fn long_program(lines: usize) -> String {
    let stanza = |index: usize| {
        format!(
            "{{ %k @part |\n  k = (n * 7 + {index}) % 101;\n  part = </> ~ <->;\n  [1 .. k % 3 | part = part ~ $tile];\n  \
             (k > 50 ? row = row ~ part\n  : row = part ~ row);\n  n = n + k / 2;\n  (n > 1000 ? write row; row = #; n = n % 7);\n  \
             tile = $tile\n}};\n"
        )
    };
    let body: String = (0..lines / 10).map(stanza).collect();
    format!("{{ %n @row tile | read n; row = #; tile = <|>;\n{body}write row }}\n")
}

/// Rows of 100 operands. One in ten is a variable, so that the whole cannot be folded.
fn long_picture(operands: usize, variable: &str) -> String {
    let row = format!(
        "({})",
        vec![format!(r"{variable} ~ </> ~ <\> ~ <_> ~ <|> ~ < > ~ <-> ~ </> ~ <_> ~ <\>"); 10]
            .join(" ~ ")
    );
    format!("{{ @_c | _c = <|>; write {} }}\n", vec![row; operands / 100].join("\n& "))
}

pub fn translating(bench: &Bench) {
    let translation = |lines: usize| {
        let name = format!("lines{lines}.lsc");
        bench.write(&name, &long_program(lines));
        Job::from(bench.lanscii(&[&name, "-o", "-"]))
    };
    let costs = bench.race(7, [translation(100_000), translation(10_000)]);
    report_time("translating 100,000 lines, against 10,000", costs, AtMost(12.0));
    report_memory("translating 100,000 lines, against 10,000", costs, AtMost(12.0));

    let build = bench.lanscii(&["build", &program("sierpinski.lsc"), "-o", "small"]);
    let costs = bench.race(
        7,
        [build.into(), bench.rustc(&["-O", &format!("{ROOT}/bench/by-hand/hello.rs")]).into()],
    );
    report_time(
        "`lanscii build` of `sierpinski`, against `rustc -O` on hello world",
        costs,
        AtMost(3.0),
    );
}

pub fn building(bench: &Bench) {
    let source = format!("{ROOT}/lanscii-runtime/src/lib.rs");
    succeed(&mut bench.rustc(&[
        "-O",
        "--crate-type=rlib",
        "--crate-name=lanscii_runtime",
        "--cfg=feature=\"canvas\"",
        &source,
    ]));
    let rustc = |name: &str, program: &str, profile: &str| {
        bench.write(&format!("{name}.lsc"), program);
        succeed(&mut bench.lanscii(&[&format!("{name}.lsc")]));
        Job::from(bench.rustc(&[
            profile,
            "--extern=lanscii_runtime=liblanscii_runtime.rlib",
            &format!("{name}.rs"),
        ]))
    };
    for (what, programs) in [
        ("10,000 lines, against 1,000", [10_000, 1000].map(long_program)),
        ("100,000 cells, against 10,000", [100_000, 10_000].map(|size| long_picture(size, "<|>"))),
        (
            "100,000 operands with variables, against 10,000",
            [100_000, 10_000].map(|size| long_picture(size, "_c")),
        ),
    ] {
        for profile in ["-g", "-O"] {
            let costs = bench.race(
                1,
                [rustc("large", &programs[0], profile), rustc("small", &programs[1], profile)],
            );
            report_time(&format!("`rustc {profile}` on {what}"), costs, Target::None);
            if what.contains("lines") && profile == "-O" {
                let [translation] =
                    bench.race(3, [bench.lanscii(&["large.lsc", "-o", "-"]).into()]);
                report_time(
                    "translating 10,000 lines, against `rustc -O` on the result",
                    [translation, costs[0]],
                    AtMost(0.1),
                );
            }
        }
    }
}

/// This one needs the network, once, to fetch maud.
pub fn cold_macro_build(bench: &Bench) {
    let ours = format!(
        "lanscii-macro.path = '{ROOT}/lanscii-macro'\nlanscii-runtime.path = '{ROOT}/lanscii-runtime'"
    );
    let [mut ours, mut other] = [
        ("ours", ours.as_str(), "lanscii_macro::lanscii! { write </> }.render().unwrap()"),
        ("other", "maud = '0.27'", "maud::html! { p {} }.into_string()"),
    ]
    .map(|(name, dependencies, text)| {
        let manifest = format!("[workspace]\n[package]\nname = '{name}'\nedition = '2024'\n[dependencies]\n{dependencies}\n");
        bench.write(&format!("{name}/Cargo.toml"), &manifest);
        bench.write(&format!("{name}/src/main.rs"), &format!("fn main() {{ print!(\"{{}}\", {text}) }}"));
        let folder = bench.folder.join(name);
        succeed(Command::new(env!("CARGO")).arg("fetch").current_dir(&folder));
        move || {
            let _ = fs::remove_dir_all(folder.join("target"));
            // Cargo builds a dependency incrementally only if it is given by path, as ours is here.
            let mut cargo = Command::new(env!("CARGO"));
            succeed(cargo.args(["build", "--offline", "--target-dir=target"]).env("CARGO_INCREMENTAL", "0").current_dir(&folder));
        }
    });
    report_time(
        "a cold debug build of a one-macro crate, against one with maud",
        race_here(3, [&mut ours, &mut other]),
        AtMost(2.4),
    );
}
