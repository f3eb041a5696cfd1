mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let land: Vec<Vec<u8>> = (0..24)
        .map(|y| (0..1000).map(|x| if 24 - y <= 1 + x * x % 17 { b'#' } else { b' ' }).collect())
        .collect();
    for t in 0..n {
        for (y, row) in land.iter().enumerate() {
            let start = out.len();
            out.extend_from_slice(&row[t % 900..][..80]);
            if let Some(ship) = [b"  __  ", b"=[__]>", b"  /\\  "].get(y.wrapping_sub(t % 21)) {
                out[start + 10 + t % 7..]
                    .iter_mut()
                    .zip(*ship)
                    .filter(|(_, cell)| **cell != b' ')
                    .for_each(|(under, &cell)| *under = cell);
            }
            out.end_row();
        }
    }
}
