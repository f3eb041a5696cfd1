mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let (mut sky, mut x, mut y) = (vec![b' '; 3000 * 2000], 1, 1);
    for _ in 0..n {
        (x, y) = ((x * 75 + 74) % 65537, y * 171 % 30269);
        sky[y % 2000 * 3000 + x % 3000] = b'*';
    }
    for row in sky.chunks(3000) {
        out.extend_from_slice(row);
        out.end_row();
    }
}
