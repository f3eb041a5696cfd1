mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let (mut world, mut seed) = (vec![b' '; n * n], 1u32);
    for cell in &mut world {
        seed = (seed * 75 + 74) % 65537;
        *cell = if seed % 3 == 0 { b'#' } else { b' ' };
    }
    for _ in 0..20 {
        let is_alive = |x: usize, y: usize| x < n && y < n && world[y * n + x] == b'#';
        let mut next = vec![b' '; n * n];
        for y in 0..n {
            for x in 0..n {
                let mut near = 0;
                for row in [y.wrapping_sub(1), y, y + 1] {
                    for column in [x.wrapping_sub(1), x, x + 1] {
                        near += u8::from(is_alive(column, row));
                    }
                }
                if near == 3 || near == 4 && is_alive(x, y) {
                    next[y * n + x] = b'#';
                }
            }
        }
        world = next;
    }
    for row in world.chunks(n) {
        out.extend_from_slice(row);
        out.end_row();
    }
}
