mod shared;

/// A row at some distance from the centre crosses one frame's bar, and the sides of the others.
fn main() {
    shared::main(|n| {
        let side = 2 * n + 1;
        let mut picture = Vec::with_capacity(side * (side + 1));
        for distance in (0..side).map(|y| y.abs_diff(n)) {
            let (cell, bar) = if distance == 0 { (b'/', 1) } else { (b'-', 2 * distance - 1) };
            for (cell, count) in [(b'|', (side - bar) / 2), (cell, bar), (b'|', (side - bar) / 2), (b'\n', 1)] {
                picture.resize(picture.len() + count, cell);
            }
        }
        picture
    });
}
