mod shared;

fn main() {
    shared::main(|n| {
        let mut picture = Vec::with_capacity(n * (n + 1));
        let mut seed = 1u32;
        for _ in 0..n {
            picture.extend((0..n).map(|_| {
                seed = (seed * 75 + 74) % 65537;
                if seed % 2 == 0 { b'/' } else { b'\\' }
            }));
            picture.push(b'\n');
        }
        picture
    });
}
