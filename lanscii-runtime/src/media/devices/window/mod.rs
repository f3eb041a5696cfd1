//! Frames shown in a window.

#[cfg(any(windows, target_os = "macos"))]
mod native;
#[cfg(not(any(windows, target_os = "macos")))]
mod x11;

use std::time::{Duration, Instant};

#[cfg(any(windows, target_os = "macos"))]
use self::native::Surface;
#[cfg(not(any(windows, target_os = "macos")))]
use self::x11::Surface;
use crate::media::screen::Screen;
use crate::{Error, ErrorKind, Result, say};

/// How long the window may go without answering the user.
const POLL: Duration = Duration::from_millis(10);

type Cause = Box<dyn std::error::Error>;

pub struct Window {
    surface: Surface,
    /// When the frame being drawn was due to start.
    due: Instant,
    is_closed: bool,
}

impl Window {
    pub fn open(title: &str) -> Result<Self> {
        let surface = Surface::open(title).map_err(|cause| {
            let advice = say::RECORD_INSTEAD;
            Error::new(ErrorKind::Io, say::no_window(&cause, &advice))
        })?;
        Ok(Self { surface, due: Instant::now(), is_closed: false })
    }

    /// Shows a frame until its time is up. Returns whether the window is still open.
    pub fn show(&mut self, screen: &Screen, period: Duration) -> Result<bool> {
        if self.is_closed {
            return Ok(false);
        }
        self.surface.draw(screen).map_err(cannot_draw)?;
        // A slow frame delays those after it, rather than making them hurry.
        self.due = (self.due + period).max(Instant::now());
        self.wait_until(self.due)
    }

    /// Returns whether the window is still open, and returns at once when it is not.
    pub fn wait_until(&mut self, end: Instant) -> Result<bool> {
        while !self.is_closed {
            self.is_closed = !self.surface.stays_open().map_err(cannot_draw)?;
            match end.checked_duration_since(Instant::now()) {
                Some(left) => std::thread::sleep(POLL.min(left)),
                None => break,
            }
        }
        Ok(!self.is_closed)
    }
}

fn cannot_draw(cause: Cause) -> Error {
    Error::new(ErrorKind::Io, say::cannot_draw(&cause))
}
