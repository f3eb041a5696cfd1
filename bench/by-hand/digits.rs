mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    const FONT: [[&[u8; 4]; 3]; 4] = [
        [b" _  ", b"| | ", b"|_| "],
        [b"    ", b"  | ", b"  | "],
        [b" _  ", b" _| ", b"|_  "],
        [b"    ", b"|_| ", b"  | "],
    ];
    let (mut seed, mut digits) = (1u32, vec![0; n]);
    for _ in 0..n {
        digits.fill_with(|| {
            seed = (seed * 75 + 74) % 65537;
            seed as usize % 4
        });
        for row in 0..3 {
            digits.iter().for_each(|&digit| out.extend_from_slice(FONT[digit][row]));
            out.end_row();
        }
    }
}
