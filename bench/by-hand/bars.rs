mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let tops: Vec<usize> = (1..=n).map(|x| (x * 37 + x / 5) % n).collect();
    for y in 0..n {
        out.extend(tops.iter().map(|&top| {
            if y < top {
                b' '
            } else if y == top {
                b'_'
            } else {
                b'|'
            }
        }));
        out.end_row();
    }
}
