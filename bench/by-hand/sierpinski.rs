mod shared;

/// Each level copies the finished top of the picture twice below itself.
fn main() {
    shared::main(|levels| {
        let (height, width) = (1 << levels, 2 << levels);
        let (stride, middle) = (width + 1, width / 2);
        let mut picture = vec![b' '; height * stride];
        picture.chunks_mut(stride).for_each(|row| row[width] = b'\n');
        picture[middle - 1..=middle].copy_from_slice(b"/\\");
        for size in (0..levels).map(|level| 1 << level) {
            for row in 0..size {
                let from = row * stride + middle - size;
                for to in [from + size * stride - size, from + size * stride + size] {
                    picture.copy_within(from..from + 2 * size, to);
                }
            }
        }
        picture
    });
}
