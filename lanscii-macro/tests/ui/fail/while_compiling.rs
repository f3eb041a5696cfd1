use lanscii_macro::lanscii_str;

const FAULT: &str = lanscii_str!(r"{ write </> & (</> ~ <\>) }");
const INPUT: &str = lanscii_str! { %n | read n; [1 .. n | write #] };
const VALUE: &str = lanscii_str! { use %n = WIDTH; write # };
const ENDLESS: &str = lanscii_str! { %n | n = 0; [n < 1 | n = n * 2] };
const HUGE: &str = lanscii_str! { @c | c = <"/-">; [1 .. 29 | c = c ~ c]; write c };

fn main() {
    println!("{}", [FAULT, INPUT, VALUE, ENDLESS, HUGE].concat());
}
