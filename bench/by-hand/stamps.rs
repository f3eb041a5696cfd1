mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    for i in 1..=n {
        out.extend_from_slice(b"/-\\\n");
        out.extend_from_slice(if i % 2 == 0 { b"|_|\n-|-\n" } else { b"| |\n- -\n" });
        out.spill();
    }
}
