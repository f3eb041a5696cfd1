mod shared;

use std::io::Write;

fn main() {
    shared::main(|n| {
        let mut out = Vec::new();
        draw(n, &mut out);
        out
    });
}

fn draw(n: usize, out: &mut Vec<u8>) {
    for i in 1..=n {
        writeln!(out, "{i} x 7 = {}", i * 7).unwrap();
    }
}
