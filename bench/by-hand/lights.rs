mod shared;

use std::io::Write;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    for t in 1..=n {
        for y in 0..24 {
            for x in 0..40 {
                write!(out, "\x1b[0;48;5;{}m  ", 16 + (x + 3 * y + t % 216) % 216).unwrap();
            }
            out.extend_from_slice(b"\x1b[0m");
            out.end_row();
        }
    }
}
