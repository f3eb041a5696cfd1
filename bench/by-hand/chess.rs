mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let side = n / 50;
    let dark: Vec<u8> = (0..side).map(|x| b"-/"[x % 2]).collect();
    let light = [vec![b'|'; side], vec![b'\\'; side]];
    for y in 0..n {
        for line in 0..side {
            for x in 0..n {
                out.extend_from_slice(if (x + y) % 2 == 0 { &dark } else { &light[line % 2] });
            }
            out.end_row();
        }
    }
}
