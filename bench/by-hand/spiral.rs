mod shared;

/// Instead of transposing the picture, strips go below it and beside it in turn, so it cannot stream.
fn main() {
    shared::main(|n, out| {
        let (long, short) = (n.div_ceil(2) + 1, n / 2 + 1);
        let (width, height) = if n % 2 == 0 { (short, long) } else { (long, short) };
        let mut picture = vec![b'\n'; height * (width + 1)];
        picture[0] = b'/';
        let mut strip = vec![b'-'];
        for i in 1..=n {
            let line = i.div_ceil(2);
            let (start, step) =
                if (n - i) % 2 == 0 { (line, width + 1) } else { (line * (width + 1), 1) };
            picture[start..]
                .iter_mut()
                .step_by(step)
                .zip(&strip)
                .for_each(|(to, from)| *to = *from);
            strip.iter_mut().for_each(|cell| {
                *cell ^= if matches!(cell, b'-' | b'|') { b'-' ^ b'|' } else { b'/' ^ b'\\' }
            });
            strip.extend((i % 2 == 1).then_some(b'\\'));
        }
        *out = picture;
    });
}
