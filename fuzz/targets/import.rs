#![no_main]

libfuzzer_sys::fuzz_target!(|picture: &[u8]| {
    for as_literal in [false, true] {
        lanscii_fuzz::imports(picture, as_literal);
    }
});
