mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    for y in 1..=n {
        for x in 1..=n {
            out.extend_from_slice(if (x + y) % 3 == 0 { b"/\\" } else { b"__" });
        }
        out.end_row();
    }
}
