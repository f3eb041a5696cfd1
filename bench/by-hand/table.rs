mod shared;

use std::io::Write;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let names = [("José", 4), ("日本語", 6), ("Zoë Ångström", 12)];
    let (rule, gauge) = ("─".repeat(48), "█".repeat(20));
    writeln!(out, "╭{rule}╮").unwrap();
    for i in 1..=n {
        let ((name, columns), level) = (names[i % 3], 1 + i * 7 % 20);
        write!(out, "│{i:>8} │ {name}").unwrap();
        out.run(b' ', 14 - columns);
        out.extend_from_slice(" │ ".as_bytes());
        out.extend_from_slice(gauge[..3 * level].as_bytes());
        out.run(b' ', 20 - level);
        out.extend_from_slice("│".as_bytes());
        out.end_row();
    }
    writeln!(out, "╰{rule}╯").unwrap();
}
