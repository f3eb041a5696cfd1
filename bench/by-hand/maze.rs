mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let mut seed = 1u32;
    for _ in 0..n {
        out.extend((0..n).map(|_| {
            seed = (seed * 75 + 74) % 65537;
            b"/\\"[seed as usize % 2]
        }));
        out.end_row();
    }
}
