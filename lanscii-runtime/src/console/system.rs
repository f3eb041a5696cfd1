//! Time and chance.

use std::hash::{BuildHasher, RandomState};
use std::time::Duration;

use super::Console;
use crate::{Error, ErrorKind, Result, say};

#[derive(Default)]
pub(crate) struct System {
    /// The time that the program has asked to pass, which is a recording's clock.
    pub(crate) elapsed: Duration,
    random: Option<u64>,
}

impl Console<'_> {
    /// Waits. While recording, only the recording's clock moves.
    pub fn wait(&mut self, milliseconds: i32) -> Result<()> {
        let duration = duration(milliseconds)?;
        self.flush()?;
        self.system.elapsed += duration;
        if let Some(sandbox) = self.sandbox {
            sandbox.wait(duration);
        } else if self.settings.options.record.is_none()
            && self.settings.options.record_sound.is_none()
        {
            #[cfg(feature = "media")]
            if let Some(waited) = self.wait_in_window(duration) {
                return waited;
            }
            std::thread::sleep(duration);
        }
        Ok(())
    }

    /// A random integer from `low` up to, but without, `high`.
    pub fn random(&mut self, low: i32, high: i32) -> Result<i32> {
        if low >= high {
            return Err(Error::new(ErrorKind::InvalidArgument, say::empty_range(&low, &high)));
        }
        // SplitMix64. A seed must give the same numbers in every later version.
        let seed = self.settings.options.seed;
        let state = self
            .system
            .random
            .get_or_insert_with(|| seed.unwrap_or_else(|| RandomState::new().hash_one(0)));
        *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut bits = (*state ^ (*state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        let offset = (u128::from(bits ^ (bits >> 31)) * u128::from(high.abs_diff(low))) >> 64;
        Ok(low.wrapping_add(offset as i32))
    }
}

pub(crate) fn duration(milliseconds: i32) -> Result<Duration> {
    if milliseconds < 0 {
        return Err(Error::new(ErrorKind::InvalidArgument, say::negative_duration(&milliseconds)));
    }
    Ok(Duration::from_millis(milliseconds as u64))
}
