//! The inner loops of turning and transposing, each chosen for the processor at run time.

mod portable;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86;

use super::cell::Turns;

/// A cache line.
pub(super) const SIDE: usize = 64;

/// The unit of transposition.
#[repr(align(64))]
pub(super) struct Square(pub [[u8; SIDE]; SIDE]);

impl Square {
    pub fn new() -> Self {
        Self([[b' '; SIDE]; SIDE])
    }
}

/// Copies cells between slices of one length, turning each.
#[inline]
pub(super) fn copy_turned(from: &[u8], to: &mut [u8], turns: Turns) {
    if turns == Turns::None {
        return to.copy_from_slice(from);
    }
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = crate::avx2::Avx2::detect() {
        return avx2.copy_turned(from, to, turns);
    }
    portable::copy_turned(from, to, turns);
}

pub(super) fn transpose_turned(from: &Square, to: &mut Square, turns: Turns) {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = crate::avx2::Avx2::detect() {
        return avx2.transpose_turned(from, to, turns);
    }
    portable::transpose_turned(from, to, turns);
}

/// Hints that a cell will soon be needed. The index may be out of range.
#[inline(always)]
pub(super) fn prefetch(_cells: &[u8], _index: usize) {
    #[cfg(target_arch = "x86_64")]
    x86::prefetch(_cells.as_ptr().wrapping_add(_index));
}

#[cfg(test)]
mod tests;
