#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| lanscii_fuzz::reads(text));
