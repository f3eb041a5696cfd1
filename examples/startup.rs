//! A command's banner, with its version and a width that is chosen at run time:
//! `cargo run --example startup -- 60`.

use std::io::{self, Write};

fn main() -> io::Result<()> {
    let width: u16 = std::env::args().nth(1).and_then(|width| width.parse().ok()).unwrap_or(40);
    let banner = lanscii_macro::include_lanscii!(
        use %width = width.into();
        use @version = concat!("version ", env!("CARGO_PKG_VERSION"));
        "examples/startup.lsc"
    );
    for picture in banner.canvases()? {
        writeln!(io::stdout(), "{picture:^0$}", width.into())?;
    }
    Ok(())
}
