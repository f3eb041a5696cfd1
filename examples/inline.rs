//! Programs written in place. Run with `cargo run --example inline`.

use lanscii_macro::{lanscii, lanscii_str};
use lanscii_runtime::Canvas;

/// Drawn while compiling.
const RULE: &str = lanscii_str! { @rule | rule = #; [1 .. 24 | rule = rule ~ <->]; write rule };

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // As Rust tokens, with a canvas handed in and one taken back.
    let house: Canvas = " /\\ \n|__|".parse()?;
    let street = lanscii! {
        use @house = &house;
        use %houses = 2 * 3;
        @street | street = #; [1 .. houses | street = street ~ house]; write street
    };
    println!("{}", street.canvases()?[0]);
    print!("{RULE}");

    // As a string, exactly as in a file.
    lanscii!(r"{ @wave | wave = #; [1 .. 12 | wave = wave ~ <\> ~ </>]; write wave }").run()?;
    Ok(())
}
