mod shared;

fn main() {
    shared::main(|n| {
        let mut out = Vec::new();
        draw(n, &mut out);
        out
    });
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let heights: Vec<usize> = (1..=n).rev().map(|x| (x * x + 7 * x) % n).collect();
    for y in (1..=n).rev() {
        let wall = if y % 4 == 0 { b'_' } else { b'|' };
        out.extend(heights.iter().map(|&height| if y > height { b' ' } else { wall }));
        out.push(b'\n');
    }
    out.resize(out.len() + n, b'-');
    out.push(b'\n');
}
