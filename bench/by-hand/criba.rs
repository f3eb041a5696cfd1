mod shared;

fn main() {
    shared::main(|n, out| {
        let (mut struck, mut primes) = (vec![0i32; n + 1], 0);
        for i in 2..n + 1 {
            if struck[i] == 0 {
                primes += 1;
                struck.iter_mut().skip(i + i).step_by(i).for_each(|cell| *cell = 1);
            }
        }
        out.extend(format!("{primes}\n").bytes());
    });
}
