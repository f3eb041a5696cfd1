mod shared;

use std::io::Write;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let desktop = (". ".repeat(40) + "\n").repeat(24);
    for t in 1..=n {
        let start = out.len();
        out.extend_from_slice(desktop.as_bytes());
        for i in 1..=3 {
            let corner = start + (t / 3 + 5 * i) % 16 * 81 + (t + 17 * i) % 54;
            for y in 0..8 {
                let mut row = &mut out[corner + 81 * y..][..26];
                match y {
                    0 | 7 => row.copy_from_slice(b"+------------------------+"),
                    1 => write!(row, "|        Window {i}        |").unwrap(),
                    2 => row.copy_from_slice(b"|------------------------|"),
                    3 => write!(row, "|{t:>24}|").unwrap(),
                    _ => row.copy_from_slice(b"|                        |"),
                }
            }
        }
        out.spill();
    }
}
