mod shared;

use std::io::Write;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let mut first = 0;
    for line in 0..n / 3 {
        let months = [1, 2, 3].map(|k| {
            let m = 3 * line + k;
            let month = (m, first);
            first = (first + 28 + m % 4) % 7;
            month
        });
        for row in 0..9 {
            for (m, first) in months {
                if row == 0 || row == 8 {
                    out.extend_from_slice(b"+---------------------+");
                    continue;
                }
                out.push(b'|');
                if row == 1 {
                    write!(out, "{:^21}", format!("Mes {m}")).unwrap()
                }
                for k in (0..7).filter(|_| row > 1) {
                    match (7 * (row - 2) + k + 1usize).checked_sub(first) {
                        Some(d) if (1..=28 + m % 4).contains(&d) => write!(out, "{d:>3}").unwrap(),
                        _ => out.extend_from_slice(b"   "),
                    }
                }
                out.push(b'|');
            }
            out.end_row();
        }
    }
}
