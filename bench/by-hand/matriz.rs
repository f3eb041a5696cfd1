mod shared;

use std::io::Write;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let grid = |cell: fn(i32, i32) -> i32| -> Vec<i32> {
        (0..n * n).map(|at| cell((at / n) as i32, (at % n) as i32) / 100).collect()
    };
    let (a, b, mut c, mut total) = (grid(|i, j| i + j), grid(|i, j| i - j), vec![0; n * n], 0);
    for i in 0..n {
        for j in 0..n {
            for k in 0..n {
                c[i * n + j] += a[i * n + k] * b[k * n + j];
            }
        }
        total += c[i * n + i];
    }
    writeln!(out, "{total}").unwrap();
}
