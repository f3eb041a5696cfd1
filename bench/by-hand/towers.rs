mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let heights: Vec<usize> = (1..=n).rev().map(|x| (x * x + 7 * x) % n).collect();
    for y in (1..=n).rev() {
        let wall = if y % 4 == 0 { b'_' } else { b'|' };
        out.extend(heights.iter().map(|&height| if y > height { b' ' } else { wall }));
        out.end_row();
    }
    out.run(b'-', n);
    out.end_row();
}
