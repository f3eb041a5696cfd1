mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let mut seed = 1u32;
    for _ in 0..n {
        let mut below = Vec::with_capacity(2 * n);
        for _ in 0..n {
            seed = (seed * 75 + 74) % 65537;
            let [top, bottom] = [[b"/\\", b"\\/"], [b"\\/", b"/\\"]][seed as usize % 2];
            out.extend_from_slice(top);
            below.extend_from_slice(bottom);
        }
        out.end_row();
        out.append(&mut below);
        out.end_row();
    }
}
