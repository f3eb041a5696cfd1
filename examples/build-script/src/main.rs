mod roof {
    include!(concat!(env!("OUT_DIR"), "/roof.rs"));
}

fn main() -> lanscii_runtime::Result<()> {
    roof::program().run()
}
