//! The runtime's inner loops, in this process. Both sides write to memory that is already mapped.

use std::hint::black_box;

use lanscii_runtime::Canvas;

use crate::measure::Target::AtMost;
use crate::measure::{Bench, race_here, report_time};

const SIDE: usize = 4096;

pub fn canvases(_: &Bench) {
    let mut rng = fastrand::Rng::with_seed(1);
    let cells: Vec<u8> = (0..SIDE * SIDE).map(|_| b"/\\|-_ "[rng.usize(..6)]).collect();
    let text = cells.chunks(SIDE).collect::<Vec<_>>().join(&b'\n');
    let canvas: Canvas = str::from_utf8(&text).unwrap().parse().unwrap();
    let (mut ours, mut other) = (cells.clone(), cells.clone());

    let transposed = canvas.clone().transposed();
    let costs = race_here(
        15,
        [&mut || transposed.copy_to_slice(&mut ours), &mut || {
            transpose::transpose(&cells, &mut other, SIDE, SIDE)
        }],
    );
    assert!(ours == other);
    report_time("transposing 4096 × 4096 cells, against the `transpose` crate", costs, AtMost(0.4));

    let turned = canvas.clone().cells_turned();
    let mut copy = || black_box(&mut other).copy_from_slice(&cells);
    let costs = race_here(40, [&mut || turned.copy_to_slice(black_box(&mut ours)), &mut copy]);
    report_time("turning them, against a plain copy", costs, AtMost(1.5));

    let mut written = text.clone();
    let mut write = || {
        written.clear();
        canvas.write_to(&mut written).unwrap();
    };
    let costs = race_here(40, [&mut write, &mut copy]);
    assert!(written.strip_suffix(b"\n") == Some(&text));
    report_time("writing them to a `Vec`, against a plain copy", costs, AtMost(1.5));
}
