mod shared;

use shared::Output;

fn main() {
    shared::main(draw);
}

fn draw(n: usize, out: &mut Vec<u8>) {
    let thread =
        |cells: &[u8; 2]| -> Vec<u8> { (1..=n).map(|x| cells[usize::from(x % 3 == 0)]).collect() };
    let (threads, mut across) = ([thread(b"/-"), thread(b"\\|")], [vec![], vec![]]);
    for (across, cells) in across.iter_mut().zip([b"/\\", b"-|"]) {
        across.extend((0..n).rev().map(|turns| cells[turns % 2]));
    }
    for y in 1..=n {
        out.extend_from_slice(&threads[(n - y) % 2]);
        out.extend_from_slice(&across[usize::from(y % 3 == 0)]);
        out.end_row();
    }
}
