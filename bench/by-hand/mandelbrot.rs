mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let n = n as i32;
    for y in 0..n {
        let ci = y * 9830 / n - 4915;
        out.extend((0..3 * n).map(|x| match steps(x * 4096 / n - 8602, ci) {
            100 => b'|',
            9.. => b'/',
            5.. => b'-',
            _ => b' ',
        }));
        out.end_row();
    }
}

fn steps(cr: i32, ci: i32) -> i32 {
    let (mut zr, mut zi, mut steps) = (0, 0, 0);
    while steps < 100 && zr * zr + zi * zi <= 1 << 26 {
        (zr, zi) = (((zr * zr - zi * zi) >> 12) + cr, ((zr * zi) >> 11) + ci);
        steps += 1;
    }
    steps
}
