mod shared;

use std::io::Write;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let (full, empty, rule) = ("█".repeat(40), "░".repeat(40), "─".repeat(46));
    for t in 1..=n {
        writeln!(out, "\x1b[0;34m╭{rule}╮\x1b[0m").unwrap();
        for i in 1..=12 {
            let level = 1 + (t * i + i * i) % 39;
            let (done, left, colour) = (&full[..3 * level], &empty[3 * level..], 32 + level / 30);
            writeln!(out, "\x1b[0;34m│\x1b[0;1;34mcpu{i:<3}\x1b[0;{colour}m{done}\x1b[0;2;34m{left}\x1b[0;34m│\x1b[0m").unwrap();
        }
        write!(out, "\x1b[0;34m╰{rule}╯\x1b[0m").unwrap();
        out.end_row();
    }
}
