mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    for i in 1..=n {
        let (width, height) = (2 + i * 7 % 11, 1 + i * 3 % 4);
        let mut row = |[left, middle, right]: [u8; 3]| {
            out.push(left);
            out.run(middle, width);
            out.push(right);
            out.end_row();
        };
        row(*b"/-\\");
        (0..height).for_each(|_| row(*b"| |"));
        row(*b"\\-/");
    }
}
