mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let mut level = 5;
    let next = |x: u32| {
        level = (level * 13 + x) % 21;
        level as u8
    };
    let levels: Vec<_> = (1..=n as u32).map(next).collect();
    for y in 0..20 {
        out.extend(levels.iter().map(|&level| if y < 20 - level { b' ' } else { b'|' }));
        out.end_row();
    }
    out.run(b'_', n);
    out.end_row();
}
