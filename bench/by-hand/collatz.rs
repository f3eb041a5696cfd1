mod shared;

use std::io::Write;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let mut steps = 0;
    for i in 1..=n as i32 {
        let mut x = i % 100_000 + 1;
        while x != 1 {
            x = if x % 2 == 0 { x / 2 } else { 3 * x + 1 };
            steps += 1;
        }
    }
    writeln!(out, "{steps}").unwrap();
}
