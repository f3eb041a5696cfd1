//! What the AVX2 kernels share.

use std::arch::x86_64::{__m256i, _mm256_loadu_si256, _mm256_storeu_si256};

/// Proof that the processor has AVX2.
#[derive(Clone, Copy)]
pub struct Avx2(());

impl Avx2 {
    #[inline]
    pub fn detect() -> Option<Self> {
        is_x86_feature_detected!("avx2").then_some(Self(()))
    }
}

/// Exactly 32 bytes, of which any pattern is valid.
pub trait Vector {}
impl Vector for [u8; 32] {}
impl Vector for [u32; 8] {}

#[inline]
#[target_feature(enable = "avx2")]
pub fn load<V: Vector>(from: &V) -> __m256i {
    // SAFETY: the reference covers the 32 bytes, and the load needs no alignment.
    unsafe { _mm256_loadu_si256(std::ptr::from_ref(from).cast()) }
}

#[inline]
#[target_feature(enable = "avx2")]
pub fn store<V: Vector>(to: &mut V, vector: __m256i) {
    // SAFETY: the reference covers the 32 bytes, and the store needs no alignment.
    unsafe { _mm256_storeu_si256(std::ptr::from_mut(to).cast(), vector) }
}
