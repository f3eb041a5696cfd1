mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    for i in 1..=n {
        let level = i * 7 % 31;
        out.push(b'|');
        out.extend((0..30).map(|x| if x < level { b'/' } else { b'_' }));
        out.extend_from_slice(b"|\n");
        out.spill();
    }
}
