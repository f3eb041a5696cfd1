mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let n = n as i32;
    for y in 1..=n {
        let distance = |x: i32| (x - n) * (x - n) + (2 * y - n) * (2 * y - n);
        out.extend((1..2 * n + 1).map(|x| b"|/- "[(distance(x) / 4096 % 4) as usize]));
        out.end_row();
    }
}
