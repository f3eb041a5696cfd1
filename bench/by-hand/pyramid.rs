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
        out.resize(out.len() + n - y, b' ');
        out.push(b'/');
        (1..y).for_each(|_| out.extend_from_slice(b"_|"));
        out.push(b'\\');
        out.resize(out.len() + n - y, b' ');
        out.push(b'\n');
    }
}
