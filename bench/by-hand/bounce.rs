mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let (mut x, mut y, mut dx, mut dy) = (0usize, 0usize, 1, 1);
    for _ in 0..n {
        for row in 0..22usize {
            out.push(b'|');
            if let Some(half) = [b"/\\", b"\\/"].get(row.wrapping_sub(y)) {
                out.run(b' ', x);
                out.extend_from_slice(*half);
                out.run(b' ', 76 - x);
            } else {
                out.run(b' ', 78);
            }
            out.push(b'|');
            out.end_row();
        }
        (x, y) = (x.wrapping_add_signed(dx), y.wrapping_add_signed(dy));
        dx = if x == 0 || x == 76 { -dx } else { dx };
        dy = if y == 0 || y == 20 { -dy } else { dy };
    }
}
