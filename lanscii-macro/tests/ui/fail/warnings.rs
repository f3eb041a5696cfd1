#![deny(deprecated)]

use lanscii_macro::lanscii;

fn main() {
    let _ = lanscii! { %idle | write </> & <"||"> };
    let _ = lanscii!(use %n = 2; "{ @a | a = </>; [1 .. n | a = a ~ </>]; write a & (a ~ </>) }");
    let _ = lanscii! { #![deny(warnings)] (1 / 0 = 1 ? write #) };
}
