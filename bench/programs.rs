//! Whole programs, each in its own process.

use std::fs;

use crate::measure::Target::{self, AtMost};
use crate::measure::{Bench, Cost, program, report_memory, report_summary, report_time};

/// Each Lanscii program with its size, and the most that it may take against its rival.
const DRAWINGS: &[(&str, usize, f64)] = &[
    ("bars", 3000, 2.0),
    ("tiles", 2000, 2.0),
    ("mirror", 3000, 2.0),
    ("waves", 3000, 2.0),
    ("stamps", 3_000_000, 2.0),
    ("mandelbrot", 800, 1.1),
    ("maze", 5000, 1.1),
    ("sierpinski", 13, 1.15),
    ("frames", 4000, 1.5),
    ("spiral", 12_000, 3.0),
    ("quilt", 12, 3.0),
    ("pyramid", 3000, 3.0),
    ("digits", 1500, 3.0),
    ("towers", 4000, 3.0),
    ("chess", 500, 3.0),
    ("gauges", 1_000_000, 3.0),
    ("faces", 2_000_000, 3.0),
    ("weave", 4000, 3.0),
    ("plot", 3_000_000, 3.0),
];

/// How many of them, from the first, are all small joins.
const SMALL_JOINS: usize = 5;

pub fn drawings(bench: &Bench) {
    let ratio = |&(name, size, target): &(&str, usize, f64)| {
        let costs = against_hand_written(bench, &format!("{name}.lsc"), size, AtMost(target));
        if name == "sierpinski" || name == "frames" {
            report_memory(&format!("`{name}` {size}"), costs, AtMost(2.0));
        }
        costs[0].seconds / costs[1].seconds
    };
    let ratios: Vec<_> = DRAWINGS.iter().map(ratio).collect();
    report_summary("the first five", &ratios[..SMALL_JOINS], [1.25, 2.0]);
    report_summary("all drawings", &ratios, [2.0, 3.0]);
}

pub fn other_languages(bench: &Bench) {
    for (file, size, target) in [
        ("fibonacci.luma", 38, 1.5),
        ("collatz.luma", 600_000, 1.5),
        ("tabla.luma", 3_000_000, 1.0),
        ("criba.dib", 5_000_000, 1.5),
        ("matriz.dib", 500, 1.5),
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

/// Ten times the work may take 15 times as long, by either route.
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
    report_summary("10× the work in `growth`, compiled", &compiled, [15.0; 2]);
    report_summary("10× the work in `growth`, interpreted", &interpreted, [15.0; 2]);
}

pub fn interpreter(bench: &Bench) {
    for &(name, size, _) in &DRAWINGS[..SMALL_JOINS] {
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
