mod shared;

use std::io::Write;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let rule = format!("├{}┤\n│", ["─────"; 12].join("┼"));
    for t in 1..=n {
        writeln!(out, "{:^73}", format!("Table {t}")).unwrap();
        for y in 1..=10 {
            out.extend_from_slice(rule.as_bytes());
            (1..=12).for_each(|x| write!(out, "{:>5}│", x * y * (t % 50)).unwrap());
            out.end_row();
        }
    }
}
