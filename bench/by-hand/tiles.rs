mod shared;

fn main() {
    shared::main(|n| {
        let mut out = Vec::new();
        draw(n, &mut out);
        out
    });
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
        out.push(b'\n');
        out.append(&mut below);
        out.push(b'\n');
    }
}
