mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    for i in 1..=n {
        out.extend_from_slice(b" ___ \n");
        out.extend_from_slice(if i % 2 == 1 { b"|\\ /|\n" } else { b"|/ \\|\n" });
        out.extend_from_slice(if i % 3 == 0 { b"|\\_/|\n" } else { b"|---|\n" });
        out.spill();
    }
}
