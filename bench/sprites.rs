//! Drawing a frame, in this process, through the calls that generated code makes.

use std::hint::black_box;

use lanscii_runtime::support::{Color, read_texture};
use lanscii_runtime::{Program, RunOptions};

use crate::measure::Target::AtMost;
use crate::measure::{Bench, race_here, report_time};

const SIDE: usize = 32;

pub fn frame(bench: &Bench) {
    let mut rng = fastrand::Rng::with_seed(1);
    let pixels: Vec<u32> = (0..SIDE * SIDE).map(|_| rng.u32(..)).collect();
    let places: Vec<_> =
        (0..1000).map(|_| (rng.usize(..800 - SIDE), rng.usize(..480 - SIDE))).collect();
    let path = bench.folder.join("sprite.png");
    let mut encoder =
        png::Encoder::new(std::fs::File::create(&path).unwrap(), SIDE as u32, SIDE as u32);
    encoder.set_color(png::ColorType::Rgba);
    encoder
        .write_header()
        .unwrap()
        .write_image_data(&Vec::from_iter(pixels.iter().flat_map(|p| p.to_le_bytes())))
        .unwrap();

    let mut options = RunOptions::default();
    (options.frames, options.record) = (Some(1), Some(bench.folder.join("sprites")));
    let program = Program::new("sprites", |console| {
        let (sprite, mut screen) = (read_texture(path.to_str().unwrap())?, vec![0; 800 * 480]);
        console.next_frame()?;
        // The real screen is cleared only between frames, so an equal one stands in for that cost.
        let mut stand_in = screen.clone();
        let mut draw = || {
            black_box(&mut stand_in).fill(0);
            places.iter().for_each(|&(x, y)| {
                console.draw_texture(&sprite, x as i32, y as i32, Color::rgb(0xffc0cb))
            });
        };
        let mut copy = || {
            for &(x, y) in &places {
                for (row, pixels) in pixels.as_chunks::<SIDE>().0.iter().enumerate() {
                    screen[(y + row) * 800 + x..][..SIDE].copy_from_slice(pixels);
                }
            }
            black_box(&mut screen);
        };
        let costs = race_here(300, [&mut draw, &mut copy]);
        report_time(
            "clearing a frame and drawing 1,000 tinted 32 × 32 sprites, against copying their pixels",
            costs,
            AtMost(4.0),
        );
        console.next_frame().map(drop)
    });
    program.with_options(options).run_with(std::io::empty(), std::io::sink()).unwrap();
}
