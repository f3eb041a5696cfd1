//! The AVX2 kernel for blending.

use std::arch::x86_64::*;

use super::portable::{Patch, blend_row};
use crate::avx2::{Avx2, load, store};

impl Avx2 {
    pub(in crate::media) fn blend(self, patch: Patch<'_>, tint: u32) {
        // SAFETY: `self` exists only where AVX2 was detected.
        unsafe { blend(patch, tint) }
    }
}

/// Each pixel is worked on as two pairs of 16-bit lanes: red and blue, then alpha and green.
#[target_feature(enable = "avx2")]
fn blend(patch: Patch<'_>, tint: u32) {
    let low_bytes = _mm256_set1_epi16(255);
    let split = |pixels| (_mm256_and_si256(pixels, low_bytes), _mm256_srli_epi16::<8>(pixels));
    let over_255 = |lanes| {
        _mm256_mulhi_epu16(_mm256_add_epi16(lanes, _mm256_set1_epi16(128)), _mm256_set1_epi16(257))
    };
    let tints = split(_mm256_set1_epi32(tint as i32));
    let alpha_bytes =
        load(&[3u32, 7, 11, 15, 3, 7, 11, 15].map(|byte| 0x8000_8000 | (byte * 0x1_0001)));

    patch.for_each_row(|source, screen| {
        let ((sources, source_rest), (screens, screen_rest)) =
            (source.as_chunks::<8>(), screen.as_chunks_mut::<8>());
        for (source, screen) in sources.iter().zip(screens) {
            let (pixels, behind) = (load(source), split(load(screen)));
            let alpha = _mm256_shuffle_epi8(pixels, alpha_bytes);
            let mix = |front, tint, behind| {
                let front = _mm256_mullo_epi16(over_255(_mm256_mullo_epi16(front, tint)), alpha);
                over_255(_mm256_add_epi16(
                    front,
                    _mm256_mullo_epi16(behind, _mm256_xor_si256(alpha, low_bytes)),
                ))
            };
            let front = split(pixels);
            let (red_blue, green) =
                (mix(front.0, tints.0, behind.0), mix(front.1, tints.1, behind.1));
            store(screen, _mm256_or_si256(red_blue, _mm256_slli_epi16::<8>(green)));
        }
        if !source_rest.is_empty() {
            blend_row(source_rest, screen_rest, tint);
        }
    });
}
