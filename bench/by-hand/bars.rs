mod shared;

fn main() {
    shared::main(|n| {
        let mut out = Vec::new();
        draw(n, &mut out);
        out
    });
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let tops: Vec<usize> = (1..=n).map(|x| (x * 37 + x / 5) % n).collect();
    for y in 0..n {
        out.extend(tops.iter().map(|&top| {
            if y < top {
                b' '
            } else if y == top {
                b'_'
            } else {
                b'|'
            }
        }));
        out.push(b'\n');
    }
}
