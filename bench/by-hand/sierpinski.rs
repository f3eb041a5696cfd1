mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

/// Row `y` has a peak for each number whose bits are among those of `y`.
fn draw(n: usize, out: &mut Vec<u8>) {
    let height = 1usize << n;
    for y in 0..height {
        let (start, mut x) = (out.len() + height - 1 - y, y);
        out.run(b' ', 2 * height);
        loop {
            out[start + 2 * x..][..2].copy_from_slice(b"/\\");
            if x == 0 {
                break;
            }
            x = (x - 1) & y;
        }
        out.end_row();
    }
}
