lanscii_runtime::include_folder!("art");

fn main() -> lanscii_runtime::Result<()> {
    roof::program().run()
}
