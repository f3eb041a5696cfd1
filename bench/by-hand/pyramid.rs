mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    for y in 1..=n {
        out.run(b' ', n - y);
        out.push(b'/');
        (1..y).for_each(|_| out.extend_from_slice(b"_|"));
        out.push(b'\\');
        out.run(b' ', n - y);
        out.end_row();
    }
}
