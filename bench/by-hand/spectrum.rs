mod shared;

use std::io::Write;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let rule = "─".repeat(78);
    for t in 1..=n {
        let levels: [_; 26] = std::array::from_fn(|at| 1 + (t % 1000 + at + 1) * (at + 1) % 20);
        writeln!(out, "┌{rule}┐").unwrap();
        for y in (0..=20).rev() {
            out.extend_from_slice("│".as_bytes());
            for level in levels {
                match y {
                    0 => write!(out, "{level:>3}").unwrap(),
                    _ if level >= y => out.extend_from_slice(" ██".as_bytes()),
                    _ => out.extend_from_slice(b"   "),
                }
            }
            out.extend_from_slice("│\n".as_bytes());
        }
        write!(out, "└{rule}┘").unwrap();
        out.end_row();
    }
}
