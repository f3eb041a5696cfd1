//! Frames shown in a window.

use std::time::{Duration, Instant};

use super::screen::{HEIGHT, Screen, WIDTH};
use crate::{Error, ErrorKind, Result};

/// How long the window may go without answering the user.
const POLL: Duration = Duration::from_millis(10);

pub struct Window {
    window: minifb::Window,
    /// When the frame being drawn was due to start.
    due: Instant,
}

impl Window {
    pub fn open(title: &str) -> Result<Self> {
        let mut window = minifb::Window::new(
            title,
            WIDTH,
            HEIGHT,
            minifb::WindowOptions::default(),
        )
        .map_err(|_| {
            let advice =
                "run it where there is one, or record it with `--frames N --record FILE.gif`";
            Error::new(
                ErrorKind::Io,
                format!("cannot open a window, which needs a display: {advice}"),
            )
        })?;
        window.set_target_fps(0);
        Ok(Self { window, due: Instant::now() })
    }

    /// Shows a frame until its time is up. Returns whether the window is still open.
    pub fn show(&mut self, screen: &Screen, period: Duration) -> Result<bool> {
        let shown = self.window.update_with_buffer(&screen.0, WIDTH, HEIGHT);
        shown.map_err(|cause| {
            Error::new(ErrorKind::Io, format!("cannot draw in the window: {cause}"))
        })?;
        // A slow frame delays those after it, rather than making them hurry.
        self.due = (self.due + period).max(Instant::now());
        while self.window.is_open() && Instant::now() < self.due {
            std::thread::sleep(POLL.min(self.due - Instant::now()));
            self.window.update();
        }
        Ok(self.window.is_open())
    }
}
