use lanscii_macro::lanscii_str;

const FAULT: &str = lanscii_str!(r"{ write </> & (</> ~ <\>) }");
const INPUT: &str = lanscii_str! { %n | read n; [1 .. n | write #] };
const VALUE: &str = lanscii_str! { use %n = WIDTH; write # };
const ENDLESS: &str = lanscii_str! { %n | n = 0; [n < 1 | n = n * 2] };
const HUGE: &str = lanscii_str! { @c | c = <"/-">; [1 .. 29 | c = c ~ c]; write c };
const VERSION: &str = lanscii_str! { use @v = env!("CARGO_PKG_VERSION"); write v };
const VAST: &str = lanscii_str! { use @v = "a\x1b[2000000000b"; write v };
const PATH: &str = lanscii_str!("art/logo.lsc");
const UNENDED: &str = lanscii_str! { use %n = 3, write # };

fn main() {
    println!("{}", [FAULT, INPUT, VALUE, ENDLESS, HUGE].concat());
}
