mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    for t in 1..=n {
        for y in 0..24 {
            for x in 0..80 {
                match (x * x + 3 * y * y + t % 64 * 5) / 16 % 4 {
                    0 => out.push(b' '),
                    1 => out.extend_from_slice("░".as_bytes()),
                    2 => out.extend_from_slice("▒".as_bytes()),
                    _ => out.extend_from_slice("█".as_bytes()),
                }
            }
            out.end_row();
        }
    }
}
