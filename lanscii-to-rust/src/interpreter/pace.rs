//! Keeping a run's output from lagging, so that little is lost if the process is killed.

use std::time::{Duration, Instant};

use lanscii_runtime::Result;
use lanscii_runtime::support::Console;

const MAX_LAG: Duration = Duration::from_millis(50);

/// The hot loop comes up for air after so many turns.
pub const TURNS_PER_TICK: u32 = 4096;

const TICKS_PER_LOOK: u32 = 16;

#[derive(Default)]
pub struct Pace {
    ticks: u32,
    due: Option<Instant>,
}

impl Pace {
    #[inline]
    pub fn tick(&mut self, console: &mut Console<'_>) -> Result<()> {
        self.ticks = self.ticks.wrapping_add(1);
        if !self.ticks.is_multiple_of(TICKS_PER_LOOK) {
            return Ok(());
        }
        let now = Instant::now();
        if now < *self.due.get_or_insert(now + MAX_LAG) {
            return Ok(());
        }
        self.due = None;
        // The console reports any other loss when the program ends.
        console.flush().or_else(|error| if error.is_final() { Err(error) } else { Ok(()) })
    }
}
