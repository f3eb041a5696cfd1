mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    for y in 1..=n {
        out.extend((1..=n).rev().map(|x| if x == y { b'/' } else { b' ' }));
        out.push(b'|');
        out.extend((1..=n).map(|x| if x == y { b'\\' } else { b' ' }));
        out.end_row();
    }
}
