mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let mut sums = vec![0];
    for i in 1..=n as i32 {
        let moved: Vec<i32> = sums.iter().map(|sum| sum + i * i % 97 + 1).collect();
        let (mut merged, mut a, mut b) = (Vec::with_capacity(2 * sums.len()), 0, 0);
        while a < sums.len() && b < moved.len() {
            let least = sums[a].min(moved[b]);
            merged.push(least);
            (a, b) = (a + usize::from(sums[a] == least), b + usize::from(moved[b] == least));
        }
        merged.extend(&sums[a..]);
        merged.extend(&moved[b..]);
        sums = merged;
    }
    out.extend(sums.len().to_string().bytes());
    out.end_row();
}
