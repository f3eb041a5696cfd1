mod shared;

use std::io::Write;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let (full, empty, long, short) =
        ("█".repeat(40), "░".repeat(40), "─".repeat(46), "─".repeat(12));
    for t in 1..=n {
        writeln!(out, "{:^62}\n╭{long}╮╭{short}╮", "Carga del sistema").unwrap();
        for i in 1..=12 {
            let level = (t * i + i * i) % 41;
            writeln!(
                out,
                "│cpu{i:<3}{}{}││{:>12}│",
                &full[..3 * level],
                &empty[3 * level..],
                t * i
            )
            .unwrap();
        }
        write!(out, "╰{long}╯╰{short}╯").unwrap();
        out.end_row();
    }
}
