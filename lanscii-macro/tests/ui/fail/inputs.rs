use lanscii_macro::lanscii;

fn main() {
    let (count, text) = (3u8, 1.5);
    let _ = lanscii! { use %n = count + 1; use !b = 1; use @c = text; (b ? [1 .. n | write c]) }.run();
    let _ = lanscii! { use n = 1; write # }.run();
    let _ = lanscii! { use %n = 1; use !n = true; write # }.run();
    let _ = lanscii! { #![rotation = grid] write # }.run();
    let _ = lanscii! {}.run();
    let rows = ["a", "b"];
    let _ = lanscii! { use %n = rows.len(); write digits(n) }.run();
}
