//! Counting recursive calls.

use std::cell::Cell;

use crate::{Error, ErrorKind, Result, say};

pub(super) const MAX_CALLS: u32 = 20_000;

thread_local! {
    /// The limit in force on this thread, for the message.
    pub(super) static LIMIT: Cell<u32> = const { Cell::new(MAX_CALLS) };
}

/// How many more recursive calls may be nested.
#[derive(Clone, Copy, Debug)]
pub struct Depth(pub(super) u32);

impl Depth {
    /// Before any call.
    #[doc(hidden)]
    pub const TOP: Self = Self(MAX_CALLS);

    /// The depth inside one more call.
    #[inline]
    pub fn deeper(self) -> Result<Self> {
        self.0.checked_sub(1).map(Self).ok_or_else(too_deep)
    }
}

#[cold]
#[inline(never)]
fn too_deep() -> Error {
    let message = say::too_deep(&LIMIT.get());
    Error::new(ErrorKind::RecursionLimit, message)
}
