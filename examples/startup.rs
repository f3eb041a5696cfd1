//! A command's banner, with its version and a width that is chosen at run time:
//! `cargo run --example startup -- 60`.

fn main() -> lanscii_runtime::Result<()> {
    let width: u16 = std::env::args().nth(1).and_then(|width| width.parse().ok()).unwrap_or(40);
    let banner = lanscii_macro::include_lanscii!(
        #![deny(unproved)]
        use %width = width.into();
        use @version = concat!("version ", env!("CARGO_PKG_VERSION"));
        "examples/startup.lsc"
    );
    banner.run()
}
