mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

/// A row at some distance from the centre crosses one frame's bar, and the sides of the others.
fn draw(n: usize, out: &mut Vec<u8>) {
    for distance in (0..=2 * n).map(|y| y.abs_diff(n)) {
        let (cell, bar) = if distance == 0 { (b'/', 1) } else { (b'-', 2 * distance - 1) };
        out.run(b'|', n - bar / 2);
        out.run(cell, bar);
        out.run(b'|', n - bar / 2);
        out.end_row();
    }
}
