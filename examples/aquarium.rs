//! Plays an animated scene in the terminal: `cargo run --example aquarium`.

use std::io::{self, Write};
use std::time::Duration;

fn main() -> io::Result<()> {
    let scene = lanscii_macro::include_lanscii!(
        #![deny(unproved)]
        use %frames = 100;
        "examples/gallery/aquarium.lsc"
    );
    let mut rewind = String::new();
    for frame in scene.canvases()? {
        writeln!(io::stdout(), "{rewind}{frame}")?;
        rewind = format!("\x1b[{}A", frame.height());
        std::thread::sleep(Duration::from_millis(90));
    }
    Ok(())
}
