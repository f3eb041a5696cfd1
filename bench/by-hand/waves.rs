mod shared;

fn main() {
    shared::main(|n| {
        let mut out = Vec::new();
        draw(n, &mut out);
        out
    });
}

fn draw(n: usize, out: &mut Vec<u8>) {
    for y in 1..=n {
        for x in 1..=n {
            out.extend_from_slice(if (x + y) % 3 == 0 { b"/\\" } else { b"__" });
        }
        out.push(b'\n');
    }
}
