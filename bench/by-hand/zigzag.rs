mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    for y in 0..n {
        out.run(b' ', (y % 80).min(80 - y % 80));
        (0..6 + y % 5).for_each(|_| out.extend_from_slice(b"/\\"));
        out.push(b'|');
        out.end_row();
    }
}
