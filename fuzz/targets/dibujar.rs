#![no_main]

libfuzzer_sys::fuzz_target!(|source: &[u8]| {
    lanscii_fuzz::translates(lanscii_to_rust::Language::Dibujar, source);
});
