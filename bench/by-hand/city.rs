mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let buildings: Vec<_> = (1..=n).map(|i| (2 + i * 5 % 7, 1 + i * 11 % 23)).collect();
    for level in (0..25).rev() {
        for &(width, floors) in &buildings {
            if level < floors {
                out.extend_from_slice(&b"|-|-|-|-|-|-|-|-|"[..1 + 2 * width]);
            } else {
                out.push(b' ');
                out.run(if level == floors { b'_' } else { b' ' }, 2 * width);
            }
        }
        out.end_row();
    }
}
