//! Programs in files. Run with `cargo run --example include`.

use lanscii_macro::include_lanscii;

fn main() -> lanscii_runtime::Result<()> {
    print!("{}", include_lanscii!("examples/banner.lsc").render()?);
    include_lanscii!("examples/stairs.lsc").run_with("3\n".as_bytes(), std::io::stdout())
}
