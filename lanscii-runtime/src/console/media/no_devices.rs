//! What stands in for `devices.rs` in a build that only draws, such as the playground's.

use std::time::Duration;

use crate::console::Console;
use crate::media::screen::Screen;
use crate::{Result, RunOptions};

#[derive(Default)]
pub struct Devices {}

impl Devices {
    pub fn open(&mut self, _: &RunOptions, _: &str) -> Result<()> {
        Ok(())
    }

    pub fn show(&mut self, _: &Screen) -> Result<bool> {
        Ok(true)
    }
}

impl Console<'_> {
    pub(super) fn sound_tone(&mut self, _: i32, _: Duration) -> Result<()> {
        self.stay_silent()
    }

    pub(super) fn sound_file(&mut self, _: &str, _: bool) -> Result<()> {
        self.stay_silent()
    }
}
