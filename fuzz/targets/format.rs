#![no_main]

libfuzzer_sys::fuzz_target!(|source: &[u8]| lanscii_fuzz::formats(source));
