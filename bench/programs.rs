//! Whole programs, each in its own process.

use std::fs;
use std::process::Command;

use crate::measure::Target::{self, AtMost};
use crate::measure::{Bench, Cost, Job, program, report_summary, report_time, succeed};

/// A Lanscii program with its size, and the most that it may take against its rival.
type Drawing = (&'static str, usize, f64);

/// Those that the tuning started from.
const FIRST_TWELVE: &[Drawing] = &[
    ("bars", 3000, 3.0),
    ("tiles", 2000, 3.0),
    ("mirror", 3000, 3.0),
    ("waves", 3000, 3.0),
    ("stamps", 3_000_000, 3.0),
    ("mandelbrot", 800, 3.0),
    ("maze", 5000, 1.25),
    ("sierpinski", 13, 3.0),
    ("frames", 4000, 5.0),
    ("wall", 2500, 3.0),
    ("sideways", 2_000_000, 5.0),
    ("boxes", 1_000_000, 3.0),
];

const OTHER_DRAWINGS: &[Drawing] = &[
    ("spiral", 12_000, 3.0),
    ("quilt", 12, 3.0),
    ("pyramid", 3000, 3.0),
    ("digits", 1500, 3.0),
    ("towers", 4000, 3.0),
    ("chess", 500, 3.0),
    ("gauges", 1_000_000, 3.0),
    ("faces", 2_000_000, 3.0),
    ("weave", 4000, 3.0),
    ("plot", 3_000_000, 5.0),
    ("bounce", 100_000, 3.0),
    ("zigzag", 2_000_000, 3.0),
    ("city", 200_000, 3.0),
    ("rings", 3000, 3.0),
];

/// These call the functions on large canvases.
const LAYOUTS: &[Drawing] =
    &[("dots", 1_000_000, 3.0), ("life", 500, 2.5), ("table", 200_000, 2.5)];

/// Screens of about 80 by 24, drawn again and again. The tuning started from these.
const FIRST_SCREENS: &[Drawing] =
    &[("panel", 30_000, 2.0), ("calendar", 90_000, 2.0), ("scroller", 100_000, 2.0)];

const OTHER_SCREENS: &[Drawing] = &[
    ("plasma", 10_000, 2.5),
    ("spectrum", 20_000, 2.5),
    ("windows", 100_000, 2.5),
    ("times", 10_000, 2.5),
];

const COLOURED_SCREENS: &[Drawing] = &[("alerts", 30_000, 2.0), ("lights", 3000, 3.0)];

/// How many drawings, from the first, are all small joins.
const SMALL_JOINS: usize = 5;

fn ratios(bench: &Bench, drawings: &[Drawing]) -> Vec<f64> {
    let ratio = |&(name, size, target): &Drawing| {
        let [ours, other] =
            against_hand_written(bench, &format!("{name}.lsc"), size, AtMost(target));
        ours.seconds / other.seconds
    };
    drawings.iter().map(ratio).collect()
}

pub fn screens(bench: &Bench) {
    let (first, others) = (ratios(bench, FIRST_SCREENS), ratios(bench, OTHER_SCREENS));
    let coloured = ratios(bench, COLOURED_SCREENS);
    report_summary("the first three", &first, [1.0, 2.0]);
    report_summary("the others", &others, [1.3, 2.5]);
    report_summary("all screens", &[first, others, coloured].concat(), [1.3, 2.5]);
}

pub fn peers(bench: &Bench) {
    for (name, size, peer) in [("panel", 30_000, "ratatui"), ("table", 200_000, "comfy-table")] {
        let costs = bench
            .race_equals(7, [bench.built(&format!("{name}.lsc"), size), bench.peer(name, size)]);
        report_time(&format!("`{name}` {size}, against {peer}"), costs, AtMost(0.1));
    }
}

pub fn drawings(bench: &Bench) {
    let (first, others) = (ratios(bench, FIRST_TWELVE), ratios(bench, OTHER_DRAWINGS));
    report_summary("the first twelve", &first, [1.6, 5.0]);
    report_summary("the others", &others, [1.3, 3.0]);
    report_summary("all drawings", &[first, others].concat(), [1.6, 5.0]);
}

pub fn layouts(bench: &Bench) {
    ratios(bench, LAYOUTS);
}

/// Each program that turns nothing, against itself with cells beyond ASCII.
pub fn text(bench: &Bench) {
    let cells = [
        ("</>", "╱"),
        (r"<\>", "╲"),
        ("<|>", "│"),
        ("<->", "─"),
        ("<_>", "▁"),
        (r##"<"#">"##, "█"),
        (r#"<"*">"#, "⠂"),
    ];
    let (mut times, mut memories) = (Vec::new(), Vec::new());
    for &(name, size, _) in [FIRST_TWELVE, OTHER_DRAWINGS, LAYOUTS].concat().iter() {
        let ascii = fs::read_to_string(program(&format!("{name}.lsc"))).unwrap();
        if ascii.contains('$') || !ascii.is_ascii() {
            continue;
        }
        let text = cells
            .iter()
            .fold(ascii, |text, (cell, other)| text.replace(cell, &format!("<\"{other}\">")));
        bench.write("text.lsc", &text);
        succeed(&mut bench.lanscii(&["build", "text.lsc", "-o", "text"]));
        let other = Job(Command::new(bench.folder.join("text")), size.to_string());
        let costs = bench.race(5, [other, bench.built(&format!("{name}.lsc"), size)]);
        report_time(&format!("`{name}` {size} beyond ASCII, against ASCII"), costs, AtMost(4.0));
        times.push(costs[0].seconds / costs[1].seconds);
        memories.push(costs[0].mebibytes / costs[1].mebibytes);
    }
    report_summary("time beyond ASCII", &times, [4.0; 2]);
    report_summary("memory beyond ASCII", &memories, [4.0; 2]);
}

pub fn other_languages(bench: &Bench) {
    for (file, size, target) in [
        ("fibonacci.luma", 38, 1.5),
        ("collatz.luma", 600_000, 1.5),
        ("tabla.luma", 3_000_000, 1.0),
        ("criba.dib", 5_000_000, 1.5),
        ("matriz.dib", 500, 1.5),
        ("sums.stl", 1500, 1.5),
    ] {
        against_hand_written(bench, file, size, AtMost(target));
    }
}

fn against_hand_written(bench: &Bench, file: &str, size: usize, target: Target) -> [Cost; 2] {
    let name = file.split('.').next().unwrap();
    let costs = bench.race_equals(11, [bench.built(file, size), bench.by_hand(name, size)]);
    report_time(&format!("`{name}` {size}, against hand-written Rust"), costs, target);
    costs
}

/// Ten times the work may take 20 times as long, by either route.
pub fn growth(bench: &Bench) {
    let mut files: Vec<_> = fs::read_dir(program("growth")).unwrap().flatten().collect();
    files.sort_by_key(fs::DirEntry::file_name);
    let loops = files.iter().map(|file| format!("growth/{}", file.file_name().display()));
    let loops = loops.map(|file| (file, [1_000_000, 100_000]));
    let squares = [("frames.lsc", [4000, 1265]), ("spiral.lsc", [12_650, 4000])];
    let (mut compiled, mut interpreted) = (Vec::new(), Vec::new());
    for (file, sizes) in loops.chain(squares.map(|(file, sizes)| (file.to_owned(), sizes))) {
        let ratio = |[large, small]: [Cost; 2]| large.seconds / small.seconds;
        compiled.push(ratio(bench.race(5, sizes.map(|size| bench.built(&file, size)))));
        interpreted.push(ratio(bench.race(5, sizes.map(|size| bench.interpreted(&file, size)))));
    }
    report_summary("10× the work in `growth`, compiled", &compiled, [20.0; 2]);
    report_summary("10× the work in `growth`, interpreted", &interpreted, [20.0; 2]);
}

pub fn interpreter(bench: &Bench) {
    for &(name, size, _) in &FIRST_TWELVE[..SMALL_JOINS] {
        let jobs = [bench.interpreted(&format!("{name}.lsc"), size), bench.by_hand(name, size)];
        let measure = format!("`lanscii run` on `{name}` {size}, against hand-written Rust");
        report_time(&measure, bench.race_equals(5, jobs), Target::None);
    }
    let interpreted = bench.interpreted("mandelbrot.lsc", 300);
    let costs = bench.race_equals(25, [interpreted, bench.built("mandelbrot.lsc", 300)]);
    report_time("`lanscii run` on `mandelbrot` 300, against compiled", costs, AtMost(15.0));

    bench.write("line.lsc", "{ write </> }");
    let costs =
        bench.race(500, [bench.lanscii(&["run", "line.lsc"]).into(), bench.by_hand("empty", 0)]);
    report_time("`lanscii run` on one line, against an empty Rust program", costs, AtMost(2.0));
}

pub fn marking(bench: &Bench) {
    for case in 0..1000 {
        let program = format!("program {{ using int n; in scan n; println n + {case}; }}");
        for (extension, text) in
            [("stl", program), ("in", "1".into()), ("out", format!("{}\n", case + 1))]
        {
            bench.write(&format!("class/{case}.{extension}"), &text);
        }
    }
    let (ours, mut shell) = (bench.lanscii(&["test", "class"]), Command::new("sh"));
    let each = r#"for file in class/*.stl; do "$0" run "$file" < "${file%.stl}.in"; done"#;
    shell.args(["-ec", each]).arg(ours.get_program()).current_dir(&bench.folder);
    let costs = bench.race(5, [ours.into(), shell.into()]);
    report_time(
        "`lanscii test` on 1,000 cases, against a shell loop that only runs them",
        costs,
        AtMost(1.0),
    );
}
