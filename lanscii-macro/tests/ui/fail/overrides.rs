use lanscii_macro::{include_lanscii, lanscii};

fn main() {
    let _ = include_lanscii!(use %widht = 2; "art/inputs.lsc");
    let _ = include_lanscii!(use !width = true; "art/inputs.lsc");
    let _ = lanscii! { [1 .. count | write tile] };
    let _ = lanscii! { use @c = <"\t">; write c };
}
