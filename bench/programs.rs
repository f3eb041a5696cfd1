//! Whole programs, each in its own process.

use crate::measure::Target::{self, AtMost};
use crate::measure::{Bench, Job, program, report_memory, report_time};

pub fn against_hand_written(bench: &Bench) {
    for (file, size, time, memory) in [
        ("mandelbrot.lsc", 800, AtMost(1.15), Target::None),
        ("maze.lsc", 5000, AtMost(1.15), Target::None),
        ("sierpinski.lsc", 13, AtMost(2.0), AtMost(2.0)),
        ("frames.lsc", 4000, AtMost(3.0), AtMost(3.0)),
        ("fibonacci.luma", 38, AtMost(1.5), Target::None),
        ("criba.dib", 5_000_000, AtMost(1.5), Target::None),
        ("spiral.lsc", 12_000, Target::None, Target::None),
        ("quilt.lsc", 12, Target::None, Target::None),
    ] {
        let name = file.split('.').next().unwrap();
        let costs = bench.race_equals(9, [bench.built(file, size), bench.by_hand(name, size)]);
        let measure = format!("`{name}` {size}, against hand-written Rust");
        report_time(&measure, costs, time);
        report_memory(&measure, costs, memory);
    }
}

/// Ten times the cells may take 15 times as long. A quilt only grows fourfold, so its time for
/// 16 times the cells is scaled to ten.
pub fn growth(bench: &Bench) {
    for (file, small, large, cells) in [
        ("frames.lsc", 1265, 4000, 10.0),
        ("spiral.lsc", 4000, 12_650, 10.0),
        ("quilt.lsc", 10, 12, 16.0),
        ("text.luma", 500_000, 5_000_000, 10.0),
    ] {
        let costs = bench.race(9, [bench.built(file, large), bench.built(file, small)]);
        report_time(
            &format!("`{file}` {large}, against {small}: {cells}× the output"),
            costs,
            AtMost(1.5 * cells),
        );
    }
}

pub fn interpreter(bench: &Bench) {
    let interpreted = Job(bench.lanscii(&["run", &program("mandelbrot.lsc")]), "300".to_owned());
    let costs = bench.race_equals(25, [interpreted, bench.built("mandelbrot.lsc", 300)]);
    report_time("`lanscii run` on `mandelbrot` 300, against compiled", costs, AtMost(15.0));

    bench.write("line.lsc", "{ write </> }");
    let costs =
        bench.race(500, [bench.lanscii(&["run", "line.lsc"]).into(), bench.by_hand("empty", 0)]);
    report_time("`lanscii run` on one line, against an empty Rust program", costs, AtMost(2.0));
}
