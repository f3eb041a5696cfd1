mod shared;

const TILE: usize = 32;

/// Each fold fills the other three quarters of one buffer from its top left quarter, so it cannot stream.
fn main() {
    shared::main(|folds, out| {
        let side = 2 << folds;
        let stride = side + 1;
        let mut picture = vec![b'\n'; side * stride];
        picture[..2].copy_from_slice(b"/-");
        picture[stride..][..2].copy_from_slice(b"| ");
        let mut turned = [b' '; 256];
        b"/\\|-".iter().zip(b"\\/-|").for_each(|(&from, &to)| turned[usize::from(from)] = to);
        for size in (0..folds).map(|fold| 2 << fold) {
            let tiles = || (0..size).step_by(TILE).map(|start| start..size.min(start + TILE));
            for (rows, columns) in
                tiles().flat_map(|rows| tiles().map(move |columns| (rows.clone(), columns)))
            {
                for y in rows {
                    for x in columns.clone() {
                        let (here, across) = (picture[y * stride + x], picture[x * stride + y]);
                        picture[y * stride + size + x] = turned[usize::from(across)];
                        picture[(size + y) * stride + x] = across;
                        picture[(size + y) * stride + size + x] = turned[usize::from(here)];
                    }
                }
            }
        }
        *out = picture;
    });
}
