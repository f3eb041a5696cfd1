fn main() -> Result<(), lanscii_to_rust::BuildError> {
    lanscii_to_rust::translate_folder("art")
}
