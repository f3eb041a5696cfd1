#![no_main]

use lanscii_to_rust::Language::{Asgard, Dibujar, Lanscii, Luma, Setlan};

libfuzzer_sys::fuzz_target!(|source: &[u8]| {
    for language in [Lanscii, Asgard, Setlan, Luma, Dibujar] {
        lanscii_fuzz::answers(language, source);
    }
});
