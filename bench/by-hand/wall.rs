mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let size = 2 + n % 3;
    let halves = [b' ', b'_'].map(|cell| vec![cell; size]);
    let bricks = halves.each_ref().map(|half| [b"|", &half[..], half].concat());
    for y in 1..=n {
        for (half, brick) in halves.iter().zip(&bricks) {
            out.extend_from_slice(if y % 2 == 0 { half } else { &[] });
            (0..n).for_each(|_| out.extend_from_slice(brick));
            out.extend_from_slice(if y % 2 == 1 { half } else { &[] });
            out.end_row();
        }
    }
}
