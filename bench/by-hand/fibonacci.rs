mod shared;

fn main() {
    shared::main(|n, out| out.extend(format!("{}\n", fib(n as i32)).bytes()));
}

fn fib(n: i32) -> i32 {
    if n < 2 {
        return n;
    }
    let before = |steps| n.checked_sub(steps).expect("overflow");
    fib(before(1)).checked_add(fib(before(2))).expect("overflow")
}
