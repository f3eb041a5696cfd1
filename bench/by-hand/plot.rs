mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let levels: Vec<u8> = (0..n).map(|x| ((x / 3 + x / 7) % 8) as u8).collect();
    for y in 0..8 {
        out.extend(levels.iter().map(|&level| if y == level { b'-' } else { b' ' }));
        out.end_row();
    }
}
