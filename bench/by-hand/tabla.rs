mod shared;

use std::io::Write;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    for i in 1..=n {
        writeln!(out, "{i} x 7 = {}", i * 7).unwrap();
        out.spill();
    }
}
