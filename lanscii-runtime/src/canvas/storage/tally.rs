//! Counts the bytes that canvases really move. What an operation costs depends on which cells are
//! shared, so a caller with a budget cannot tell from sizes.

use std::cell::Cell;

thread_local!(static BYTES: Cell<u64> = const { Cell::new(0) });

#[inline]
pub(crate) fn note(bytes: usize) {
    BYTES.set(BYTES.get().wrapping_add(bytes as u64));
}

/// The bytes that this thread has moved since it last asked, apart from those of small pictures.
pub fn take_bytes_moved() -> u64 {
    BYTES.replace(0)
}
